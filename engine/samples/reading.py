"""Combine sample layers and label rasters into one set of labelled pixels."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Integers, Mask
from ..errors import listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid, Window
from ..vectors.sources import is_vector
from .classified import read_classified
from .labels import Labels, Sample
from .rasterisers import SIDE, Rasteriser, RasterSamples, VectorSamples
from .thinning import Thinner

__all__ = ["read_classified", "read_labels"]

MAX_PIXELS = 500_000
_SPAN = 1 << 44  # a sample's key is the index of its source times this, plus its number in that source


def read_labels(sources: Sequence[Samples], grid: Grid, feedback: Feedback, limit: int = MAX_PIXELS) -> Labels:
    """The pixels that the sources label, each once, thinned to `limit`. Where they disagree, none is labelled."""
    rasterisers: list[Rasteriser] = [
        VectorSamples(source, grid, feedback)
        if is_vector(source.path)
        else RasterSamples(source, grid, feedback, len(sources) == 1)
        for source in sources
    ]
    thinner, counts = Thinner(limit), Counter[int]()
    conflicts: set[tuple[int, int]] = set()
    for window in sorted(
        {window for rasteriser in rasterisers for window in rasteriser.windows()}, key=lambda w: (w.row, w.col)
    ):
        keys, sizes = np.full((2, window.height, window.width), -1, np.int64), np.zeros((window.height, window.width))
        for index, rasteriser in enumerate(rasterisers):
            for changed, places, numbers, size in rasteriser.rasterise(window):
                keys[int(changed)].flat[places], sizes.flat[places] = index * _SPAN + numbers, size
        both = (keys >= 0).all(0)
        conflicts.update(map(tuple, np.unique(keys[:, both], axis=1).T[:20].tolist()) if both.any() else ())
        key = keys.max(0)
        rows, cols = np.nonzero((key >= 0) & ~both)
        thinner.add(rows + window.row, cols + window.col, key[rows, cols], sizes[rows, cols])
        counts.update(_counted(key[rows, cols]))

    def sample_of(key: int) -> Sample:
        return rasterisers[key // _SPAN].sample(key % _SPAN)

    _warn_of_conflicts([(sample_of(one), sample_of(other)) for one, other in sorted(conflicts)], feedback)
    for rasteriser in rasterisers:
        rasteriser.finish()
    rows, cols, key = thinner.result()
    used, index = np.unique(key, return_inverse=True)
    kept = zip(used.tolist(), np.bincount(index).tolist())
    samples = tuple(replace(sample_of(key), pixels=counts.get(key, count)) for key, count in kept)
    if not thinner.thinned:
        return Labels(rows, cols, index, samples)
    feedback.note(
        tr("The samples are very large. An even choice of {count} of their pixels is used.").format(count=len(rows))
    )
    return Labels(rows, cols, index, samples, lambda window: _covered(rasterisers, window))


def _counted(keys: Integers) -> dict[int, int]:
    """Pixels per sample. Samples of one pixel are omitted, since a label raster can have millions."""
    found, counts = np.unique(keys, return_counts=True)
    worth = (counts > 1) | (len(found) < SIDE)
    return dict(zip(found[worth].tolist(), counts[worth].tolist()))


def _covered(rasterisers: Sequence[Rasteriser], window: Window) -> Mask:
    return np.any([rasteriser.covers(window) for rasteriser in rasterisers], 0)


def _warn_of_conflicts(pairs: list[tuple[Sample, Sample]], feedback: Feedback) -> None:
    if pairs:
        sources = list(dict.fromkeys(sample.source for pair in pairs for sample in pair))
        ids = [" + ".join(f"{s.id} ({s.source})" if len(sources) > 1 else str(s.id) for s in pair) for pair in pairs]
        text = tr("{file}: these features overlap but disagree, so their shared pixels were left out: {ids}.")
        feedback.warn(text.format(file=listed(sources), ids=listed(ids, 120)))
