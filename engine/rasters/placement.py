"""Coordinate transformation between two pixel grids."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from osgeo import gdal, osr

from ..arrays import Floats, Mask
from ..errors import InputError
from ..language import tr
from .files import spatial_reference
from .grid import Grid, Window

_NODES = 200
_EXACT = 0.02  # pixels
# The accuracy of a measured shift, in pixels. Within it the shift is rounded, which avoids the blur of resampling.
_MEASURED = 0.2
_FAR = -1e9


class Placement:
    """Gives the position in `source` of each pixel of `grid`, moved by `shift` (columns, rows of `grid`).

    Positions are interpolated in a fixed mesh of exactly transformed nodes, so they depend on the pixel alone. GDAL's
    approximate transformer interpolates along the rows of each window, so its positions vary with the window.
    """

    def __init__(self, grid: Grid, source: Grid, shift: tuple[float, float] = (0.0, 0.0)) -> None:
        self.source = source
        self._step = max(16, math.ceil(max(grid.width, grid.height) / _NODES))
        cols, rows = (np.arange(size // self._step + 2.0) * self._step for size in (grid.width, grid.height))
        x, y = self._nodes = convert(grid, source, *np.meshgrid(cols + 0.5 + shift[0], rows + 0.5 + shift[1]))
        self.upright = max(np.ptp(x, axis=0).max(), np.ptp(y, axis=1).max()) < _EXACT
        # Source pixels across one pixel of the grid.
        self.scale = float(np.median(np.hypot(np.diff(x), np.diff(y)))) / self._step
        moves = x - cols - 0.5, y - rows[:, None] - 0.5
        col, row = (round(float(move[0, 0])) for move in moves)
        error = max(np.abs(moves[0] - col).max(), np.abs(moves[1] - row).max())
        # Set when the grids differ by whole pixels only.
        self.offset = (col, row) if error < (_MEASURED if any(shift) else _EXACT) else None

    def locate(self, window: Window) -> tuple[Floats, Floats]:
        """Columns and rows of the pixels' centres: (1, width) and (height, 1) if the axes agree, else both full."""
        col, across = np.divmod(np.arange(window.col, window.col + window.width), self._step)
        row, down = np.divmod(np.arange(window.row, window.row + window.height), self._step)
        right, below = across / self._step, down[:, None] / self._step
        x, y = self._nodes
        if self.upright:
            return _between(x[:1, col], x[:1, col + 1], right), _between(y[row, :1], y[row + 1, :1], below)
        x, y = (_between(nodes[row], nodes[row + 1], below) for nodes in self._nodes)
        return _between(x[:, col], x[:, col + 1], right), _between(y[:, col], y[:, col + 1], right)

    def reach(self, window: Window) -> Window:
        """The part of the source that lies under a window."""
        if self.offset:
            moved = replace(window, col=window.col + self.offset[0], row=window.row + self.offset[1])
            return moved.clipped(self.source.window)
        return _bounds(*self.locate(window), self.source, math.floor, lambda edge: math.floor(edge) + 1)


def adopt(source: Grid, grid: Grid, name: str) -> Grid:
    """`source` with whatever georeferencing it lacks taken from `grid`."""
    if source.placed and grid.placed:
        return source if source.crs else replace(source, crs=grid.crs)
    if (source.width, source.height) != (grid.width, grid.height):
        text = tr(
            "{file} is {size} pixels, not {wanted}, and without georeferencing on both they cannot be aligned. "
            "Georeference them, or cut them to one size."
        )
        size, wanted = (f"{each.width} × {each.height}" for each in (source, grid))
        raise InputError(text.format(file=name, size=size, wanted=wanted))
    return grid


def overlap(grid: Grid, source: Grid) -> Window:
    """The smallest window of `grid` that holds every pixel whose centre is in `source`."""
    own = _outline(grid)
    shared = _within(*convert(grid, source, *own), source)
    other = convert(source, grid, *_outline(source))
    inside = _within(*other, grid)
    x, y = (np.concatenate([ours[shared], theirs[inside]]) for ours, theirs in zip(own, other))
    return _bounds(x, y, grid, lambda edge: math.ceil(edge - 0.5), lambda edge: math.ceil(edge - 0.5))


def convert(origin: Grid, target: Grid, cols: Floats, rows: Floats) -> tuple[Floats, Floats]:
    """Transform pixel coordinates between two grids. A point that cannot be projected falls far outside."""
    t, back = origin.transform, gdal.InvGeoTransform(target.transform)
    x, y = t[0] + cols * t[1] + rows * t[2], t[3] + cols * t[4] + rows * t[5]
    if origin.crs and target.crs and origin.crs != target.crs:
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        try:
            transformation = osr.CoordinateTransformation(spatial_reference(origin.crs), spatial_reference(target.crs))
            points = _transform(transformation, np.column_stack([x.ravel(), y.ravel()]).tolist())
        except (RuntimeError, TypeError):
            points = np.full((x.size, 2), np.inf)
        finally:
            gdal.PopErrorHandler()
        x, y = points[:, 0].reshape(x.shape), points[:, 1].reshape(x.shape)
    with np.errstate(invalid="ignore"):
        if target.crs.startswith("GEOG"):
            x = _near(x, target)
        cols, rows = back[0] + x * back[1] + y * back[2], back[3] + x * back[4] + y * back[5]
    known = np.isfinite(cols) & np.isfinite(rows)
    return np.where(known, cols, _FAR), np.where(known, rows, _FAR)


def _near(longitudes: Floats, grid: Grid) -> Floats:
    """Longitudes moved by whole turns towards a grid, since some files count from -180 and others from 0."""
    turns = np.round((grid.place(grid.width / 2, grid.height / 2)[0] - longitudes) / 360)
    if abs(grid.width * grid.transform[1]) > 180 and np.isfinite(turns).any():
        # Points beside a grid of the whole world must stay beside it.
        turns = np.round(np.median(turns[np.isfinite(turns)]))
    return longitudes + 360 * np.where(np.abs(turns) <= 1, turns, 0)


def _transform(transformation: osr.CoordinateTransformation, points: list[list[float]]) -> Floats:
    try:
        return np.array(transformation.TransformPoints(points))[:, :2]
    except RuntimeError:
        # Some versions of GDAL refuse all the points for one that is outside the projection's domain.
        if len(points) == 1:
            return np.full((1, 2), np.inf)
        half = len(points) // 2
        return np.concatenate([_transform(transformation, points[:half]), _transform(transformation, points[half:])])


def _between(first: Floats, second: Floats, share: Floats) -> Floats:
    return first + (second - first) * share


def _outline(grid: Grid) -> tuple[Floats, Floats]:
    along = np.linspace(0, 1, min(2 * max(grid.width, grid.height), 2048) + 1)
    zero, one = np.zeros_like(along), np.ones_like(along)
    return np.concatenate([along, along, zero, one]) * grid.width, np.concatenate(
        [zero, one, along, along]
    ) * grid.height


def _within(x: Floats, y: Floats, grid: Grid) -> Mask:
    return (x > -_EXACT) & (x < grid.width + _EXACT) & (y > -_EXACT) & (y < grid.height + _EXACT)


def _bounds(x: Floats, y: Floats, grid: Grid, start: Callable[[float], int], stop: Callable[[float], int]) -> Window:
    if not x.size:
        return Window(0, 0, 0, 0)
    col, row = start(x.min()), start(y.min())
    return Window(col, row, stop(x.max()) - col, stop(y.max()) - row).clipped(grid.window)
