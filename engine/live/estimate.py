"""Estimate how long a network would take to train and to map on this computer's CPU."""

from __future__ import annotations

import json
from dataclasses import asdict
from functools import lru_cache
from typing import Any, cast

import numpy as np

from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import DetectJob, Method, Resources
from ..models.interface import Network, Pace
from ..models.registry import create
from ..samples.reading import read_labels
from .opened import opened


def run(job: DetectJob, feedback: Feedback) -> dict[str, Any]:
    """The seconds of "training" and of "mapping" without the cascade, or nothing if a GPU would do the work.

    The time to read and write the files is left out. The job's folder is not used.
    """
    pair, scene = opened(job.images)
    pace = _pace(scene, json.dumps(asdict(job.method)), job.resources)
    if pace is None:
        return {}
    pixels = pair.grid.window.pixels * float(np.mean([block.valid.mean() for block in pair.survey]))
    passes = 2 if job.explain else 1
    labels = read_labels(job.samples, pair.grid, feedback)
    return {"training": pace.training(labels), "mapping": passes * pixels * pace.mapping}


@lru_cache(maxsize=4)
def _pace(scene: Scene, method: str, resources: Resources) -> Pace | None:
    """Kept, because the panel asks again after each new sample. `method` is JSON, which can be a key."""
    model, heard = cast(Network, create(Method(**json.loads(method)), resources.device)), Feedback()
    model.report_to(heard)
    if heard.device_name != "cpu":
        return None
    from ..models.networks.device import threads  # only now is PyTorch known to be installed

    with threads(resources.threads):
        return model.pace(scene)
