"""Cut a grid into tiles that fit a memory budget, in an order that reads the files once."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..rasters.grid import Grid, Window

TILE = 256  # wider tiles fall out of the processor's cache, and are slower
_SMALLEST_TILE = 32
_LARGEST_CHUNK = 512 * 512
_PICTURE = 1000
_BYTES_OF_FEATURES = 1000  # a pixel, while a model works on it
_BYTES_REDUCED = 65


@dataclass(frozen=True)
class Layout:
    """Files are read in chunks, which follow their blocks. Models work on tiles."""

    tiles: tuple[Window, ...]
    chunk: tuple[int, int]  # width, height
    cache_bytes: int  # for reduced chunks that a later tile needs
    step: int  # pictures, and the scores that set the threshold, take every step-th pixel


def lay_out(
    grid: Grid, block_size: tuple[int, int], bands: int, memory_mb: int, threads: int, side: int = TILE
) -> Layout:
    """`bands` counts those of both dates, and `side` is the tile size wished for.

    A quarter of the memory is for the cache, and half for the threads.
    """
    cache, each = (memory_mb << 20) // 4, (memory_mb << 20) // (2 * threads)
    fitting = each // (8 * bands)  # float32, and one copy of it
    while side > _SMALLEST_TILE and side * side > min(fitting, each // _BYTES_OF_FEATURES):
        side //= 2
    chunk = _chunk(grid, block_size, max(min(fitting, _LARGEST_CHUNK), 1))
    tiles = tuple(tile for panel in _panels(grid, chunk, side, cache) for tile in panel.split(side, side))
    return Layout(tiles, chunk, cache, math.ceil(max(grid.width, grid.height) / _PICTURE))


def _panels(grid: Grid, chunk: tuple[int, int], side: int, cache: int) -> list[Window]:
    """Tiles run down panels, so narrow that the chunks which a row of tiles and its halo meet stay in the cache."""
    rows = 2 * chunk[1] if chunk[1] >= 2 * side else (math.ceil(side / chunk[1]) + 2) * chunk[1]
    unit = math.ceil(chunk[0] / side) * side
    # Where a border can run inside a column of chunks, only that column is read twice, and not both neighbours.
    inset, shared = (side, 1) if unit > side else (0, 2)
    width = max(1, cache // (_BYTES_REDUCED * rows * unit) - shared) * unit
    edges = [0, *range(width + inset, grid.width, width), grid.width] if unit < grid.width else [0, grid.width]
    return [Window(left, 0, right - left, grid.height) for left, right in zip(edges, edges[1:])]


def _chunk(grid: Grid, block_size: tuple[int, int], pixels: int) -> tuple[int, int]:
    """Whole blocks, up to a tile's height; or some rows of one block, if a whole one has too many pixels."""
    width, height = min(block_size[0], grid.width), min(block_size[1], grid.height)
    width *= max(1, TILE // width)
    rows = max(1, pixels // width)
    return width, rows if rows < height else max(1, min(rows, TILE) // height) * height


def thinned(window: Window, step: int) -> tuple[Window, tuple[slice, slice]]:
    """The window on the grid of every step-th pixel, and the slices that pick those pixels from its array."""
    col, row = -(-window.col // step), -(-window.row // step)
    right, bottom = -(-(window.col + window.width) // step), -(-(window.row + window.height) // step)
    picks = slice(-window.row % step, None, step), slice(-window.col % step, None, step)
    return Window(col, row, right - col, bottom - row), picks
