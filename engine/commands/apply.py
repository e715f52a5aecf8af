"""Map a pair with a saved model."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..features.exposure import Exposure
from ..features.scene import Scene
from ..feedback import Feedback
from ..finishing.change import check_finishing
from ..jobs.detection import ApplyJob
from ..language import tr
from ..mapping.cluster import connect
from ..mapping.publishing import outcome, paths_of, publish, run_folders
from ..mapping.resume import fingerprint
from ..mapping.scene_scores import score_scene
from ..models.modelfile import load_detector
from ..pairs.pair import open_pair
from ..process import limited_threads
from ..report.writing import write_report


def run(job: ApplyJob, feedback: Feedback) -> dict[str, Any]:
    feedback.stage(tr("Reading the images"))
    with limited_threads(job.resources.threads):
        detector = load_detector(Path(job.model_file), job.resources.device)
    pair = open_pair(job.images, feedback, detector.bands)
    check_finishing(job.finishing, pair.grid)
    scene = Scene(pair)
    exposure = _exposure_to_correct(Exposure.of(scene), detector.exposure, feedback)
    name = fingerprint([asdict(job.images), job.model_file], [job.model_file, *paths_of(job.images)], scene)
    del scene
    with (
        connect(job.resources.scheduler) as client,
        run_folders(job, [job.model_file], name, feedback) as (folder, work),
    ):
        scores = score_scene(pair, detector, work, job.resources, client, feedback, exposure)
        report = publish(job, detector, scores, folder, feedback)
        report |= {"command": "apply", "samples": None, "accuracy": None, "kinds": None, "losses": []}
        report = write_report(folder, report)
    return outcome(job.out, report)


def _exposure_to_correct(own: Exposure, trained: Exposure, feedback: Feedback) -> Exposure | None:
    misleads = own.would_mislead(trained)
    if misleads or own.is_far_from(trained):
        feedback.warn(
            tr(
                "These images lie far from those that the model was trained on, so the map may be wrong. "
                "Verify it with check points, or train on samples drawn on these images."
            )
        )
    if misleads:
        feedback.note(tr("The brightness of each band was matched to the images that the model was trained on."))
    return own if misleads else None
