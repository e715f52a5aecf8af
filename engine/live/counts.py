"""Count the pixels under each sample, and say what a run would warn of."""

from __future__ import annotations

from typing import Any

from ..feedback import Feedback
from ..jobs.live import CountsJob
from ..rasters.acquisition import is_reversed
from ..samples.reading import read_labels
from .opened import opened, warnings_of


def run(job: CountsJob, feedback: Feedback) -> dict[str, Any]:
    """With no samples it only opens the pair, and so tells of images that do not fit together."""
    pair, _ = opened(job.images)
    labels = read_labels(job.samples, pair.grid, feedback)
    samples = [
        {"source": sample.source, "id": sample.id, "changed": sample.changed, "pixels": int(sample.pixels)}
        for sample in labels.samples
    ]
    dates = pair.before.raster.acquisition, pair.after.raster.acquisition
    acquisitions = {
        "labels": [d.label for d in dates],
        "warnings": warnings_of(job.images),
        "reversed": is_reversed(*dates),
    }
    return {"samples": samples, "warnings": feedback.warnings, "acquisitions": acquisitions}
