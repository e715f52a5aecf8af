"""This folder's part of the registry."""

from ..entry import Entry

CLASSICAL: tuple[Entry, ...] = ()
