"""Figures become a report."""
