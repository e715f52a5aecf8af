"""Examine the machine and its Python."""
