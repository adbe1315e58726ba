"""Adding to a catalogue folder, and checking and tabulating the one that ships."""
