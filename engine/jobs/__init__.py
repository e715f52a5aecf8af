"""Frozen, serialisable descriptions of work. They import nothing heavy."""
