"""Cut a grid into tiles that fit a memory budget, in an order that reads the files once."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..feedback import Feedback
from ..language import tr
from ..rasters.blockcache import block_cache_bytes, budget_cache
from ..rasters.grid import Grid, Window

TILE = 256
_WIDE_TILES = 16  # for each thread: with fewer tiles, joining them in twos would leave threads idle at the end
_SMALLEST_TILE = 32
_NARROW_TILE = 128  # in narrower ones the halo is most of the work, so fewer threads are the better saving
_LARGEST_CHUNK = 512 * 512
_PICTURE = 1000
_HALO = 42  # that of `quick`
_BYTES_OF_FEATURES = 500  # a pixel, while a model works on it
_MB_OF_THE_PROGRAM = 250  # Python and its libraries, the model, and what training leaves behind
_MOST_CACHE = 320 << 20  # a larger one would save under a tenth of the reading
LEAST_MB = 512


@dataclass(frozen=True)
class Layout:
    """Files are read in chunks, which follow their blocks. Models work on tiles."""

    tiles: tuple[Window, ...]
    chunk: tuple[int, int]  # width, height
    cache_bytes: int  # for reduced chunks that a later tile needs
    step: int  # pictures, and the scores that set the threshold, take every step-th pixel
    threads: int = 1


def lay_out(
    grid: Grid,
    block_size: tuple[int, int],
    bands: int,
    memory_mb: int,
    threads: int,
    side: int = TILE,
    halo: int = _HALO,
    reduces: bool = True,
    item_bytes: int = 2,
) -> Layout:
    """`threads` and `side`, the tile size, are lowered if the memory needs it.

    `bands` counts those of both dates, and `item_bytes` is the size of one value in the files.
    Of the memory that the program and GDAL's block cache leave, the threads get at most half, and the chunks the rest.
    """
    spare = max(((memory_mb - _MB_OF_THE_PROGRAM) << 20) - block_cache_bytes(), (memory_mb << 20) // 8)
    reduced = _reduced_bytes(bands)
    # Bands that are reduced are held only as they are stored. Others are float32, with one date as it is stored.
    per_pixel = (item_bytes if reduces else 6) * bands + reduces * reduced

    def needed(side: int, across: int = 1) -> int:
        """A thread frees the bands that it has read and reduced before it computes features."""
        features, read = (side + 2 * _HALO) * (across * side + 2 * _HALO) * _BYTES_OF_FEATURES, side * side * per_pixel
        return max(features, read) if reduces else features + 2 * read

    def arranged(side: int, across: int = 1) -> tuple[tuple[int, int], int]:
        """The chunk, and the size of the cache."""
        pixels = min(max(spare // (2 * threads * per_pixel), side * side), _LARGEST_CHUNK)
        chunk = _chunk(grid, block_size, pixels)
        busy = threads * max(needed(side, across), chunk[0] * chunk[1] * per_pixel)
        return chunk, min(max(spare - busy, 0), _MOST_CACHE)

    def cached_width(side: int, across: int = 1) -> int:
        """How many columns of chunks, in pixels, the cache holds for one row of tiles and its halo."""
        (_, height), cache = arranged(side, across)
        spanned = math.ceil(side / height) + 2 * math.ceil(halo / height) + bool(side % height)
        return cache // (reduced * height * (2 if height >= side + 2 * halo else spanned))

    for_threads = spare * 2 // 5
    while side > _NARROW_TILE and threads * needed(side) > for_threads:
        side //= 2
    threads = max(1, min(threads, for_threads // needed(side)))
    while side > _SMALLEST_TILE and needed(side) > for_threads:
        side //= 2
    # A file in strips is read once only if whole rows stay in the cache.
    striped = block_size[0] >= grid.width
    if striped and side > _NARROW_TILE and cached_width(side) < grid.width <= cached_width(side // 2):
        side //= 2
    # Two tiles as one have less halo, which saves a sixth of the model's time.
    wide = reduces and side == TILE and grid.window.pixels >= _WIDE_TILES * threads * side * side
    wide = wide and 2 * threads * needed(side, 2) <= spare and not (striped and cached_width(side, 2) < grid.width)
    across = 2 if wide else 1
    (chunk, cache), width = arranged(side, across), cached_width(side, across)
    if striped and width < grid.width:
        chunk = min(max(width // (2 * side), 1) * side, grid.width), chunk[1]
    tiles = tuple(tile for panel in _panels(grid, chunk[0], side, width) for tile in panel.split(across * side, side))
    return Layout(tiles, chunk, cache, math.ceil(max(grid.width, grid.height) / _PICTURE), threads)


def _reduced_bytes(bands: int) -> int:
    """Of one pixel, once its bands are reduced to components."""
    return 4 * min(bands, 16 if bands < 48 else 24) + 2


def set_budget(memory_mb: int, feedback: Feedback) -> None:
    """Call this before the images are opened. A budget that is too small gives a warning, so that scripts go on."""
    budget_cache(memory_mb)
    if memory_mb < LEAST_MB:
        text = tr(
            "A memory budget of {budget} MB cannot be kept, because a run may need up to {least} MB. "
            "It used as little as it could, which is slower. Give at least {least} MB."
        )
        feedback.warn(text.format(budget=memory_mb, least=LEAST_MB))


def _panels(grid: Grid, chunk_width: int, side: int, cached_width: int) -> list[Window]:
    """Tiles run down panels, so narrow that the chunks which a row of tiles and its halo meet stay in the cache."""
    unit = math.ceil(chunk_width / side) * side
    # Where a border can run inside a column of chunks, only that column is read twice, and not both neighbours.
    inset, shared = (side, 1) if unit > side else (0, 2)
    width = max(1, cached_width // unit - shared) * unit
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
