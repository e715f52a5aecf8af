"""Drawn samples become labelled pixels."""
