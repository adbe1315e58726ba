"""Adding to a catalogue folder, and checking the one that ships."""
