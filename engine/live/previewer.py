"""The model `quick`, trained again after each edit on features that are kept."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from ..arrays import Array
from ..features.cells import Cells
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import Method
from ..jobs.inputs import Samples
from ..models.learning import usable_labels
from ..models.quick import Quick
from ..rasters.grid import Window
from ..samples.reading import read_labels
from .draft import Draft
from .tile_cache import Reduced, TileCache, tiles_over

MOST_PIXELS = 1_500_000
_FEATURES_MB, _REDUCED_MB, _SAMPLES_MB, _MAPS_MB = 460, 160, 60, 16


class Previewer:
    """Its methods call `check` often, which may raise to give up. What was computed until then is kept."""

    def __init__(self, scene: Scene, seed: int) -> None:
        self._model = model = Quick(Method(seed=seed))
        model.prepare(scene)
        self._draft = Draft.of(model)
        self.grid = scene.grid
        self._scene = Scene(Reduced(scene.source, model.reduce, _REDUCED_MB))
        self._features = TileCache(lambda tile: self._describe(tile.grown(model.smoothing.reach)), _FEATURES_MB)
        self._around_samples = TileCache(self._describe, _SAMPLES_MB)
        self._maps = TileCache(self._map, _MAPS_MB)
        self._learned: list[bytes] = []
        self._answering = model

    def _describe(self, window: Window) -> Cells:
        return self._model.describe(self._scene.read(window.grown(self._model.feature_set.halo)))

    @property
    def is_draft(self) -> bool:
        return self._answering is self._draft

    def learn(self, sources: Sequence[Samples], check: Callable[[], None], draft: bool = False) -> None:
        """Train as a run would, or only a `draft`, unless these are the samples that were learned last."""
        feedback = Feedback(lambda _: check())
        labels = read_labels(sources, self.grid, feedback)
        key = [array.tobytes() for array in labels.arrays]
        if key == self._learned and (draft or not self.is_draft):
            return
        self._learned, self._answering = [], self._draft if draft else self._model
        labels = usable_labels(self._scene, labels, sources, feedback)
        examples = self._model.examples(self._scene, labels, self._around_samples.__getitem__)
        self._answering.fit_examples(examples, labels, np.full(len(labels), -1), feedback)
        self._maps = TileCache(self._map, _MAPS_MB)
        self._learned = key

    def changed(self, window: Window, check: Callable[[], None]) -> Array:
        """The map of a window, as bytes: 1 for changed."""
        changed = np.empty((window.height, window.width), np.uint8)

        def fill(tile: Window) -> None:
            shared = tile.clipped(window)
            changed[shared.slices(window)] = self._maps[tile][shared.slices(tile)]

        self._for_each_tile(window, fill, check)
        return changed

    def warm(self, window: Window, check: Callable[[], None]) -> None:
        """Describe a window's pixels while the user draws the first samples."""
        self._for_each_tile(window, self._features.__getitem__, check)

    def _for_each_tile(self, window: Window, work: Callable[[Window], object], check: Callable[[], None]) -> None:
        def checked(tile: Window) -> None:
            check()
            work(tile)

        # The kept tiles go first. In a view too large for the cache, each would be dropped just before its turn.
        tiles = tiles_over(window, self.grid) if window.pixels else []
        with ThreadPoolExecutor(min(8, os.cpu_count() or 1)) as pool:
            list(pool.map(checked, sorted(tiles, key=lambda tile: tile not in self._features)))

    def _map(self, tile: Window) -> Array:
        cells = self._features[tile]
        return (self._answering.score(cells) >= 0) & cells.valid[tile.slices(cells.window)]


def affordable(window: Window) -> Window:
    """The window, or as much of its middle as can be mapped in about a second."""
    if window.pixels <= MOST_PIXELS:
        return window
    share = (MOST_PIXELS / window.pixels) ** 0.5
    width, height = max(1, int(window.width * share)), max(1, int(window.height * share))
    return Window(window.col + (window.width - width) // 2, window.row + (window.height - height) // 2, width, height)
