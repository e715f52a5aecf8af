"""The true ground area of pixels, whatever the units and distortion of their CRS."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from ..arrays import Array, Floats, Mask
from ..rasters.grid import Grid, Window

osr.UseExceptions()

_SQUARE_METRES_PER_HECTARE = 10_000


class PixelAreas:
    """Hectares per pixel, measured on the ellipsoid at a coarse grid of control points and interpolated between them.

    Where the grid has no CRS, `known` is False and every pixel counts as 1.
    """

    def __init__(self, grid: Grid) -> None:
        control = _control_areas(grid, 9) if grid.crs else None
        if control is not None and np.ptp(control) > 0.005 * control.mean():
            control = _control_areas(grid, 129)
        self.known = control is not None
        self._control = np.ones((2, 2)) if control is None else control
        self._grid = grid
        self.mean = float(self._control.mean())

    def of(self, window: Window) -> Floats:
        """The area of each pixel."""
        down, across = self._weights(window)
        areas: Floats = (down @ self._control).astype(np.float32) @ across.T.astype(np.float32)
        return areas

    def totals(self, window: Window, *masks: Mask) -> list[float]:
        """The area of the pixels that each mask chooses."""
        if not self.known:
            return [float(np.count_nonzero(mask)) for mask in masks]
        down, across = self._weights(window)
        nodes, across = down @ self._control, across.astype(np.float32)
        rows = (across.sum(0, np.float64) if mask.all() else mask.astype(np.float32) @ across for mask in masks)
        return [float(np.sum(nodes * weights)) for weights in rows]

    def hectares(self, area: float) -> float | None:
        """An area for the report, which gives none without a CRS."""
        return float(area) if self.known else None

    def _weights(self, window: Window) -> tuple[Array, Array]:
        nodes = len(self._control)

        def linear(start: int, count: int, size: int) -> Array:
            position = np.arange(start, start + count) * (nodes - 1) / max(size - 1, 1)
            return np.maximum(1 - np.abs(position[:, None] - np.arange(nodes)), 0)

        return linear(window.row, window.height, self._grid.height), linear(window.col, window.width, self._grid.width)


def on_the_ellipsoid(grid: Grid, cols: Array, rows: Array) -> Array | None:
    """Positions in pixels as (..., 3) geocentric coordinates in metres, which are continuous at poles and date line.

    A local CRS gives positions on its plane. Positions that are off the globe are NaN.
    """
    crs = osr.SpatialReference(grid.crs)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    t = grid.transform
    x, y = t[0] + cols * t[1] + rows * t[2], t[3] + cols * t[4] + rows * t[5]
    if crs.IsLocal():
        if crs.GetLinearUnitsName().lower() == "unknown":
            return None
        return np.stack([x, y, np.zeros_like(x)], -1) * crs.GetLinearUnits()
    if crs.IsProjected():
        geographic = crs.CloneGeogCS()
        geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        transform = osr.CoordinateTransformation(crs, geographic)
        points = np.array([_transformed(transform, point) for point in zip(x.ravel().tolist(), y.ravel().tolist())])
        points[~np.isfinite(points)] = np.nan
        x, y = points[:, 0].reshape(x.shape), points[:, 1].reshape(x.shape)
    elif not crs.IsGeographic():
        return None
    longitude, latitude = x * crs.GetAngularUnits(), y * crs.GetAngularUnits()
    latitude = np.where(np.abs(latitude) > np.pi / 2 + 1e-9, np.nan, latitude)
    a, b = crs.GetSemiMajor(), crs.GetSemiMinor()
    normal = a * a / np.hypot(a * np.cos(latitude), b * np.sin(latitude))
    ring = normal * np.cos(latitude)
    return np.stack([ring * np.cos(longitude), ring * np.sin(longitude), normal * (b / a) ** 2 * np.sin(latitude)], -1)


def _transformed(transform: osr.CoordinateTransformation, point: tuple[float, float]) -> tuple[float, ...]:
    try:
        return tuple(transform.TransformPoint(*point)[:2])
    except RuntimeError:
        return np.nan, np.nan


def _control_areas(grid: Grid, nodes: int) -> Array | None:
    cols, rows = np.meshgrid(np.linspace(0.5, grid.width - 0.5, nodes), np.linspace(0.5, grid.height - 0.5, nodes))
    sides = on_the_ellipsoid(
        grid, np.stack([cols - 0.5, cols + 0.5, cols, cols]), np.stack([rows, rows, rows - 0.5, rows + 0.5])
    )
    if sides is None:
        return None
    areas = np.linalg.norm(np.cross(sides[1] - sides[0], sides[3] - sides[2]), axis=-1) / _SQUARE_METRES_PER_HECTARE
    measured = np.isfinite(areas)
    return np.where(measured, areas, np.median(areas[measured])) if measured.any() else None
