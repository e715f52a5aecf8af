"""Score a whole pair, here or on a cluster, and turn the scores into a run's rasters."""

from __future__ import annotations

from contextlib import ExitStack, closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import numpy as np
from osgeo import gdal

from ..arrays import Array, Floats
from ..errors import InputError
from ..features.exposure import Exposure
from ..feedback import Feedback
from ..jobs.detection import Resources
from ..language import tr
from ..models.detector import Detector
from ..models.interface import Network
from ..models.registry import entry_of
from ..pairs.pair import Pair
from ..process import cores
from ..rasters.blockcache import budget_cache
from ..rasters.cog import draft, write_cog
from ..runfolder.files import KIND_VOTES_FILE, PROBABILITY_FILE, QUICKLOOK_FILE
from .cluster import map_on_cluster
from .orders import write_order
from .prediction import Mapper
from .processes import map_in_processes, processes_for
from .quicklook import write_quicklook
from .scores import Scores
from .tiles import TILE, Layout, lay_out, thinned

_LEVELS = 1024  # finer probabilities would mean nothing, and would not compress


@dataclass(frozen=True)
class SceneScores:
    """Every tile's scores on disk, and every step-th pixel of them in memory."""

    pair: Pair
    layout: Layout
    tiles: Scores
    thinned_scores: Array
    picture: Array

    @property
    def sample(self) -> Floats:
        """An even sample of the scores of pixels with data."""
        return self.thinned_scores[np.isfinite(self.thinned_scores)]

    def write(self, detector: Detector, folder: Path) -> None:
        """Write the probabilities, the kind votes and the quicklook."""
        grid = self.pair.grid
        with ExitStack() as stack:
            probability = stack.enter_context(draft(grid, folder, gdal.GDT_Float32, -1))
            votes = stack.enter_context(draft(grid, folder)) if detector.kinds else None
            for tile in self.layout.tiles:
                scores, kinds, _ = self.tiles.read(tile)
                values = np.full((tile.height, tile.width), -1, np.float32)
                if scores.size:
                    np.copyto(values, stored(detector.calibration.probability(scores)), where=np.isfinite(scores))
                probability.band.WriteArray(values, tile.col, tile.row)
                if votes:
                    votes.band.WriteArray(np.where(values < 0, 255, kinds if kinds.size else 0), tile.col, tile.row)
            write_cog(probability.dataset, folder / PROBABILITY_FILE)
            if votes and detector.kinds:
                votes.name_classes([(name, "#000000") for name in detector.kinds.names])
                write_cog(votes.dataset, folder / KIND_VOTES_FILE)
        valid = np.isfinite(self.thinned_scores)
        write_quicklook(folder / QUICKLOOK_FILE, self.picture, valid, grid)


def stored(probability: Floats) -> Floats:
    """Probabilities as probability.tif holds them. Rounding down keeps each on its side of one half."""
    return np.floor(probability * _LEVELS) / _LEVELS


def score_scene(
    pair: Pair,
    detector: Detector,
    work: Path,
    resources: Resources,
    client: Any,
    feedback: Feedback,
    exposure: Exposure | None = None,
) -> SceneScores:
    """Score the tiles that `work` does not hold yet. `client` is that of a cluster, or None."""
    feedback.stage(tr("Mapping change"))
    pair.forget_survey()
    network = entry_of(detector.method.model).network
    if network:
        cast(Network, detector.model).report_to(feedback)
    layout, processes = _arrange(pair, detector, resources, alone=bool(client))
    tiles = Scores(work)
    missing = [tile for tile in layout.tiles if not tiles.has(tile)]
    if len(missing) < len(layout.tiles):
        text = tr("An unfinished run was resumed: {done} of {count} tiles were already mapped.")
        feedback.note(text.format(done=len(layout.tiles) - len(missing), count=len(layout.tiles)))
    finished = 0

    def done(count: int) -> None:
        nonlocal finished
        finished += count
        feedback.progress(finished / max(len(missing), 1))

    with closing(Mapper(pair, detector, layout, exposure)) as mapper:
        if client:
            order = write_order(mapper, tiles, resources.device, 1, resources.memory_mb)
            map_on_cluster(client, order, pair, missing, done)
        elif processes > 1:
            order = write_order(mapper, tiles, resources.device, layout.threads, resources.memory_mb // processes)
            map_in_processes(processes, order, mapper, missing, tiles, done)
        else:
            mapper.map(missing, tiles, done)
    return _collect(pair, layout, tiles)


def _arrange(pair: Pair, detector: Detector, resources: Resources, alone: bool) -> tuple[Layout, int]:
    """The layout for one process, and how many processes share the budget and the threads."""

    def layout(processes: int, threads: int, side: int = TILE) -> Layout:
        bands, memory_mb = len(pair.before.bands) + len(pair.after.bands), resources.memory_mb // processes
        stored = max(date.raster.item_bytes for date in (pair.before, pair.after))
        return lay_out(
            pair.grid, pair.block_size, bands, memory_mb, threads, side, detector.halo, detector.reduces, stored
        )

    if entry_of(detector.method.model).network:  # It spreads each tile over the cores by itself, and has a wide halo.
        return layout(1, 1, max(2 * TILE, 3 * detector.halo)), 1
    threads = resources.threads or cores()
    single, count = layout(1, threads), 1 if alone else processes_for(pair, resources.memory_mb, threads)
    # Narrower chunks would mean that a share of the memory cannot hold the rows of a file in strips.
    if count == 1 or layout(count, threads // count).chunk[0] < single.chunk[0]:
        return single, 1
    budget_cache(resources.memory_mb // count)
    return layout(count, threads // count), count


def _collect(pair: Pair, layout: Layout, tiles: Scores) -> SceneScores:
    coarse = thinned(pair.grid.window, layout.step)[0]
    scores = np.full((coarse.height, coarse.width), np.nan, np.float32)
    picture = np.zeros((6, *scores.shape), np.float32)
    for tile in layout.tiles:
        scored = tiles.read(tile)
        if scored.scores.size:
            window, picks = thinned(tile, layout.step)
            rows, cols = window.slices()
            scores[rows, cols], picture[:, rows, cols] = scored.scores[picks], scored.picture
    if np.isnan(scores).all():
        text = tr("{before} and {after} have too few clear pixels in common. Check the images, masks and area.")
        raise InputError(text.format(before=pair.before.name, after=pair.after.name))
    return SceneScores(pair, layout, tiles, scores, picture)
