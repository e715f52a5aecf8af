"""Write a monitor's probability.tif and its quicklook, from the stored tiles."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Floats
from ..feedback import Feedback
from ..mapping.quicklook import write_quicklook
from ..mapping.scene_scores import stored
from ..mapping.tiles import thinned
from ..rasters.bands import true_colour
from ..rasters.cog import draft, write_cog
from ..rasters.grid import Window
from ..runfolder.files import PROBABILITY_FILE, QUICKLOOK_FILE
from .baseline import Baseline
from .chart import Chart
from .classifier import chart_probability, features
from .reviewed import Reviewed
from .state import State, Store

_PICTURE = 1000
TILES_AT_ONCE = 32


def probability_of(state: State, chart: Chart, baseline: Baseline) -> Floats:
    if state.classifier is None:
        return chart_probability(chart)
    return state.classifier.probability(features(chart, baseline)) * (chart.first > 0)


def write_probability(
    state: State, store: Store, reviewed: Reviewed, folder: Path, threads: int, feedback: Feedback
) -> None:
    """The quicklook shows the baseline on the last date, and each pixel's latest observation."""
    grid, tiles, colours = state.grid, state.setup.tiles, list(true_colour(state.setup.layout.band_list))
    step, last = -(-max(grid.width, grid.height) // _PICTURE), (state.monitored or state.history)[-1]
    coarse = thinned(grid.window, step)[0]
    picture, fitted = (
        np.zeros((6, coarse.height, coarse.width), np.float32),
        np.zeros((coarse.height, coarse.width), bool),
    )

    def score(tile: Window) -> Floats:
        chart, kept, shape = store.chart(tile), store.baseline(tile), (tile.height, tile.width)
        if not (chart and kept):
            return np.full(shape, -1, np.float32)
        baseline, (window, picks) = kept[0], thinned(tile, step)
        values = stored(probability_of(state, chart, baseline))
        if reviewed:
            _, accepted, rejected, _ = reviewed.on(tile, chart)
            values[accepted], values[rejected] = 1, 0
        values[chart.weight <= 0] = -1
        expected, latest, deviation = (
            planes.reshape(len(planes), *shape)[(slice(None), *picks)].reshape(len(planes), -1)
            for planes in (baseline.predict(last), chart.latest, baseline.deviation[None])
        )
        for index, date in enumerate((expected, expected + latest * deviation)):
            planes = state.setup.noise.colour(date)[colours].reshape(3, window.height, window.width)
            picture[(slice(3 * index, 3 * index + 3), *window.slices())] = planes
        fitted[window.slices()] = deviation.reshape(window.height, window.width) > 0
        return values.reshape(shape)

    with draft(grid, folder, gdal.GDT_Float32, -1) as probability, ThreadPoolExecutor(threads) as pool:
        for start in range(0, len(tiles), TILES_AT_ONCE):
            batch = tiles[start : start + TILES_AT_ONCE]
            for tile, values in zip(batch, pool.map(score, batch)):
                probability.band.WriteArray(values, tile.col, tile.row)
            feedback.progress((start + len(batch)) / len(tiles))
        quicklook = (
            pool.submit(write_quicklook, folder / QUICKLOOK_FILE, picture, fitted, grid) if fitted.any() else None
        )
        write_cog(probability.dataset, folder / PROBABILITY_FILE)
        if quicklook:
            quicklook.result()
