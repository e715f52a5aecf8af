"""From the user's samples and verdicts to a classifier, with its held-out accuracy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Floats, Integers, Mask
from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..models.folds import assign_folds
from ..rasters.grid import Window
from ..runfolder.files import VERDICTS_FILE
from ..samples.classified import name_of
from ..samples.diagnosis import check_sources
from ..samples.labels import Labels, Sample
from ..vectors.classes import CHANGED, UNCHANGED, plain
from .classifier import Classifier, features, train
from .dating import day_in
from .state import State, Store

MOST_PIXELS = 100_000
_TO_SHOW = 3  # images that a change needs to show in the chart, or to enter the baseline
_DATE_FIELDS = ("date", "change_date", "change_dat", "datum", "fecha", "data", "日期")
_FOLDS = 5


@dataclass(frozen=True)
class Trained:
    labels: Labels  # those that were used
    classifier: Classifier | None
    held_out: Floats  # each pixel's probability while its sample was held out, or NaN
    date_error: float | None = None  # the median, in days


def check_classes(labels: Labels, sources: Sequence[Samples], state: State) -> None:
    """Refuse samples that lack a class. Verdicts alone may lack one."""
    present = set(labels.changed.tolist())
    lacking = [name for name, changed in ((CHANGED, True), (UNCHANGED, False)) if changed not in present]
    if sources and lacking:
        check_sources(sources, state.grid, lacking)
        text = tr("{file} needs both changed and unchanged samples on the images. Add the class that it lacks.")
        raise InputError(text.format(file=listed([name_of(source) for source in sources])))


def learn(labels: Labels, state: State, store: Store, feedback: Feedback) -> Trained:
    if not len(labels):
        return Trained(labels, None, np.zeros(0, np.float32))
    values, first, onset, seen = _gather(labels, state, store)
    hidden = np.setdiff1d(labels.sample, labels.sample[seen])
    text = tr("{file}: these features lie under cloud or on no data, and were left out: {ids}.")
    _warn(text, [labels.samples[index] for index in hidden], feedback)
    dates = np.array([_date_of(sample) for sample in labels.samples])
    text = tr(
        "{file}: the dates of these features cannot be read, and were ignored: {ids}. Write them as in 2024-03-01."
    )
    _warn(text, [sample for sample, day in zip(labels.samples, dates) if day < 0], feedback)
    days = dates[labels.sample]
    kept = seen & _in_time(labels, days, onset, state, feedback)
    labels, values, first, days = labels.select(kept), values[:, kept], first[kept], days[kept]
    changed, held_out = labels.changed, np.full(len(labels), np.nan, np.float32)
    if changed.all() or not changed.any():
        feedback.note(tr("The control chart decides alone until there are usable samples or verdicts of both classes."))
        return Trained(labels, None, held_out)
    folds = assign_folds(labels, 0, _FOLDS)
    for fold in np.unique(folds[folds >= 0]):
        out = folds == fold
        held_out[out] = train(values[:, ~out], changed[~out], labels.sample[~out]).probability(values[:, out])
    dated = changed & (days > 0) & (held_out >= 0.5)
    error = float(np.median(np.abs(first - days)[dated])) if dated.any() else None
    return Trained(labels, train(values, changed, labels.sample), held_out, error)


def verdicts_as_samples(out: Path) -> Samples:
    return Samples(str(out / VERDICTS_FILE), layer="verdicts")


def _gather(labels: Labels, state: State, store: Store) -> tuple[Floats, Floats, Floats, Mask]:
    """The features of the labelled pixels, the dates of their first and strongest departures, and which were seen."""
    side = state.setup.side
    values = np.zeros((4 + 3 * len(state.setup.metric), len(labels)), np.float32)
    first, onset, seen = np.zeros(len(labels)), np.zeros(len(labels)), np.zeros(len(labels), bool)
    corners = np.stack([labels.cols // side * side, labels.rows // side * side], 1)
    for col, row in np.unique(corners, axis=0).tolist():
        tile, inside = Window(col, row, side, side).clipped(state.grid.window), (corners == (col, row)).all(1)
        chart, stored = store.chart(tile), store.baseline(tile)
        if chart and stored:
            pixels = (labels.rows[inside] - row) * tile.width + labels.cols[inside] - col
            chart = chart.at(pixels)
            values[:, inside] = features(chart, stored[0].at(pixels))
            first[inside], onset[inside], seen[inside] = chart.first, chart.peak_onset, chart.weight > 0
            onset[inside] *= chart.peak >= chart.limit
    return values, first, onset, seen


def _in_time(labels: Labels, days: Integers, onset: Floats, state: State, feedback: Feedback) -> Mask:
    """A change must fall in the monitored period. An unchanged sample says nothing about what came after its date."""
    changed, dated = labels.changed, days > 0
    newest = state.monitored[-_TO_SHOW] if len(state.monitored) >= _TO_SHOW else 0
    early, late = changed & dated & (days <= state.history[-_TO_SHOW:][0]), changed & dated & (days > newest)
    for pixels, text in (
        (early, tr("{file}: these features changed before monitoring began, and were left out: {ids}.")),
        (late, tr("{file}: these features changed too recently to learn from, and will count later: {ids}.")),
    ):
        _warn(text, [labels.samples[index] for index in np.unique(labels.sample[pixels])], feedback)
    return ~(early | late | (~changed & dated & (onset > days) & (days >= state.since)))


def _date_of(sample: Sample) -> int:
    """0 if it has none, and -1 if it cannot be read."""
    texts = (plain((sample.attributes or {}).get(field)) for field in _DATE_FIELDS)
    field, text = next(((field, text) for field, text in zip(_DATE_FIELDS, texts) if text), ("", ""))
    return day_in(text) or (-1 if field == "date" else 0)


def _warn(text: str, samples: Sequence[Sample], feedback: Feedback) -> None:
    for source in dict.fromkeys(sample.source for sample in samples):
        message = text.format(file=source, ids=listed([sample.id for sample in samples if sample.source == source]))
        (feedback.note if source == VERDICTS_FILE else feedback.warn)(message)
