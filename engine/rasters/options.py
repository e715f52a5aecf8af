"""Set GDAL's configuration options for the length of a block."""

from __future__ import annotations

import threading
from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from osgeo import gdal

_lock = threading.Lock()
_users: Counter[str] = Counter()
_earlier: dict[str, str | None] = {}


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """The options hold for this thread. GDAL 3.3 cannot confine them to a thread, so there they hold for all."""
    setting = _in_this_thread if hasattr(gdal, "SetThreadLocalConfigOption") else _in_all_threads
    with ExitStack() as stack:
        for name, value in options.items():
            stack.enter_context(setting(name, value))
        yield


@contextmanager
def _in_this_thread(name: str, value: str) -> Iterator[None]:
    earlier = gdal.GetThreadLocalConfigOption(name, None)  # newer: gdal_options asks first
    gdal.SetThreadLocalConfigOption(name, value)  # newer: likewise
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(name, earlier)  # newer: likewise


@contextmanager
def _in_all_threads(name: str, value: str) -> Iterator[None]:
    """The blocks of several threads overlap, so the last one to end restores the option."""
    with _lock:
        if not _users[name]:
            _earlier[name] = gdal.GetConfigOption(name)
        _users[name] += 1
        gdal.SetConfigOption(name, value)
    try:
        yield
    finally:
        with _lock:
            _users[name] -= 1
            if not _users[name]:
                gdal.SetConfigOption(name, _earlier.pop(name))
