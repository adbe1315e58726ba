"""Guesses at what a program does to a sequence. They are frozen: add no verb and no language."""
