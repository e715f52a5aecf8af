"""From an aligned pair and the user's samples to a fitted detector."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, cast

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..features.exposure import Exposure
from ..features.scene import Scene
from ..feedback import Feedback
from ..jobs.detection import DetectJob, Method
from ..jobs.inputs import Samples
from ..language import tr
from ..pairs.pair import Pair
from ..runfolder.schema import SampleCount
from ..samples.diagnosis import check_hidden, check_sources
from ..samples.labels import Labels
from .detector import Detector, unsettled
from .folds import hold_out
from .interface import Model, Network, Training
from .kinds import fit_kinds, named_kinds
from .quick import Quick
from .registry import entry_of


@dataclass(frozen=True)
class TrainingRecord:
    """What training showed, for the threshold and the report."""

    held_out: Floats
    kinds: dict[str, Any] | None
    losses: list[float]
    device: str
    seconds: float


def usable_labels(scene: Scene, labels: Labels, sources: Sequence[Samples], feedback: Feedback) -> Labels:
    """The labelled pixels that have data on both dates. Each class must have some."""
    drawn = labels
    if len(labels):
        if isinstance(scene.source, Pair):
            scene.keep(labels.rows, labels.cols, Quick(Method()).feature_set.halo)
        usable = labels.select(scene.gather(labels.rows, labels.cols, 0, lambda block: block.valid))
        hidden = [labels.samples[index] for index in np.setdiff1d(labels.sample, usable.sample)]
        for source in dict.fromkeys(sample.source for sample in hidden):
            ids = ", ".join([str(sample.id) for sample in hidden if sample.source == source][:20])
            text = tr("{file}: these features lie under cloud or on no data, and were left out: {ids}.")
            feedback.warn(text.format(file=source, ids=ids))
        labels = usable
    counts = count_samples(labels)
    changed, unchanged = counts["changed"]["samples"], counts["unchanged"]["samples"]
    if changed and unchanged:
        return labels
    lacking = [name for name, count in counts.items() if not count["samples"]]
    covered = np.where(drawn.changed, not changed, not unchanged)
    if covered.any() and isinstance(scene.source, Pair):
        check_hidden(scene.source, drawn.select(covered))
    check_sources(sources, scene.grid, lacking)
    if unchanged:
        text = tr(
            "{file} has {count} unchanged samples but no changed one on the images. Draw at least two changed polygons."
        )
    elif changed:
        text = tr(
            "{file} has {count} changed samples but no unchanged one on the images. "
            "Draw at least two unchanged polygons."
        )
    else:
        text = tr("{file} labels no pixel of the images. Draw changed and unchanged polygons that do not overlap.")
    names = ", ".join(dict.fromkeys(source.name or Path(source.path).name for source in sources))
    raise InputError(text.format(file=names, count=changed + unchanged))


def count_samples(labels: Labels) -> dict[str, SampleCount]:
    return {
        name: {"samples": len(np.unique(labels.sample[pixels])), "pixels": int(pixels.sum())}
        for name, pixels in (("changed", labels.changed), ("unchanged", ~labels.changed))
    }


def learn(
    job: DetectJob, model: Model, scene: Scene, bands: dict[str, Any], labels: Labels, feedback: Feedback
) -> tuple[Detector, TrainingRecord]:
    """Fit `model`, and the stages that go with it. The threshold comes later, from the whole scene's scores."""
    feedback.stage(tr("Training"))
    started = time.monotonic()
    network = entry_of(job.method.model).network
    if not network:
        feedback.device("cpu")
    names, kind = named_kinds(labels, feedback)
    folds = hold_out(labels, job.method.seed, feedback)
    detector = Detector(job.method, model, bands, Exposure.of(scene), cascade=job.cascade and network)
    if network:
        detector.teacher_weight = cast(Network, model).teacher_weight
    taught = detector.teacher_weight is not None
    training = Training(scene, labels, folds, feedback, job.every_fold)
    if isinstance(model, Quick) or not (taught or names or detector.cascade):
        detector.quick = model if isinstance(model, Quick) else None
        held_out = model.fit(training)
    else:
        detector.quick = Quick(job.method)
        first = detector.quick.fit(replace(training, feedback=Feedback()))
        held_out = model.fit(replace(training, teacher=detector.quick if taught else None))
        if taught:
            detector.teacher_weight = cast(Network, model).teacher_weight  # training may have changed it
            held_out = detector.blend(first, held_out)
        if detector.cascade:
            held_out = np.where(unsettled(first, detector.quick) | np.isnan(held_out), held_out, first)
    kinds = None
    if detector.quick and names:
        examples = detector.quick.examples(scene, labels)
        detector.kinds, kinds = fit_kinds(detector.quick, examples, labels, names, kind)
    return detector, TrainingRecord(
        held_out, kinds, list(feedback.losses), feedback.device_name, time.monotonic() - started
    )
