"""Layers that say where an image must not be used: cloud masks, and the area of interest."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..arrays import Mask
from ..errors import InputError, listed
from ..feedback import Feedback
from ..language import tr
from ..rasters import quality
from ..rasters.bands import Band
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, resample
from ..vectors.layers import is_vector, read_features
from ..vectors.shapes import Shapes

_OVERVIEW_SIDE = 1024


class Cover(Protocol):
    """Marks pixels of a grid."""

    def covers(self, window: Window) -> Mask: ...


class RasterMask:
    """A cloud mask or quality band in a file of its own. Where it has no data, it hides nothing."""

    def __init__(self, raster: Raster, placement: Placement) -> None:
        self._raster, self._placement = raster, placement
        named = [band for band in raster.bands if quality.coding_named(band.name)]
        band = named[0] if named else raster.bands[-1 if len(raster.bands) > 4 else 0]
        self._number = band.number
        self.coding = mask_coding(raster, band, band.name if named else raster.name)

    def covers(self, window: Window) -> Mask:
        """Where the ground is hidden."""
        return resample(self._read, 1, self._placement, window, codes=True)[1]

    def _read(self, window: Window) -> Pixels:
        stored = self._raster.stored(window, [self._number])
        hidden = quality.obscured(stored[0], self.coding)
        return hidden[None].astype(np.float32), hidden & self._raster.is_data(stored[0], self._number)


def mask_coding(raster: Raster, band: Band, name: str) -> str:
    """The coding of a band that the user gave as a mask. `name` may state it."""
    values = raster.overview([band.number], -(-max(raster.grid.width, raster.grid.height) // _OVERVIEW_SIDE))[0]
    values = values[raster.is_data(values, band.number)]
    coding, found = quality.coding_of(name, values), np.unique(values)
    if not coding and (len(found) > 4 or (len(found) > 1 and 0 not in found)):
        text = tr("{file} has the values {values}, which are no known cloud code. Use 0 for clear and 1 for cloud.")
        raise InputError(text.format(file=raster.name, values=listed([f"{value:g}" for value in found[:20]])))
    return coding or quality.NONZERO


def open_mask(path: str, image: Grid, grid: Grid, shift: tuple[float, float], feedback: Feedback) -> Cover:
    """The cloud mask of an image whose own grid is `image`, on `grid`, moved with the image."""
    if is_vector(path):
        x, y = grid.place(*shift)
        t = grid.transform
        return _polygons(path, Grid(grid.width, grid.height, (x, t[1], t[2], y, t[4], t[5]), grid.crs), feedback)
    raster = Raster(path)
    own = adopt(raster.grid, image, raster.name)
    if not overlap(grid, own).pixels:
        raise _elsewhere(raster.name)
    mask = RasterMask(raster, Placement(grid, own, shift))
    text = tr("Cloud and shadow are left out, by the {coding} codes in {file}.")
    feedback.note(text.format(coding=mask.coding, file=raster.name))
    return mask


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
