"""Size GDAL's block cache by the memory budget, unless the user has set its size.

Each byte is read about once, so GDAL's default, 5% of the computer's memory, would be wasted.
"""

from __future__ import annotations

import os

from osgeo import gdal

_USUAL, _WIDEST = 128 << 20, 256 << 20
_limit = {"bytes": _WIDEST}


def budget_cache(memory_mb: int) -> None:
    """Give the cache a sixteenth of the budget, and let `widen_cache` give it up to a quarter."""
    budget = max(memory_mb, 256) << 20
    _limit["bytes"] = min(budget // 4, _WIDEST)
    _resize(min(budget // 16, _USUAL))


def widen_cache(size: int) -> None:
    """Let the cache hold this many bytes, as far as the budget allows."""
    _resize(max(block_cache_bytes(), min(size, _limit["bytes"])))


def block_cache_bytes() -> int:
    return int(gdal.GetCacheMax())


def _resize(size: int) -> None:
    if "GDAL_CACHEMAX" not in os.environ:
        gdal.SetCacheMax(size)
