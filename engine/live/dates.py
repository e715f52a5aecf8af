"""List the images of a series with their dates, for the table in which the user corrects them."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..feedback import Feedback
from ..jobs.monitoring import DatesJob
from ..series.dating import iso
from ..series.inventory import list_images
from ..series.state import read_state


def run(job: DatesJob, feedback: Feedback) -> dict[str, Any]:
    state = read_state(Path(job.run)) if job.run else None
    sources = list_images(job.series, state.sources if state else (), feedback, strict=False)
    return {"images": [{"name": source.name, "date": iso(source.day)} for source in sources]}
