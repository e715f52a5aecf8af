"""Rasterise samples onto a grid, one tile at a time. They are vector features or the patches of a label raster."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Protocol

import numpy as np
from osgeo import ogr

from ..arrays import Floats, Integers, Mask
from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid, Window
from ..vectors.classes import plain
from ..vectors.layers import stored_name
from ..vectors.shapes import Shapes, area
from .classified import name_of, read_drawn
from .labels import Sample
from .reference import UNLABELLED, LabelRaster

SIDE = 512
_LARGEST_PATCH = 4096
_PIECE = 64

# One class in one window: whether it is change, its pixels' flat indices, their samples' numbers and sizes.
ClassPixels = Iterator[tuple[bool, Integers, Integers, Floats]]


class Rasteriser(Protocol):
    """One source of samples."""

    def windows(self) -> Iterable[Window]:
        """The tiles, SIDE pixels wide, that may hold a sample."""

    def rasterise(self, window: Window) -> ClassPixels:
        """The pixels of each class in a tile."""

    def sample(self, number: int) -> Sample:
        """The sample with a number that `rasterise` gave."""

    def covers(self, window: Window) -> Mask:
        """The pixels under any sample."""

    def finish(self) -> None:
        """Warn of the samples that had no pixel."""


class VectorSamples:
    """Polygons, lines and points."""

    def __init__(self, source: Samples, grid: Grid, feedback: Feedback) -> None:
        self._name, self._feedback = name_of(source), feedback
        self._drawn = read_drawn(source, grid, feedback)
        fields = list(dict.fromkeys(field for feature, _ in self._drawn for field in feature.attributes))
        self._kind = stored_name(source.kind_field.strip().lower() or "kind", fields) or ""
        self._field = source.field.strip().lower()
        if source.kind_field and self._drawn and not self._kind:
            text = tr("{file} has no field “{field}”. Choose one of its fields: {names}.")
            raise InputError(text.format(file=self._name, field=source.kind_field, names=listed(fields)))
        t = grid.transform
        pixel = abs(t[1] * t[5] - t[2] * t[4])
        geometries = [_with_a_pixel(feature.geometry, grid, pixel) for feature, _ in self._drawn]
        sizes = np.array([area(geometry) / pixel for geometry in geometries])
        self._sizes = sizes.clip(1, grid.window.pixels)
        changed = np.array([changed for _, changed in self._drawn], bool)
        self._numbers = [np.flatnonzero(~changed), np.flatnonzero(changed)]
        self._shapes = [Shapes([geometries[number] for number in numbers], grid) for numbers in self._numbers]

    def windows(self) -> Iterable[Window]:
        return [window for shapes in self._shapes for window in shapes.windows(SIDE)]

    def rasterise(self, window: Window) -> ClassPixels:
        for changed, shapes in enumerate(self._shapes):
            burnt = shapes.burn(window).ravel()
            places = np.flatnonzero(burnt >= 0)
            numbers = self._numbers[changed][burnt[places]]
            yield bool(changed), places, numbers, self._sizes[numbers]

    def sample(self, number: int) -> Sample:
        feature, changed = self._drawn[number]
        kind = feature.attributes.get(self._kind)
        kind = " ".join(str(kind).split()) if plain(kind) else ""
        is_point = feature.geometry is not None and feature.geometry.GetDimension() == 0
        others = {field: value for field, value in feature.attributes.items() if field != self._field}
        return Sample(self._name, feature.id, changed, kind, is_point, others)

    def covers(self, window: Window) -> Mask:
        return self._shapes[0].covers(window) | self._shapes[1].covers(window)

    def finish(self) -> None:
        outside = [n for numbers, shapes in zip(self._numbers, self._shapes) for n in numbers[shapes.outside()]]
        if outside:
            text = tr("{file}: these features lie outside the images, and were left out: {ids}.")
            self._feedback.warn(
                text.format(file=self._name, ids=listed([self._drawn[n][0].id for n in sorted(outside)]))
            )


class RasterSamples:
    """The connected patches of a label raster. Large ones are cut up, so that parts can be held out for validation."""

    def __init__(self, source: Samples, grid: Grid, feedback: Feedback, alone: bool) -> None:
        self._name, self._grid, self._raster = name_of(source), grid, LabelRaster(source, grid, feedback, alone)
        self._patch_count = 0

    def windows(self) -> Iterable[Window]:
        return self._grid.window.split(SIDE, SIDE)

    def rasterise(self, window: Window) -> ClassPixels:
        from scipy import ndimage

        values = self._raster.read(window)
        for changed in (False, True):
            patches, _ = ndimage.label(values == changed, np.ones((3, 3)))
            places = np.flatnonzero(patches)
            patch = patches.ravel()[places].astype(np.int64)
            rows, cols = np.divmod(places, window.width)
            piece = np.where(np.bincount(patch)[patch] > _LARGEST_PATCH, rows // _PIECE * SIDE + cols // _PIECE, 0)
            _, index, sizes = np.unique(patch * SIDE**2 + piece, return_inverse=True, return_counts=True)
            yield changed, places, 2 * (self._patch_count + index) + changed, sizes[index].astype(float)
            self._patch_count += len(sizes)

    def sample(self, number: int) -> Sample:
        return Sample(self._name, number // 2 + 1, bool(number % 2))

    def covers(self, window: Window) -> Mask:
        return self._raster.read(window) != UNLABELLED

    def finish(self) -> None:
        """A label raster has no features to warn of."""


def _with_a_pixel(geometry: ogr.Geometry, grid: Grid, pixel_area: float) -> ogr.Geometry:
    """A polygon so small or thin that it holds no pixel's centre is replaced by a point inside it."""
    if geometry.GetDimension() < 2:
        return geometry
    left, right, bottom, top = geometry.GetEnvelope()
    if area(geometry) > 4 * pixel_area + math.hypot(right - left, top - bottom) * math.sqrt(pixel_area):
        return geometry
    alone = Shapes([geometry], grid)
    if any(alone.covers(window).any() for window in alone.windows(_PIECE)):
        return geometry
    return geometry.PointOnSurface() or geometry
