"""The models that run on PyTorch."""
