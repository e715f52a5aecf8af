"""Label the connected components (patches) of change, one strip of the map at a time."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import connected_components

from ..arrays import Array, Integers, Mask
from ..rasters.grid import Window
from ..rasters.strips import Layer, strips
from .areas import PixelAreas


class Patches:
    """Changed pixels that share an edge are one patch. Each array has a row for each patch, and row 0 for none."""

    def __init__(self, probability: Layer, threshold: float, areas: PixelAreas, votes: Layer | None) -> None:
        kinds = len(votes.names()) if votes else 0
        self._first: dict[Window, int] = {}
        sums = [np.zeros((1, 3 + kinds))]
        joins = [np.zeros((2, 0), np.int64)]
        above, pieces = np.zeros(probability.grid.width, np.int64), 0
        for strip in strips(probability.grid):
            values = probability.read(strip)
            changed = values >= np.float32(threshold)
            labels, count = ndimage.label(changed)
            weights = [None, areas.of(strip)[changed], values[changed]]
            if votes:
                kind = votes.read(strip)[changed]
                weights += [kind == index for index in range(kinds)]
            piece = labels[changed]
            sums.append(np.stack([np.bincount(piece, weight, count + 1)[1:] for weight in weights], 1))
            top, bottom = (np.where(edge > 0, edge.astype(np.int64) + pieces, 0) for edge in labels[[0, -1]])
            joins.append(np.stack([above, top])[:, (above > 0) & (top > 0)])
            self._first[strip], above, pieces = pieces, bottom, pieces + count
        upper, lower = np.concatenate(joins, 1)
        graph = sparse.coo_matrix((np.ones(len(upper), bool), (upper, lower)), (pieces + 1, pieces + 1))
        self._patch: Integers = connected_components(graph, directed=False)[1]
        totals = np.stack([np.bincount(self._patch, column) for column in np.concatenate(sums).T], 1)
        self.pixels: Array = totals[:, 0].astype(np.int64)
        self.area: Array = totals[:, 1]
        self.mean_probability: Array = totals[:, 2] / np.maximum(self.pixels, 1)
        self.commonest_kind: Array | None = totals[:, 3:].argmax(1) if kinds else None

    def numbers(self, strip: Window, changed: Mask) -> Integers:
        """Each pixel's patch, in one of the strips that were read."""
        labels, count = ndimage.label(changed)
        patch = self._patch[self._first[strip] : self._first[strip] + count + 1].copy()
        patch[0] = 0
        numbers: Integers = patch[labels]
        return numbers
