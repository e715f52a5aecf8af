"""Map tools and overlays: drawing, the live preview, and views of the two dates."""
