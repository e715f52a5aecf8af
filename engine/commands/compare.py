"""Run several models on the same samples and folds, and set their results side by side."""

from __future__ import annotations

import time
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..accuracy.metrics import Confusion
from ..errors import InputError
from ..feedback import Feedback
from ..finishing import palette
from ..jobs.detection import CompareJob, DetectJob
from ..language import tr
from ..mapping.publishing import paths_of
from ..models.registry import create, entry_of
from ..rasters.strips import Layer
from ..report.overview import overview_files, write_overview
from ..report.pictures import Pictures
from ..runfolder.files import COMPARISON_NAME, PAGE_FILE, QUICKLOOK_FILE, TRAINING_FILE
from ..runfolder.schema import Accuracy, Outcome, Report
from ..runfolder.staging import staged
from . import detect
from .relay import relay

_FIGURES = ("kappa", "overall", "f1", "precision", "recall", "iou")


def run(job: CompareJob, feedback: Feedback) -> dict[str, Any]:
    """Each model gets a run folder of its own name. One that cannot take these inputs is left out, with a warning."""
    detections = {name: _detection(job.detection, name) for name in job.models}
    if not detections:
        raise InputError(tr("There is no model to compare. Choose two or more."))
    for detection in detections.values():
        create(detection.method, detection.resources.device)  # so that a wrong name fails before any training
    out = Path(job.detection.out).resolve()
    files = overview_files(out, COMPARISON_NAME)
    inputs = [*paths_of(job.detection.images), *(source.path for source in job.detection.samples)]
    with staged(out, inputs, [file.name for file in files.values()]) as folder:
        runs, seconds, refused = _run_each(detections, feedback)
        accuracy, samples = _common_accuracy(runs)
        rows = [_row(name, runs[name]["report"], accuracy.get(name, {}), seconds[name]) for name in runs]
        ranked = [row for row in rows if row["kappa"] is not None]
        record = {
            "command": "compare",
            "summary": _summary(samples),
            "models": rows,
            "best": max(ranked, key=lambda row: row["kappa"])["model"] if ranked else None,
            "samples_held_out": samples,
            "refused": refused,
            "warnings": feedback.warnings,
            "job": asdict(job),
        }
        table = [{key: value for key, value in row.items() if key != "title"} for row in rows]
        record = write_overview(folder, COMPARISON_NAME, record, table, page=PAGE_FILE, **_pictures(runs))
    feedback.progress(1.0)
    return {
        "folder": str(out),
        "report": record,
        "files": {key: str(file) for key, file in files.items()},
        "runs": runs,
    }


def _detection(job: DetectJob, model: str) -> DetectJob:
    options = job.method.options if model == job.method.model else {}
    return replace(
        job,
        out=str(Path(job.out) / model),
        method=replace(job.method, model=model, options=options),
        explain=job.explain and entry_of(model).network,
    )


def _run_each(
    detections: dict[str, DetectJob], feedback: Feedback
) -> tuple[dict[str, Outcome], dict[str, float], dict[str, str]]:
    runs, seconds, refused = {}, {}, {}
    for number, (name, detection) in enumerate(detections.items(), 1):
        started = time.monotonic()
        try:
            runs[name] = cast(Outcome, detect.run(detection, relay(feedback, f"{name} ({number}/{len(detections)})")))
            seconds[name] = time.monotonic() - started
        except InputError as error:
            refused[name] = str(error)
    if not runs:
        raise InputError(next(iter(refused.values())))
    for name, reason in refused.items():
        feedback.warn(tr("{model} was left out. {reason}").format(model=name, reason=reason))
    return runs, seconds, refused


def _common_accuracy(runs: dict[str, Outcome]) -> tuple[dict[str, Accuracy], int]:
    """Accuracy on the pixels that every model held out, and the count of those samples. A network holds out fewer."""
    accuracies = {name: accuracy for name, run in runs.items() if (accuracy := run["report"]["accuracy"])}
    measured = {name: runs[name] for name in accuracies}
    if not measured:
        return {}, 0
    held_out = {}
    for name, run in measured.items():
        with np.load(Path(run["folder"]) / TRAINING_FILE) as training:
            held_out[name], changed = training["held_out"], training["changed"]
    common = np.isfinite(list(held_out.values())).all(0)
    figures = {
        name: Confusion.of(changed[common], held_out[name][common] >= run["report"]["model"]["threshold"]).figures()
        for name, run in measured.items()
    }
    return figures, min(accuracy["samples_held_out"] for accuracy in accuracies.values())


def _row(model: str, report: Report, accuracy: Accuracy, seconds: float) -> dict[str, Any]:
    return {
        "model": model,
        "title": report["model"]["title"],
        **{name: accuracy.get(name) for name in _FIGURES},
        "changed_ha": report["area"]["mapped_changed_ha"],
        "changed_share": report["area"]["mapped_changed_share"],
        "seconds": round(seconds, 2),
    }


def _summary(samples: int) -> str:
    if not samples:
        return tr("No accuracy was measured. Draw at least two changed and two unchanged polygons.")
    text = tr(
        "All models were tested on the same {count} held-out samples. "
        "Such figures overstate the accuracy, and small differences between them are chance."
    )
    return text.format(count=samples)


def _pictures(runs: dict[str, Outcome]) -> dict[str, Any]:
    shown: list[tuple[str, str]] = []
    for run in runs.values():
        change = Path(run["files"]["change"])
        pictures = Pictures(Layer(change).grid, change.with_name(QUICKLOOK_FILE))
        shown = shown or list(zip((tr("Before"), tr("After")), pictures.dates()))
        shown.append((run["report"]["model"]["title"], pictures.classes(change)))
    return {"pictures": shown, "aspect": pictures.aspect, "legend": [(tr("Changed"), palette.CHANGED)]}
