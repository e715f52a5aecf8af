"""The one pass over a pair, in which threads read, predict and write at the same time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait

import numpy as np

from ..features.exposure import Exposure
from ..models.detector import Detector
from ..pairs.block import Block
from ..pairs.pair import Pair
from ..rasters.grid import Window
from .chunks import Chunk, Chunks, join
from .scores import ScoredTile, Scores
from .tiles import Layout, thinned

_NOTHING = np.empty((0, 0), np.uint8)


class Mapper:
    """Scores the tiles of one pair. `exposure` is the pair's own, if it must be brought to the detector's."""

    def __init__(self, pair: Pair, detector: Detector, layout: Layout, exposure: Exposure | None = None) -> None:
        self.pair, self.detector, self.layout, self.exposure = pair, detector, layout, exposure
        self._chunks = Chunks(pair.grid.window, layout, self._load)
        self._pool = ThreadPoolExecutor(layout.threads)  # kept between calls, as each thread opens the files anew

    def close(self) -> None:
        """End the threads, which closes their files."""
        self._pool.shutdown()

    def map(self, tiles: Sequence[Window], scores: Scores, done: Callable[[int], None]) -> None:
        """Score `tiles` into `scores`. `done` hears of each."""
        futures = [self._pool.submit(lambda tile: scores.write(tile, self.score(tile)), tile) for tile in tiles]
        try:
            for future in futures:
                future.result()
                done(1)
        finally:
            wait([future for future in futures if not future.cancel()])

    def score(self, tile: Window) -> ScoredTile:
        outer = tile.grown(self.detector.halo)
        inside = outer.clipped(self.pair.grid.window)
        if self.detector.reduces:
            chunks = self._chunks.around(inside)
            block = join(inside, [chunk.reduced for chunk in chunks])
        else:
            chunks = [self._load(inside)]
            block = chunks[0].reduced
        valid = block.cut(tile).valid
        if not valid.any():
            return ScoredTile(_NOTHING, _NOTHING, _NOTHING)
        scores, kinds = self.detector.predict(block.mirrored(outer))
        picture = join(thinned(tile, self.layout.step)[0], [chunk.picture for chunk in chunks])
        return ScoredTile(
            np.where(valid, scores, np.nan).astype(np.float32),
            _NOTHING if kinds is None else kinds,
            np.concatenate([picture.before, picture.after]),
        )

    def _load(self, window: Window) -> Chunk:
        if not self.detector.reduces:
            return self._reduced(self.pair.read(window))
        parts = [self._reduced(strip) for strip in self.pair.strips(window)]
        if len(parts) == 1:
            return parts[0]
        reduced, pictures = zip(*parts)
        return Chunk(join(window, reduced), join(thinned(window, self.layout.step)[0], pictures))

    def _reduced(self, block: Block) -> Chunk:
        coarse, (rows, cols) = thinned(block.window, self.layout.step)
        before = block.before[:, rows, cols][list(self.pair.before.rgb)]
        after = block.after[:, rows, cols][list(self.pair.after.rgb)]
        picture = Block(coarse, before, after, block.valid[rows, cols])
        if self.exposure:
            block = self.exposure.matched(block, self.detector.exposure)
        return Chunk(self.detector.reduce(block), picture)
