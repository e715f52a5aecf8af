"""The papers' evaluation protocols, and a spatially separate split to set beside them."""
