"""This folder's part of the registry."""

from ..entry import Entry

NETWORKS: tuple[Entry, ...] = ()
