"""The layers that hold samples, and edits to them."""
