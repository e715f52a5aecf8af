"""Find images in a STAC catalogue, and download the part of them that covers an area."""
