"""List the samples, the most doubtful first."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..feedback import Feedback
from ..jobs.detection import DetectJob, Method
from ..models.learning import usable_labels
from ..models.quick import Quick
from ..samples.reading import read_labels
from .doubting import doubts
from .opened import opened

_FLAGGED = 0.5


def run(job: DetectJob, feedback: Feedback) -> dict[str, Any]:
    """`quick` is the judge, whatever the job's model."""
    scene = opened(job.images)[1]
    labels = usable_labels(scene, read_labels(job.samples, scene.grid, feedback), job.samples, feedback)
    quick = Quick(Method(seed=job.method.seed))
    quick.prepare(scene)
    doubt = doubts(quick, quick.examples(scene, labels), labels)
    rows = [
        {"source": each.source, "id": each.id, "changed": each.changed, "doubt": value, "flagged": value > _FLAGGED}
        for each, value in zip(labels.samples, doubt.tolist())
        if not np.isnan(value)
    ]
    return {"samples": sorted(rows, key=lambda row: row["doubt"], reverse=True)}
