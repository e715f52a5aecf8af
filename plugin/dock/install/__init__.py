"""The card that installs PyTorch, and its task."""
