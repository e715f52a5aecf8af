"""The feature vectors that a model learns from: labelled pixels, similar pixels around single points, and the scene."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Integers, Mask
from ..pairs.block import Block
from ..rasters.grid import Grid, Window
from ..samples.labels import Labels
from .cells import Cells
from .scaling import Scaling
from .scene import Scene, clusters

_SPOT_RADIUS = 40
_LIKES = 60
_MOST_LIKES = 0.04  # of the pixels nearby, where these are few
_MOST_GROWN = 120  # more points than these show enough variety by themselves
# What a point weighs, where a polygon weighs the root of its pixels. Changed ground is the more broken up, so the
# likes of a changed point are more often wrong.
_SPOT_WEIGHT = {False: 5.5, True: 3.5}
_SCENE_PIXELS = 12_000
_TILE = 192


class Examples(NamedTuple):
    """The labelled pixels come first, in order. `owner` is the labelled pixel whose class each row has."""

    features: Array  # (rows, features)
    owner: Integers
    weights: Floats  # how often to draw each row
    colours: Array  # (labelled pixels, planes): the guide of the smoothing


class SceneSample(NamedTuple):
    """Valid pixels spread evenly over the scene's survey."""

    features: Array  # (pixels, features)
    rows: Integers
    cols: Integers


def spots(labels: Labels) -> Mask:
    """The pixels that are a whole sample by themselves, such as the answer to a suggestion."""
    return np.bincount(labels.sample)[labels.sample] == 1


def gather_examples(grid: Grid, labels: Labels, describe: Callable[[Window], Cells], scaling: Scaling) -> Examples:
    """One pixel says little, so a spot also speaks for the pixels near it that are most like it."""
    labelled, colours = gather_features(labels.rows, labels.cols, describe)
    features, owners = [labelled], [np.arange(len(labels))]
    single = np.flatnonzero(spots(labels))
    for pixel in single if len(single) <= _MOST_GROWN else ():
        spot = Window(int(labels.cols[pixel]), int(labels.rows[pixel]), 1, 1)
        cells = describe(spot.grown(_SPOT_RADIUS).clipped(grid.window))
        rows, cols = np.nonzero(cells.valid)
        nearby = cells.at(cells.window.row + rows, cells.window.col + cols)
        distance = np.square((nearby - labelled[pixel]) @ scaling.matrix).sum(1)
        features.append(nearby[np.argsort(distance)[1 : min(_LIKES, int(_MOST_LIKES * len(nearby)))]])
        owners.append(np.full(len(features[-1]), pixel))
    owner = np.concatenate(owners)
    size = np.bincount(labels.sample[owner])[labels.sample[owner]]
    # A large polygon says more than a small one, but not in proportion.
    spot_weight = np.where(labels.changed, _SPOT_WEIGHT[True], _SPOT_WEIGHT[False])
    weights = np.where(spots(labels)[owner], spot_weight[owner], np.sqrt(size)) / size
    return Examples(np.concatenate(features), owner, weights, colours)


def gather_features(rows: Integers, cols: Integers, describe: Callable[[Window], Cells]) -> tuple[Array, Array]:
    """The features (pixels, features) of scattered pixels, and their colours (pixels, planes) in the guide."""
    order, features, colours = [], [], []
    for members, window in clusters(rows, cols):
        cells = describe(window)
        order.append(members)
        features.append(cells.at(rows[members], cols[members]))
        colours.append(cells.guide[:, rows[members] - window.row, cols[members] - window.col].T)
    back = np.argsort(np.concatenate(order))
    return np.concatenate(features)[back], np.concatenate(colours)[back]


def sample_scene(
    scene: Scene, halo: int, reduce: Callable[[Block], Block], describe: Callable[[Block, int], Array]
) -> SceneSample:
    """`describe` takes a reduced block and a step, as a feature set's `describe` does."""
    survey = scene.source.survey
    step = max(1, int((sum(int(block.valid.sum()) for block in survey) / _SCENE_PIXELS) ** 0.5))
    side = step * max(1, _TILE // step)

    def sample(block: Block, tile: Window) -> SceneSample:
        valid = block.cut(tile).valid[::step, ::step]
        outer = tile.grown(halo)
        features = describe(reduce(block.cut(outer.clipped(block.window))).mirrored(outer), step)
        rows, cols = np.nonzero(valid)
        return SceneSample(features[:, valid].T, tile.row + rows * step, tile.col + cols * step)

    tiles = [(block, tile) for block in survey for tile in block.window.split(side, side)]
    with ThreadPoolExecutor(2) as pool:
        parts = list(pool.map(lambda pair: sample(*pair), tiles))
    return SceneSample(*(np.concatenate(arrays) for arrays in zip(*parts)))
