"""Train a model on one split, and map the pixels that the split scores."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, cast

import numpy as np

from ..arrays import Array, Mask
from ..features.exposure import Exposure
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import DetectJob
from ..language import tr
from ..mapping.cluster import connect
from ..mapping.scene_scores import score_scene, stored
from ..mapping.tiles import TILE
from ..models.detector import Detector
from ..models.interface import Training
from ..models.learning import learn
from ..models.registry import create
from ..pairs.pair import Pair
from ..rasters.grid import Window
from .papers import PROTOCOLS, is_published, pieces_of
from .splits import UNKNOWN, Split

if TYPE_CHECKING:
    from ..models.networks.model import NetworkModel


def train_and_map(job: DetectJob, pair: Pair, split: Split, feedback: Feedback) -> Array:
    """Bytes of 0, 1 and UNKNOWN, of which the scored pixels count. It works in the job's folder."""
    model, scene, labels = create(job.method, job.resources.device), Scene(pair), split.labels
    if job.method.model in PROTOCOLS:
        network, pieces = cast("NetworkModel", model), pieces_of(job.method, pair.grid.window)
        if pieces:
            network.use_pieces(pieces)
        feedback.stage(tr("Training"))
        # No fold is held out: the papers train on all the drawn pixels from the first step.
        held_out = network.fit(Training(scene, labels, np.full(len(labels), -1), feedback))
        if is_published(job.method):
            return _likelier_class(network, scene, pieces or pair.grid.window.split(TILE, TILE), split.scored, feedback)
        detector = Detector(job.method, model, pair.band_choice, Exposure.of(scene))
    else:
        detector, record = learn(job, model, scene, pair.band_choice, labels, feedback)
        held_out = record.held_out
    mapped = np.full((pair.grid.height, pair.grid.width), UNKNOWN, np.uint8)
    with connect(job.resources.scheduler) as client, tempfile.TemporaryDirectory(dir=job.out) as work:
        scored = score_scene(pair, detector, Path(work), job.resources, client, feedback)
        calibration = model.calibrate(scored.sample, held_out, labels)
        for tile in scored.layout.tiles:
            scores = scored.tiles.read(tile).scores
            if scores.size:
                changed = stored(calibration.probability(scores)) >= calibration.threshold
                np.copyto(mapped[tile.slices()], changed, where=np.isfinite(scores))
    return mapped


def _likelier_class(
    network: NetworkModel, scene: Scene, parts: list[Window], wanted: Mask, feedback: Feedback
) -> Array:
    """The papers' decision needs no other pixel's score, so these slow networks run on the wanted pixels alone."""
    feedback.stage(tr("Mapping change"))
    mapped = np.full(wanted.shape, UNKNOWN, np.uint8)
    for done, part in enumerate(parts, 1):
        if (here := wanted[part.slices()]).any():
            scores = network.predict(scene.read(part.grown(network.halo)), here)
            np.copyto(mapped[part.slices()], scores >= 0, where=here)
        feedback.progress(done / len(parts))
    return mapped
