"""Answers for the dock while the user draws, from a worker that stays warm."""
