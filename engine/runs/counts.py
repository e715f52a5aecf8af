"""Count the pixels under each sample, and say what a run would warn of."""

from __future__ import annotations

from typing import Any

from ..jobs.workbench import CountsJob
from ..monitor import Monitor
from ..samples.reading import read_labels
from ..workbench.opened import opened


def run(job: CountsJob, monitor: Monitor) -> dict[str, Any]:
    """With no samples it only opens the pair, and so tells of images that do not fit together."""
    pair, _ = opened(job.images)
    labels = read_labels(job.samples, pair.grid, monitor)
    samples = [
        {"source": sample.source, "id": sample.id, "changed": sample.changed, "pixels": int(sample.pixels)}
        for sample in labels.samples
    ]
    return {"samples": samples, "warnings": monitor.warnings}
