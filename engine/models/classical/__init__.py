"""Unsupervised change detection methods, which need neither samples nor torch."""
