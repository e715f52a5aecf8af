"""Train a model on a pair and its samples, and map the pair's change."""

from __future__ import annotations

from dataclasses import asdict, replace
from typing import Any

from ..accuracy.training import held_out_accuracy, write_training
from ..errors import InputError
from ..features.scene import Scene
from ..feedback import Feedback
from ..finishing.change import check_finishing
from ..jobs.detection import DetectJob
from ..language import tr
from ..mapping.cluster import connect
from ..mapping.explain import write_explanations
from ..mapping.publishing import outcome, paths_of, publish, run_folders
from ..mapping.resume import fingerprint, keep_training, kept_training
from ..mapping.scene_scores import score_scene, stored
from ..mapping.tiles import set_budget
from ..models.learning import count_samples, learn, usable_labels
from ..models.registry import create, entry_of
from ..pairs.pair import Pair, open_pair
from ..process import limited_threads
from ..report.writing import write_report
from ..samples.labels import Labels
from ..samples.reading import read_labels


def run(job: DetectJob, feedback: Feedback) -> dict[str, Any]:
    if entry_of(job.method.model).needs_samples and not job.samples:
        text = tr(
            'The model {model} learns from samples. Give some, or choose a model that needs none, such as "irmad".'
        )
        raise InputError(text.format(model=job.method.model))
    feedback.stage(tr("Reading the images"))
    set_budget(job.resources.memory_mb, feedback)
    with limited_threads(job.resources.threads):
        model = create(job.method, job.resources.device)
    pair = open_pair(job.images, feedback)
    check_finishing(job.finishing, pair.grid)
    scene = Scene(pair)
    labels = read_labels(job.samples, pair.grid, feedback)
    if job.samples:
        labels = usable_labels(scene, labels, job.samples, feedback)
    folders = run_folders(
        job, (source.path for source in job.samples), _fingerprint(job, pair, scene, labels), feedback
    )
    with connect(job.resources.scheduler) as client, folders as (folder, work):
        trained = kept_training(work, job.resources.device)
        if trained is None:
            trained = learn(job, model, scene, pair.band_choice, labels, feedback)
            keep_training(work, *trained)
        detector, record = trained
        del scene  # with the pixels that it kept for training
        scores = score_scene(pair, detector, work, job.resources, client, feedback)
        detector.calibration = detector.model.calibrate(scores.sample, record.held_out, labels)
        if job.finishing.threshold is not None:
            detector.calibration = replace(detector.calibration, threshold=job.finishing.threshold)
        if job.explain:
            write_explanations(detector.model, Scene(pair), scores.layout, folder, feedback)
        report = publish(job, detector, scores, folder, feedback)
        held_out = stored(detector.calibration.probability(record.held_out))
        write_training(folder, labels, held_out, job.samples, pair.grid)
        report["model"] |= {"device": record.device, "seconds": record.seconds}
        report |= {
            "command": "detect",
            "samples": count_samples(labels),
            "accuracy": held_out_accuracy(labels, held_out, detector.calibration.threshold, feedback),
            "kinds": record.kinds,
            "losses": record.losses,
        }
        report = write_report(folder, report)
    return outcome(job.out, report)


def _fingerprint(job: DetectJob, pair: Pair, scene: Scene, labels: Labels) -> str:
    """The samples count by what they hold, as the panel copies them anew for each run."""
    kinds = [sample.kind for sample in labels.samples]
    settings = [asdict(job.images), asdict(job.method), job.cascade, job.every_fold, pair.band_choice, kinds]
    return fingerprint(settings, paths_of(job.images), scene, labels.arrays)
