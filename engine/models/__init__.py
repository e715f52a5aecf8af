"""Labelled pixels become a fitted model."""
