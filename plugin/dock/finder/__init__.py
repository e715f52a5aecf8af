"""Find images: search a catalogue, choose among its dates, and download them."""
