"""Resample a raster onto another grid, with a result that does not depend on the window that is read."""

# This is not gdal.Warp, for three reasons that benchmarks/resampling.py measures (GDAL 3.6, cubic convolution).
# Warp takes 2 to 11 times the processor time. Between two CRSs its values depend on the window, so the map would depend
# on the tiling. And it turns 1 to 2% of the pixels of speckled radar negative, where a logarithm is needed.

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from itertools import product

import numpy as np

from ..arrays import Array, Floats, Integers, Mask
from .grid import Window
from .placement import Placement

Pixels = tuple[Array, Mask]  # float32 (bands, rows, columns), and where they are data
Reader = Callable[[Window], Pixels]
_Taps = list[tuple[Integers, Floats]]

_VALUES_AT_ONCE = 12_000_000
_VALUES_IN_CACHE = 100_000
_TAPS_AS_BANDS = 100  # the memory of a pixel's sixteen kernel weights, in bands, when the source is rotated


def blank(bands: int, window: Window) -> Pixels:
    """A window with no data."""
    shape = (window.height, window.width)
    return np.zeros((bands, *shape), np.float32), np.zeros(shape, bool)


def resample(read: Reader, bands: int, placement: Placement, window: Window, codes: bool = False) -> Pixels:
    """A window of the placement's grid. `codes` asks for nearest neighbour, not cubic convolution."""
    reach = placement.reach(window)
    if not reach.pixels:
        return blank(bands, window)
    if placement.offset:
        if reach.pixels == window.pixels:
            return read(reach)
        inner = replace(reach, col=reach.col - placement.offset[0], row=reach.row - placement.offset[1])
        return _assembled(bands, window, [inner], lambda _: read(reach))
    depth = bands if placement.upright else bands + _TAPS_AS_BANDS
    if max(reach.pixels * bands, window.pixels * depth) > _VALUES_AT_ONCE and window.pixels > 1:
        width, height = window.width, window.height
        # Whole rows are cheapest to read, unless the source is rotated and they cross much of it.
        across = width > height and (height < 32 or reach.pixels > 1.5 * window.pixels * placement.scale**2)
        halves = window.split(-(-width // 2), height) if across else window.split(width, -(-height // 2))
        return _assembled(bands, window, halves, lambda half: resample(read, bands, placement, half, codes))
    x, y = placement.locate(window)
    inside = (x >= 0) & (x < placement.source.width) & (y >= 0) & (y < placement.source.height)
    if codes:
        values, valid = read(reach)
        rows, cols = _nearest(y, reach.row, reach.height), _nearest(x, reach.col, reach.width)
        return values[:, rows, cols], valid[rows, cols] & inside
    # A finer source is first averaged in blocks, so that all its pixels count.
    factor = max(1, int(placement.scale + 0.01))
    reach = reach.grown(3 * factor)
    start = Window(reach.col - reach.col % factor, reach.row - reach.row % factor, 0, 0)
    reach = replace(start, width=reach.width + factor, height=reach.height + factor).clipped(placement.source.window)
    values, valid = _averaged(*read(reach), factor)
    values, valid = _cubic(
        values, valid, x / factor, y / factor, reach.col // factor, reach.row // factor, placement.upright
    )
    return values, valid & inside


def _assembled(bands: int, window: Window, parts: list[Window], read: Reader) -> Pixels:
    values, valid = blank(bands, window)
    for part in parts:
        rows, cols = part.slices(window)
        values[:, rows, cols], valid[rows, cols] = read(part)
    return values, valid


def _averaged(values: Array, valid: Mask, factor: int) -> Pixels:
    """Block means of the valid pixels. A block that is more than half no data is no data."""
    if not valid.all():
        np.copyto(values, 0, where=~valid)
    if factor == 1:
        return values, valid
    rows, cols = (np.arange(0, size, factor) for size in valid.shape)
    planes = (values, valid.astype(np.float32), np.ones(valid.shape, np.float32))
    sums, counts, sizes = (np.add.reduceat(np.add.reduceat(plane, cols, -1), rows, -2) for plane in planes)
    valid = 2 * counts >= sizes
    return sums / np.maximum(counts, 1) * valid, valid


def _nearest(position: Floats, start: int, size: int) -> Integers:
    # The nudge keeps a centre that lies on a pixel's edge from falling either way by rounding.
    return (np.floor(position + 1e-6) - start).clip(0, size - 1).astype(np.intp)


def _taps(position: Floats, start: int, size: int) -> _Taps:
    """The four pixels around each position, with the weights of Keys's cubic convolution."""
    left = np.floor(position - 0.5)
    t = (position - 0.5 - left).astype(np.float32)
    weights = (
        t * (t * (1 - 0.5 * t) - 0.5),
        t * t * (1.5 * t - 2.5) + 1,
        t * (t * (2 - 1.5 * t) + 0.5),
        t * t * (0.5 * t - 0.5),
    )
    return [((left + k - 1 - start).clip(0, size - 1).astype(np.intp), weight) for k, weight in enumerate(weights)]


def _weighted(values: Array, taps: _Taps, axis: int) -> Array:
    total = None
    for index, weight in taps:
        term = values.take(index, axis, mode="clip")
        term *= weight
        total = term if total is None else np.add(total, term, out=total)
    return np.asarray(total)


def _by_axes(across: _Taps, down: _Taps) -> Callable[[Array], Array]:
    """Interpolate rows and then columns, a few bands at a time."""
    rows, cols = [(index[:, 0], weight) for index, weight in down], [(index[0], weight) for index, weight in across]

    def interpolate(planes: Array) -> Array:
        result = np.empty((len(planes), len(rows[0][0]), len(cols[0][0])), np.float32)
        step = max(1, _VALUES_IN_CACHE // result[0].size)
        for start in range(0, len(planes), step):
            result[start : start + step] = _weighted(_weighted(planes[start : start + step], rows, 1), cols, 2)
        return result

    return interpolate


def _by_matrix(across: _Taps, down: _Taps, height: int, width: int) -> Callable[[Array], Array]:
    """For a rotated source, one sparse product gathers each pixel's sixteen neighbours in all bands at once."""
    from scipy import sparse

    shape = across[0][0].shape
    indices, weights = np.empty((16, *shape), np.int32), np.empty((16, *shape), np.float32)
    for tap, ((rows, above), (cols, beside)) in enumerate(product(down, across)):
        indices[tap], weights[tap] = rows * width + cols, above * beside
    starts = np.arange(0, indices.size + 1, 16, np.int32)
    entries = (weights.reshape(16, -1).T.ravel(), indices.reshape(16, -1).T.ravel(), starts)
    matrix = sparse.csr_matrix(entries, (len(starts) - 1, height * width))
    return lambda planes: np.ascontiguousarray((matrix @ planes.reshape(len(planes), -1).T).T).reshape(-1, *shape)


def _cubic(values: Array, valid: Mask, x: Floats, y: Floats, col: int, row: int, upright: bool) -> Pixels:
    height, width = valid.shape
    across, down = _taps(x, col, width), _taps(y, row, height)

    interpolate = _by_axes(across, down) if upright else _by_matrix(across, down, height, width)
    result = interpolate(values)
    rows, cols = _nearest(y, row, height), _nearest(x, col, width)
    known = valid[rows, cols]
    if not valid.all():
        share = interpolate(valid[None].astype(np.float32))[0]
        known &= share > 0.25
        np.divide(result, share, out=result, where=known & (np.abs(share - 1) > 1e-4))
    # The kernel overshoots beside bright targets, and a positive measurement must stay positive.
    for band in np.flatnonzero(result.min((1, 2)) < 0):
        low = np.nonzero(result[band] < 0)
        nearest = values[band][tuple(np.broadcast_to(index, known.shape)[low] for index in (rows, cols))]
        result[band][low] = np.where(nearest >= 0, nearest, result[band][low])
    return result, known
