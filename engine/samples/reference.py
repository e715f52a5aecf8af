"""Read reference data (ground truth) onto a grid, from a raster, a .mat array or a vector layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid, Window
from ..rasters.placement import Placement, adopt, overlap
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, resample
from ..vectors import classes
from ..vectors.shapes import Shapes
from ..vectors.sources import is_vector
from .classified import label_of, name_of, read_drawn

UNLABELLED = 255
_MAX_VALUES = 256
_PIXELS_AT_ONCE = 4_000_000


class Reference(Protocol):
    """Known classes on a grid."""

    def read(self, window: Window) -> Array:
        """Bytes: 0 unchanged, 1 changed, 255 not labelled."""


def open_reference(source: Samples | Sequence[Samples], grid: Grid, feedback: Feedback) -> Reference:
    """One source, or several, such as a mask for each class. Where they disagree, nothing is labelled."""
    parts: list[Reference] = []
    sources = [source] if isinstance(source, Samples) else source
    for each in sources:
        if is_vector(each.path):
            drawn = read_drawn(each, grid, feedback)
            for wanted in (False, True):
                shapes = Shapes([feature.geometry for feature, changed in drawn if changed == wanted], grid)
                parts.append(_OneClass(shapes, wanted))
        else:
            parts.append(LabelRaster(each, grid, feedback, len(sources) == 1))
    return parts[0] if len(parts) == 1 else _Consensus(parts)


class LabelRaster:
    """A raster of classes. Which values mean change is given by the user, or is 1 against 0. It is never guessed.

    Many tools declare 0 as no data in a map of 0 and 1. So a raster that is used `alone`, and would otherwise have
    one class only, has 0 as a class too. So has one whose no-data value the user gives as a class.
    """

    def __init__(self, source: Samples, grid: Grid, feedback: Feedback, alone: bool = True) -> None:
        self._raster, name = Raster(source.path), name_of(source)
        own = adopt(self._raster.grid, grid, name)
        if not overlap(grid, own).pixels:
            raise InputError(tr("{file} covers no part of the images. Check its place and its CRS.").format(file=name))
        if grid.placed and not self._raster.grid.placed:
            text = tr("{file} has no georeferencing. The images are of one size, and are taken as aligned.")
            feedback.note(text.format(file=name))
        self._placement = Placement(grid, own)
        self.values, nodata = self._values(name), self._raster.bands[0].nodata
        given = {classes.plain(value) for value in (*source.changed, *source.unchanged)} - {""}
        one_class = len(set(self.values) - {UNLABELLED}) <= 1 and bool(self.values)
        self._nodata: list[float] = []  # the no-data value, if it is a class
        is_class = classes.plain(nodata) in given or (alone and nodata == 0 and one_class)
        if nodata is not None and is_class and not label_of(source):
            self._nodata = [nodata]
            self.values = sorted([*self.values, nodata])
        self._changed, self._unchanged = self._coding(source, self.values)
        if doubt := classes.mistyped(self.values, name, source.changed, source.unchanged):
            feedback.warn(doubt)
        if self._nodata and nodata in self._changed + self._unchanged:
            text = tr(
                "{file} declares {value} as no data, but it is read as a class. Any true gaps count as that class."
            )
            feedback.warn(text.format(file=name, value=f"{nodata:g}"))

    def read(self, window: Window) -> Array:
        """Bytes: 0 unchanged, 1 changed, 255 not labelled."""
        values, labelled = resample(self._read_own, 1, self._placement, window, codes=True)
        return np.where(labelled, values[0], UNLABELLED).astype(np.uint8)

    def _read_own(self, window: Window) -> Pixels:
        stored = self._raster.stored(window, [1])
        changed, labelled = _among(stored, self._changed), _among(stored[0], self._changed + self._unchanged)
        return changed.view(np.uint8), labelled & (
            self._raster.valid(window, stored, [1]) | _among(stored[0], self._nodata)
        )

    def _values(self, name: str) -> list[float]:
        raster, found = self._raster, set()
        # A black and white picture is often saved with three equal bands.
        numbers = [band.number for band in raster.bands if band.colour != "alpha"][:3] or [1]
        for strip in raster.grid.window.split(raster.grid.width, max(1, _PIXELS_AT_ONCE // raster.grid.width)):
            stored = raster.stored(strip, numbers)
            values = stored[0][raster.valid(strip, stored[:1], [1])]
            distinct = np.flatnonzero(np.bincount(values)) if values.dtype == np.uint8 else np.unique(values)
            found.update(distinct[: _MAX_VALUES + 1].tolist())
            if len(found) > _MAX_VALUES or (stored[1:] != stored[0]).any():
                text = tr("{file} is not a map of classes. Choose a raster with one band and a few values.")
                raise InputError(text.format(file=name))
        return sorted(found)

    def _coding(self, source: Samples, values: list[float]) -> tuple[list[float], list[float]]:
        label, name = label_of(source), name_of(source)
        if label:
            marked = [value for value in values if value and (value != UNLABELLED or 1 not in values)]
            if len(marked) > 1:
                text = tr("{file} has the values {values}, so it is no mask of one class. Say which mean changed.")
                raise InputError(text.format(file=name, values=listed([f"{value:g}" for value in values])))
            return (marked, []) if label == classes.CHANGED else ([], marked)
        given = {classes.plain(value) for value in (*source.changed, *source.unchanged)}
        if 1 in values and str(UNLABELLED) not in given:
            values = [value for value in values if value != UNLABELLED]
        texts = {value: classes.plain(value) for value in values}
        names = dict(enumerate(self._raster.dataset.GetRasterBand(1).GetCategoryNames() or ()))
        if not given and all(classes.meaning(names.get(int(value))) for value in values):
            texts = {value: classes.plain(names[int(value)]) for value in values}
        meanings = classes.interpret(texts.values(), name, source.changed, source.unchanged)
        changed, unchanged = (
            [value for value in values if meanings[texts[value]] == wanted]
            for wanted in (classes.CHANGED, classes.UNCHANGED)
        )
        return changed, unchanged


class _OneClass:
    def __init__(self, shapes: Shapes, changed: bool) -> None:
        self._shapes, self._changed = shapes, changed

    def read(self, window: Window) -> Array:
        return np.where(self._shapes.covers(window), np.uint8(self._changed), np.uint8(UNLABELLED))


class _Consensus:
    def __init__(self, parts: Sequence[Reference]) -> None:
        self._parts = parts

    def read(self, window: Window) -> Array:
        unchanged, changed = np.zeros((2, window.height, window.width), bool)
        for part in self._parts:
            values = part.read(window)
            unchanged |= values == 0
            changed |= values == 1
        return np.where(changed != unchanged, changed.view(np.uint8), np.uint8(UNLABELLED))


def _among(stored: Array, values: list[float]) -> Array:
    found = np.zeros(stored.shape, bool)
    for value in values:
        found |= stored == value
    return found
