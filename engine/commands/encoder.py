"""Install the weights of the pretrained encoder, once for all runs."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..feedback import Feedback
from ..jobs.encoder import EncoderJob
from ..models.networks.download import copy_weights, download_weights
from ..models.networks.weights import has_weights, is_genuine, weights_path


def run(job: EncoderJob, feedback: Feedback) -> dict[str, Any]:
    """The result's "file" is the path of the weights, or None if no sound copy is in place."""
    if job.download:
        download_weights(feedback)
    elif job.folder:
        copy_weights(Path(job.folder).expanduser(), feedback)
    feedback.progress(1.0)
    return {"file": str(weights_path()) if has_weights() and is_genuine(weights_path()) else None}
