"""Score some tiles of a run that another process leads. No door offers this command."""

from __future__ import annotations

from typing import Any

from ..feedback import Feedback
from ..jobs.detection import TilesJob
from ..mapping.orders import carry_out


def run(job: TilesJob, feedback: Feedback) -> dict[str, Any]:
    return carry_out(job)
