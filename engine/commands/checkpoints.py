"""Draw a stratified random sample of a map, for the user to verify."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..accuracy.changemap import open_map
from ..accuracy.design import FEWEST_POINTS, MOST_SUGGESTED, NAMES, Strata, draw
from ..accuracy.pointfile import FIELDS, read_design, write_points
from ..accuracy.reuse import earlier_answers
from ..errors import InputError
from ..feedback import Feedback
from ..formatting import percent
from ..jobs.assessment import CheckpointsJob
from ..jobs.inputs import Samples
from ..language import tr
from ..runfolder.staging import staged
from ..samples.questions import check_target

_FEWEST, _MOST = FEWEST_POINTS * len(NAMES), 100_000


def run(job: CheckpointsJob, feedback: Feedback) -> dict[str, Any]:
    out = Path(job.out).resolve()
    _check(job, out)
    with open_map(job.run, job.map_changed, job.map_unchanged, feedback) as change_map:
        summary = change_map.summarise()
        feedback.stage(tr("Drawing check points"))
        known = earlier_answers(job.reuse, summary.identity, change_map.grid)
        recorded = read_design(Samples(job.reuse[0])).seed if job.reuse else None
        seed = job.seed if recorded is None else recorded
        strata = Strata(change_map)
        if strata.pixels.sum() < _FEWEST:
            text = tr("{file} has too few pixels outside the training samples to draw check points. Map a larger area.")
            raise InputError(text.format(file=change_map.name))
        feedback.progress(0.5)
        sizes = strata.allocate(strata.suggest(job.precision) if job.count is None else job.count)
        points = draw(strata.strips(), sizes, seed)
        with staged(out.parent, [change_map.name, *job.reuse]) as folder:
            reused = write_points(folder / out.name, points, strata.weights, change_map.grid, summary, seed, known)
    count, expected = int(sizes.sum()), strata.expected_precision(sizes)
    if job.count is None and count == MOST_SUGGESTED and (expected is None or expected > job.precision):
        text = tr("Change is so rare here that {count} points will probably not reach ±{precision} of its area.")
        feedback.warn(text.format(count=count, precision=percent(job.precision)))
    if job.count is not None and count < job.count:
        feedback.warn(tr("The map has room for only {count} check points.").format(count=count))
    table = [
        {"stratum": name, "weight": float(weight), "drawn": int(size)}
        for name, weight, size in zip(NAMES, strata.weights, sizes)
        if size
    ]
    return {"path": str(out), "count": count, "reused": reused, "expected_precision": expected, "strata": table}


def _check(job: CheckpointsJob, out: Path) -> None:
    check_target(out, FIELDS)
    if job.count is not None and not _FEWEST <= job.count <= _MOST:
        raise InputError(tr("Ask for {fewest} to {most} check points.").format(fewest=_FEWEST, most=_MOST))
    if not 0 < job.precision <= 1:
        raise InputError(tr("Give the precision as a share of the changed area, such as 0.2 for ±20%."))
    if job.seed < 0:
        raise InputError(tr("The seed must be 0 or more."))
