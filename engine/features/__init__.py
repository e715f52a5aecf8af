"""Bands become the planes that models learn from."""
