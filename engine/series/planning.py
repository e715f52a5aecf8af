"""Compare a job with the stored state, and decide which images must be read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.monitoring import MonitorJob
from ..language import tr
from ..process import cores
from ..vectors.layers import read_parts
from .baseline import LEAST_OBSERVATIONS
from .dating import iso, parse_day
from .images import Image, Stack
from .inventory import Source, list_images
from .state import State, digest, read_state
from .survey import survey

_SEASONS_SEEN = 300  # days


@dataclass(frozen=True)
class Plan:
    """`earlier` is the stored state. Its charts can be continued after the day `done`, unless that is None."""

    state: State
    stack: Stack
    earlier: State | None
    done: int | None


def plan(job: MonitorJob, feedback: Feedback) -> Plan:
    since, earlier = parse_day(job.since), read_state(Path(job.out))
    sources = list_images(job.series, earlier.sources if earlier else (), feedback)
    history = [source for source in sources if 0 < source.day < since]
    later = [source for source in sources if source.day >= since]
    _check_history(job, since, sources, history)
    nodata = job.series.nodata.strip()
    choices = job.series.bands + (f" without {nodata}" if nodata else ""), _outlines(job.series.area)
    baseline = "baseline-" + digest(*choices, [each.identity for each in history])
    chart = "chart-" + digest(baseline, [source.identity for source in later])
    same = earlier if earlier and earlier.baseline == baseline else None
    threads = job.resources.threads or cores()
    if same:
        setup, stack = same.setup, Stack(same.setup.layout, history)
    else:
        setup, stack = survey([Image(source, nodata) for source in history], job.series, threads, feedback)
    stack.add(later)
    known = {source.identity: source for source in same.sources} if same else {}
    stack.open([source for source in sources if source.day and source.identity not in known], threads)
    for index, source in enumerate(sources):
        if seen := known.get(source.identity):
            sources[index] = replace(source, problem=seen.problem, fill=seen.fill, rescaled=seen.rescaled)
        else:
            sources[index] = stack.described(source)
    state = State(setup, since, tuple(sources), baseline, chart, out=str(Path(job.out).resolve()))
    done = _continued_after(same, state) if same else None
    _explain(state, earlier, done, feedback)
    return Plan(state, stack, earlier, done)


def _check_history(job: MonitorJob, since: int, sources: Sequence[Source], history: Sequence[Source]) -> None:
    days = sorted({source.day for source in sources} - {0})
    if not days:
        text = tr(
            "No image of {folder} has a date in its name or metadata. Name them as in 2024-03-01.tif, "
            'or give a table with the columns "file" and "date".'
        )
        raise InputError(text.format(folder=listed(job.series.images, 200)))
    if (count := len({source.day for source in history})) < LEAST_OBSERVATIONS:
        text = tr(
            "A baseline needs at least {least} dates before {since}, but there are {count}. The images of {folder} "
            "run from {first} to {last}. Start monitoring later, or add earlier images."
        )
        places = {"since": iso(since), "first": iso(days[0]), "last": iso(days[-1]), "count": count}
        raise InputError(text.format(least=LEAST_OBSERVATIONS, folder=listed(job.series.images, 200), **places))


def _outlines(area: str) -> list[object]:
    """The area counts by what it holds, as the panel copies it anew for each run."""
    parts = read_parts(area, Path(area).name, Feedback()) if area else []
    return [[each.geometry.ExportToWkt() for each in part.features if each.geometry] for part in parts]


def _continued_after(earlier: State, state: State) -> int | None:
    """The last day of the earlier charts, if all that is new comes after it."""
    done = max(earlier.monitored, default=state.since - 1)
    before, now = (
        [source.identity for source in each.used if each.since <= source.day <= done] for each in (earlier, state)
    )
    return done if before == now else None


def _explain(state: State, earlier: State | None, done: int | None, feedback: Feedback) -> None:
    for problem in dict.fromkeys(source.problem for source in state.sources if source.problem):
        feedback.warn(
            tr(problem).format(names=listed([each.name for each in state.sources if each.problem == problem]))
        )
    if state.history[-1] - state.history[0] < _SEASONS_SEEN:
        text = tr(
            "The history covers only {days} days, so other seasons may show as change. Add earlier images, "
            "for a year or more."
        )
        feedback.warn(text.format(days=state.history[-1] - state.history[0]))
    if state.setup.layout.logarithm:
        feedback.note(tr("The values were taken for radar backscatter, and converted to decibels."))
    if rescaled := [source.name for source in state.used if source.rescaled]:
        text = tr("These radar images have another unit than the history, and were rescaled to it: {names}.")
        feedback.note(text.format(names=listed(rescaled)))
    if (shared := len(state.used) - len(state.history) - len(state.monitored)) > 0:
        feedback.note(tr("Images that share their day with another, and were mosaicked: {count}.").format(count=shared))
    if earlier and done is not None:
        count = sum(source.day > done for source in state.used)
        feedback.note(tr("The stored state was continued. New images: {count}.").format(count=count))
    elif earlier and earlier.baseline == state.baseline:
        feedback.note(
            tr("An image arrived late, was changed or was removed, so all images after the history were read again.")
        )
    elif earlier:
        feedback.note(
            tr("The history, the bands, the no-data values or the area have changed, so all images were read again.")
        )
