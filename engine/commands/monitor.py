"""Monitor a series of images, going on from the state that an earlier run left in the output folder."""

from __future__ import annotations

import time
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np

from ... import __version__
from ..accuracy.training import held_out_accuracy, write_training
from ..errors import InputError, never_overwritten
from ..feedback import Feedback
from ..finishing.change import check_finishing, finish_map
from ..finishing.keeping import staged_run
from ..jobs.inputs import Samples
from ..jobs.monitoring import MonitorJob
from ..language import tr
from ..mapping.cluster import connect
from ..mapping.publishing import outcome
from ..mapping.resume import workspace
from ..mapping.scene_scores import stored
from ..models.learning import count_samples
from ..process import cores
from ..rasters.files import absolute
from ..report.writing import write_report
from ..runfolder.files import (
    ALERTS_FILE,
    CHANGE_FILE,
    DATE_FILE,
    MONITORED,
    OUTPUTS,
    PAGE_FILE,
    STATE_FILE,
    STATE_FOLDER,
    is_monitored,
    spare_other_files,
)
from ..runfolder.record import read_report
from ..runfolder.schema import ModelUsed, Report
from ..samples.labels import Labels
from ..samples.reading import read_labels
from ..series.planning import Plan, plan
from ..series.reporting import describe_images, explain_fill, finish_series, warn_of_jump, write_images_table
from ..series.reviewed import Reviewed, latest_verdicts
from ..series.scoring import write_probability
from ..series.state import State, Store, digest, remove_other_tiles
from ..series.training import MOST_PIXELS, check_classes, learn, verdicts_as_samples
from ..series.update import Order, update_tiles

_THRESHOLD = 0.5
_CITATION = (
    "Lowry, C. A., Woodall, W. H., Champ, C. W. and Rigdon, S. E. (1992). A multivariate exponentially weighted moving "
    "average control chart. Technometrics 34, 46–53. Brooks, E. B., Wynne, R. H., Thomas, V. A., Blinn, C. E. and "
    "Coulston, J. W. (2014). On-the-fly massively multitemporal change detection using statistical quality control "
    "charts and Landsat data. IEEE Transactions on Geoscience and Remote Sensing 52, 3316–3332."
)


def run(job: MonitorJob, feedback: Feedback) -> dict[str, Any]:
    feedback.stage(tr("Reading the images"))
    job, out = _anchored(job), Path(job.out).resolve()
    planned = plan(job, feedback)
    state, earlier = planned.state, planned.earlier
    check_finishing(job.finishing, state.grid)
    reviewed = latest_verdicts(out, state.grid)
    sources = (*job.samples, *([verdicts_as_samples(out)] if reviewed else []))
    labels = read_labels(sources, state.grid, feedback, MOST_PIXELS)
    check_classes(labels, job.samples, state)
    state = replace(state, recipe=_recipe(state, labels, reviewed))
    if report := _unchanged_report(job, state, earlier):
        feedback.note(tr("There is no new image, sample or verdict, so the outputs stay as they are."))
        return outcome(job.out, report) | {"messages": feedback.notes[-1:]}
    inputs = [job.series.dates, job.series.area, job.finishing.zones, *(source.path for source in job.samples)]
    names = (*OUTPUTS, *MONITORED)
    with connect(job.resources.scheduler) as client, staged_run(out, inputs, names, feedback) as folder:
        _spare_other_files(out)
        with workspace(out, state.chart) as work:
            feedback.stage(tr("Monitoring"))
            store = update_tiles(_order(job, planned, work), planned.stack, job.resources, client, feedback)
            state = replace(state, sources=tuple(map(planned.stack.described, state.sources)))
            explain_fill(state, feedback)
            state, report = _map(job, state, store, labels, sources, reviewed, folder, feedback)
            report["series"] = finish_series(folder, folder, out, state, store, report, feedback)
            warn_of_jump(report, feedback)
            write_images_table(folder, state)
            (folder / STATE_FILE).write_text(state.to_json(), "utf-8")
            report = write_report(folder, report | {"warnings": feedback.warnings, "notes": feedback.notes})
            store.commit()
    remove_other_tiles(out, (state.baseline, state.chart))
    return outcome(job.out, report) | {"messages": feedback.warnings}


def _map(
    job: MonitorJob,
    state: State,
    store: Store,
    labels: Labels,
    sources: tuple[Samples, ...],
    reviewed: Reviewed,
    folder: Path,
    feedback: Feedback,
) -> tuple[State, Report]:
    """Learn from the samples, and write what `detect` writes."""
    feedback.stage(tr("Writing the map"))
    started = time.monotonic()
    trained = learn(labels, state, store, feedback)
    state, held_out = replace(state, classifier=trained.classifier), stored(trained.held_out)
    model: ModelUsed = {
        "name": "monitor",
        "title": tr("Control chart with samples") if trained.classifier else tr("Control chart"),
        "preset": None,
        "citation": _CITATION,
        "threshold": _THRESHOLD,
        "device": "cpu",
        "seconds": time.monotonic() - started,
    }
    write_probability(state, store, reviewed, folder, job.resources.threads or cores(), feedback)
    report = finish_map(folder, job.finishing, _THRESHOLD, feedback)
    write_training(folder, trained.labels, held_out, sources, state.grid)
    threshold = report["finishing"]["threshold"]
    return state, report | {
        "command": "monitor",
        "job": asdict(job),
        "model": model,
        "images": describe_images(state),
        "series": {"date_error_days": trained.date_error},
        "samples": count_samples(trained.labels) if len(trained.labels) else None,
        "accuracy": held_out_accuracy(trained.labels, held_out, threshold, feedback) if trained.classifier else None,
        "kinds": None,
        "losses": [],
    }


def _anchored(job: MonitorJob) -> MonitorJob:
    """With absolute paths, which the report keeps and the workers of a cluster need."""
    series = job.series
    series = replace(series, images=tuple(map(absolute, series.images)), dates=absolute(series.dates))
    return replace(job, series=replace(series, area=absolute(series.area)), out=str(Path(job.out).resolve()))


def _order(job: MonitorJob, planned: Plan, work: Path) -> Order:
    earlier = planned.earlier.chart if planned.earlier and planned.done is not None else ""
    return Order(planned.state, Path(job.out), work, job.series.area, earlier, planned.done or 0)


def _recipe(state: State, labels: Labels, reviewed: Reviewed) -> str:
    samples = [(sample.changed, sample.attributes) for sample in labels.samples]
    pixels = np.stack([labels.rows, labels.cols, labels.sample]).astype(np.int64).tobytes()
    listed = [(source.files, source.day, source.problem) for source in state.sources]
    return digest(__version__, state.since, state.chart, listed, samples, pixels, reviewed.content)


def _unchanged_report(job: MonitorJob, state: State, earlier: State | None) -> Report | None:
    """The earlier report, if the job would make the same outputs again. Its assessment then stays valid."""
    out = Path(job.out)
    if not earlier or earlier.recipe != state.recipe or job.finishing.zones:
        return None
    store = Store(state, out)
    if not all(store.baselines.has(tile) and store.charts.has(tile) for tile in state.setup.tiles):
        return None
    try:
        report = read_report(out, of_a_run=True)
    except InputError:
        return None
    whole = all((out / name).exists() for name in (CHANGE_FILE, DATE_FILE, ALERTS_FILE, PAGE_FILE))
    return report if whole and report.get("job", {}).get("finishing") == asdict(job.finishing) else None


def _spare_other_files(out: Path) -> None:
    if is_monitored(out) or any((out / STATE_FOLDER).glob("baseline-*")):
        return
    spare_other_files(out, OUTPUTS)
    for name in MONITORED:
        if (out / name).exists():
            raise never_overwritten(out / name)
