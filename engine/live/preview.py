"""Map the change in view from the samples so far. A warm worker answers within a second."""

from __future__ import annotations

import base64
import zlib
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from ..feedback import Feedback
from ..jobs.live import PreviewJob
from .opened import opened
from .places import onto_view, window_in_view
from .previewer import Previewer, affordable

_previewer = lru_cache(maxsize=1)(Previewer)


class _UnwantedError(Exception):
    """A newer preview has been asked for."""


def run(job: PreviewJob, feedback: Feedback) -> dict[str, Any]:
    """`picture` is the view's pixels as bytes, deflated, in base 64: 1 for changed, 2 for not mapped.

    It is None when the job was called off, or had no samples and so only warmed the worker.
    `draft` says that the same job without `draft` would give a better one.
    """

    def check() -> None:
        if job.ticket and not Path(job.ticket).exists():
            raise _UnwantedError

    previewer = _previewer(opened(job.images)[1], job.seed)
    in_view = window_in_view(previewer.grid, job.view)
    window = affordable(in_view)
    picture = np.zeros((job.view.height, job.view.width), np.uint8)
    try:
        if not job.samples:
            previewer.warm(window, check)
            return {"picture": None, "partial": False}
        previewer.learn(job.samples, check, job.draft)
        grid = previewer.grid
        if window != in_view:
            picture = onto_view(np.full((1, 1), 2), grid, in_view, job.view, picture)
        if window.pixels:
            picture = onto_view(previewer.changed(window, check), grid, window, job.view, picture)
    except _UnwantedError:
        return {"picture": None, "partial": False}
    packed = base64.b64encode(zlib.compress(picture.tobytes(), 1)).decode()
    return {"picture": packed, "partial": window != in_view, "draft": previewer.is_draft}
