"""Map a pair with a saved model."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..features.scene import Scene
from ..feedback import Feedback
from ..finishing.change import check_finishing
from ..jobs.detection import ApplyJob
from ..language import tr
from ..mapping.cluster import connect
from ..mapping.publishing import outcome, paths_of, publish, run_folders
from ..mapping.resume import fingerprint
from ..mapping.scene_scores import score_scene
from ..mapping.tiles import set_budget
from ..models.modelfile import load_detector
from ..models.transfer import adapt
from ..pairs.pair import open_pair
from ..process import limited_threads
from ..report.writing import write_report


def run(job: ApplyJob, feedback: Feedback) -> dict[str, Any]:
    feedback.stage(tr("Reading the images"))
    set_budget(job.resources.memory_mb, feedback)
    with limited_threads(job.resources.threads):
        detector = load_detector(Path(job.model_file), job.resources.device)
    pair = open_pair(job.images, feedback, detector.bands)
    check_finishing(job.finishing, pair.grid)
    scene = Scene(pair)
    exposure = adapt(detector, scene, feedback)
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
