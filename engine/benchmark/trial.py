"""Train a model on one split, and map the scene."""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import DetectJob
from ..mapping.cluster import connect
from ..mapping.scene_scores import score_scene, stored
from ..models.learning import learn
from ..models.registry import create
from ..pairs.pair import Pair
from ..samples.labels import Labels
from .splits import UNKNOWN


def train_and_map(job: DetectJob, pair: Pair, labels: Labels, feedback: Feedback) -> Array:
    """What `detect` would map from these labels: bytes of 0, 1 and UNKNOWN. It works in the job's folder."""
    model = create(job.method, job.resources.device)
    detector, record = learn(job, model, Scene(pair), pair.band_choice, labels, feedback)
    mapped = np.full((pair.grid.height, pair.grid.width), UNKNOWN, np.uint8)
    with connect(job.resources.scheduler) as client, tempfile.TemporaryDirectory(dir=job.out) as work:
        scene = score_scene(pair, detector, Path(work), job.resources, client, feedback)
        calibration = model.calibrate(scene.sample, record.held_out, labels)
        for tile in scene.layout.tiles:
            scores = scene.tiles.read(tile).scores
            if scores.size:
                changed = stored(calibration.probability(scores)) >= calibration.threshold
                np.copyto(mapped[tile.slices()], changed, where=np.isfinite(scores))
    return mapped
