"""Let each sample speak for its own place: for the pixels near it that have its colours on both dates.

Nearby ground that looks alike usually shares its class (spatial autocorrelation). A model of the whole scene cannot
use that, and would have to bend the whole map to mend one place.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace

import numpy as np

from ..arrays import Array, Floats, Integers, Mask
from ..features.distances import squared_distances
from ..rasters.grid import Window
from ..samples.labels import Labels

SURE = 3.0  # the score towards which a sample pulls its surroundings
_WEIGHT = 6.0  # of a sample at its own place, where the model's score weighs 1
_COLOUR_RANGE = 0.18  # of the guide's contrast
_RANGE_IN_SIDES = 2.5  # a sample's pull fades over this many times its own side
_RANGES = (15.0, 100.0)  # pixels
_CUT_OFF = 2.5  # ranges
_CLOSE = 0.6  # ranges
_PER_SAMPLE = 3
_PIXELS_COMPARED = 100
_MOST_SAMPLES = 1000


def _none(*shape: int) -> Array:
    return field(default_factory=lambda: np.zeros(shape, np.float32))


@dataclass(frozen=True)
class Anchors:
    """A few typical pixels of each sample, and every pixel of the corrections."""

    places: Array = _none(0, 2)  # (anchors, 2): row and column
    colours: Array = _none(0, 0)  # (anchors, planes of the guide)
    ranges: Array = _none(0, 2)  # (anchors, 2): the standard deviations of the pull, in pixels and in colour
    pulls: Array = _none(0)  # the weight of each, which is negative for unchanged
    corrects: Array = _none(0)  # whether each belongs to a correction
    drawn: Array = _none(0, 3)  # (pixels, 3): the row, column and class of the corrections, in the order of rows

    @classmethod
    def of(cls, labels: Labels, colours: Array, contrast: float) -> Anchors:
        """`colours` (pixels, planes) is the guide at the labelled pixels."""
        order = np.argsort(labels.sample, kind="stable")
        groups = sorted(np.split(order, np.flatnonzero(np.diff(labels.sample[order])) + 1), key=lambda each: each[0])
        changed, corrections = labels.changed, labels.corrections
        groups = sorted(groups, key=lambda each: (not corrections[each[0]], -len(each)))[:_MOST_SAMPLES]
        typical = [_medoids(pixels, colours) for pixels in groups]
        counts, chosen = [len(each) for each in typical], np.concatenate(typical)
        reach = np.clip(_RANGE_IN_SIDES * np.sqrt([len(pixels) for pixels in groups]), *_RANGES).repeat(counts)
        places = np.stack([labels.rows, labels.cols, changed], 1).astype(np.int32)
        drawn = places[corrections]
        return cls(
            places[chosen, :2],
            colours[chosen],
            np.stack([reach, np.full(len(chosen), _COLOUR_RANGE * contrast)], 1).astype(np.float32),
            (np.where(changed[chosen], _WEIGHT, -_WEIGHT) / np.repeat(counts, counts)).astype(np.float32),
            corrections[chosen],
            drawn[np.argsort(drawn[:, 0], kind="stable")],
        )

    def __len__(self) -> int:
        return len(self.places)

    def halved(self) -> Anchors:
        """The same anchors on a grid of half the resolution."""
        drawn = self.drawn[(self.drawn[:, :2] % 2 == 0).all(1)] // (2, 2, 1)
        return replace(self, places=self.places // 2, ranges=self.ranges / np.array([2, 1], np.float32), drawn=drawn)

    def closeness(self, window: Window) -> Floats:
        """(2, rows, columns): from 0 to 1, how close each pixel is to an unchanged and to a changed correction."""
        closeness = np.zeros((2, window.height, window.width), np.float32)
        for index, (rows, cols), nearness in self._around(window, self.corrects.astype(bool), _CLOSE):
            part = closeness[int(self.pulls[index] > 0), rows, cols]
            np.maximum(part, nearness, out=part)
        return closeness

    def apply(self, scores: Floats, guide: Array, window: Window) -> Floats:
        """Average a window's scores with the pull of the anchors. A correction's own pixels keep their class."""
        weights = np.zeros((2, *scores.shape), np.float32)
        for index, (rows, cols), nearness in self._around(window, np.ones(len(self), bool), 1.0):
            offsets = guide[:, rows, cols] - self.colours[index][:, None, None]
            exponent = np.einsum("prc,prc->rc", offsets, offsets)
            exponent *= -0.5 / self.ranges[index, 1] ** 2
            nearness *= np.exp(np.maximum(exponent, -30, out=exponent), out=exponent)  # it is slow where it underflows
            weights[int(self.pulls[index] > 0), rows, cols] += abs(self.pulls[index]) * nearness
        scores = (scores + SURE * (weights[1] - weights[0])) / (1 + weights[0] + weights[1])
        drawn = self.drawn[slice(*np.searchsorted(self.drawn[:, 0], [window.row, window.row + window.height]))]
        drawn = drawn[(drawn[:, 1] >= window.col) & (drawn[:, 1] < window.col + window.width)].astype(int)
        pixels = drawn[:, 0] - window.row, drawn[:, 1] - window.col
        scores[pixels] = np.where(drawn[:, 2], np.maximum(scores[pixels], SURE), np.minimum(scores[pixels], -SURE))
        return scores

    def _around(self, window: Window, chosen: Mask, scale: float) -> Iterator[tuple[int, tuple[slice, slice], Floats]]:
        """Each chosen anchor that reaches a window, the part that it reaches, and its Gaussian of distance there."""
        sigmas = scale * self.ranges[:, 0]
        margins = np.ceil(_CUT_OFF * sigmas).astype(int)[:, None]
        start, end = (window.row, window.col), (window.row + window.height, window.col + window.width)
        for index in np.flatnonzero(chosen & ((self.places + margins >= start) & (self.places - margins < end)).all(1)):
            row, col = map(int, self.places[index])
            part = Window(col, row, 1, 1).grown(int(margins[index, 0])).clipped(window)
            down, across = (
                np.exp(-0.5 * np.square((np.arange(count) + first) / sigmas[index]), dtype=np.float32)
                for first, count in ((part.row - row, part.height), (part.col - col, part.width))
            )
            yield index, part.slices(window), down[:, None] * across

    def save(self) -> dict[str, Array]:
        return {f"anchors.{each.name}": getattr(self, each.name) for each in fields(self) if len(self)}

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> Anchors:
        if "anchors.places" not in arrays:
            return cls()
        anchors = cls(*(arrays[f"anchors.{each.name}"] for each in fields(cls)))
        count, shapes = len(anchors), [getattr(anchors, each.name).shape for each in fields(cls)]
        expected = [
            (count, 2),
            (count, anchors.colours.shape[1]),
            (count, 2),
            (count,),
            (count,),
            (len(anchors.drawn), 3),
        ]
        if shapes != expected or (anchors.ranges <= 0).any():
            raise ValueError(shapes)
        return anchors


def _medoids(pixels: Integers, colours: Array) -> Integers:
    """The few pixels of a sample that lie closest to all its others in colour, chosen greedily."""
    pixels = pixels[:: (len(pixels) - 1) // _PIXELS_COMPARED + 1]
    distances = np.sqrt(squared_distances(colours[pixels]))
    nearest, chosen = distances.max(1), []
    for _ in range(min(_PER_SAMPLE, len(pixels))):
        chosen.append(int(np.minimum(nearest, distances).sum(1).argmin()))
        nearest = np.minimum(nearest, distances[chosen[-1]])
    return pixels[chosen]
