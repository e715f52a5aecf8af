"""A made-up pair in memory with labels, as a model's `fit` takes it."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
from changescope.engine.features.scene import Scene
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.models.interface import Training
from changescope.engine.models.quick import Quick
from changescope.engine.models.registry import create
from changescope.engine.pairs.block import Block
from changescope.engine.rasters.grid import Grid
from changescope.engine.samples.labels import Labels, Sample
from synthetic import landscape

NETWORKS = ("globalmind", "glaformer", "cdformer", "chmffn")


def made_up_training(bands=(4, 4), height=56, width=60, folds=2, valid=None, listener=None):
    """Training, and the truth: squares of 7 on a lattice of 14 change in turn. A third of all are not labelled."""
    before = landscape(bands[0], max(height, 8), max(width, 8))[:, :height, :width]
    after = np.resize(before, (bands[1], height, width))
    after = after + np.random.default_rng(1).normal(0, 10, after.shape).astype(np.float32)
    truth, owner, samples = np.zeros((height, width), bool), np.full((height, width), -1), []
    corners = [(row, col) for row in range(3, height - 6, 14) for col in range(3, width - 6, 14)]
    for number, (row, col) in enumerate(corners):
        truth[row : row + 7, col : col + 7] = changed = (row + col) // 14 % 2 == 0
        if number % 3:
            inner = (
                (slice(row + 1, row + 6), slice(col + 1, col + 6)) if changed else np.s_[row : row + 9, col : col + 9]
            )
            owner[inner] = len(samples)
            samples.append(Sample("samples", number, changed))
    if len(corners) < 4:  # a scene too small for squares has one pixel of each class
        truth[0, 0], owner[:], samples = True, -1, [Sample("samples", 0, True), Sample("samples", 1, False)]
        owner[0, 0], owner[-1, -1] = 0, 1
    after[:, truth] += np.resize([700, -350, 500], bands[1])[:, None]
    grid = Grid(width, height, (0, 1, 0, 0, 0, 1), "")
    block = Block(grid.window, before, after, np.ones_like(truth) if valid is None else valid)
    rows, cols = np.nonzero((owner >= 0) & block.valid)
    labels = Labels(rows, cols, owner[rows, cols], tuple(samples))
    scene = Scene(SimpleNamespace(grid=grid, survey=[block], read=block.cut))
    fold = labels.sample // 2 % folds if folds else np.full(len(labels), -1)
    return Training(scene, labels, fold, Feedback(listener)), truth


def taught(training):
    """The training with `quick` as its teacher, as `detect` gives it to a compact network."""
    teacher = Quick(Method())
    teacher.fit(replace(training, feedback=Feedback()))
    return replace(training, teacher=teacher)


def fitted(name, training, preset="compact", seed=0, device="cpu", **options):
    model = create(Method(name, preset, options, seed), device)
    return model, model.fit(training)


def mapped(model, scene, side=10_000):
    """The scores of the whole scene, from tiles of this side."""
    scores = np.empty((scene.grid.height, scene.grid.width), np.float32)
    for tile in scene.grid.window.split(side, side):
        scores[tile.slices()] = model.predict(scene.read(tile.grown(model.halo)))
    return scores
