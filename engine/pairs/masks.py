"""Layers that say where an image must not be used: cloud masks, and the area of interest."""

from __future__ import annotations

from dataclasses import replace
from typing import Protocol

from ..arrays import Mask
from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from ..rasters import quality
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..vectors.layers import read_features
from ..vectors.shapes import Shapes


class Cover(Protocol):
    """Marks pixels of a grid."""

    def covers(self, window: Window) -> Mask: ...


class RasterMask:
    """A cloud mask or quality band in a file of its own. Where it has no data other than 0, it hides nothing."""

    def __init__(self, raster: Raster, codings: dict[int, str], placement: Placement) -> None:
        self.raster, self.codings, self._placement = raster, codings, placement

    def covers(self, window: Window) -> Mask:
        """Where the ground is hidden."""
        return resample(self._read, 1, self._placement, window, codes=True)[1]

    def _read(self, window: Window) -> Pixels:
        values, hidden = blank(1, window)
        for plane, (number, coding) in zip(self.raster.stored(window, list(self.codings)), self.codings.items()):
            known = self.raster.is_data(plane, number) | (plane == 0)
            hidden |= quality.obscured(plane, coding) & known if coding != quality.ZERO else (plane == 0) | ~known
        return values, hidden


def mask_grid(mask: Raster, image: Raster, own: Grid, grid: Grid) -> Grid:
    """Where a mask lies. `own` is its image's grid, and `grid` the pair's."""
    # A mask that was made from an image shares its wrong CRS, and the user's correction too.
    shares_crs = mask.grid.crs == image.declared_crs
    placed = adopt(replace(mask.grid, crs="") if shares_crs and mask.grid.placed else mask.grid, own, mask.name)
    if not overlap(grid, placed).pixels:
        raise _elsewhere(mask.name)
    return placed


def open_mask(
    path: str,
    codings: dict[int, str],
    image: Raster,
    own: Grid,
    grid: Grid,
    shift: tuple[float, float],
    feedback: Feedback,
) -> Cover:
    """The cloud mask of an image whose grid is `own`, on `grid`, moved with the image. Polygons have no `codings`."""
    if not codings:
        x, y = grid.place(*shift)
        t = grid.transform
        return _polygons(path, Grid(grid.width, grid.height, (x, t[1], t[2], y, t[4], t[5]), grid.crs), feedback)
    raster = Raster(path)
    return RasterMask(raster, codings, Placement(grid, mask_grid(raster, image, own, grid), shift))


def open_area(path: str, grid: Grid, feedback: Feedback) -> Cover:
    """The polygons of an area of interest."""
    shapes = _polygons(path, grid, feedback)
    if not any(True for _ in shapes.windows(4096)):
        raise _elsewhere(path)
    return shapes


def _polygons(path: str, grid: Grid, feedback: Feedback) -> Shapes:
    geometries = [feature.geometry for feature in read_features(path, grid, feedback) if feature.geometry]
    polygons = [geometry for geometry in geometries if geometry.GetDimension() == 2]
    if geometries and not polygons:
        raise InputError(tr("{file} has no polygons. Choose a polygon layer.").format(file=path))
    return Shapes(polygons, grid)


def _elsewhere(name: str) -> InputError:
    return InputError(tr("{file} covers no part of the images. Check its place and its CRS.").format(file=name))
