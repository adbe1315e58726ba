"""The command line: a thin module for each command, loaded only when that command runs."""
