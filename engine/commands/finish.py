"""Make a run's map again from its probabilities."""

from __future__ import annotations

from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, cast

from ..accuracy.training import TrainingPixels
from ..feedback import Feedback
from ..finishing.carrying import REVIEW, carry_over
from ..finishing.change import finish_map
from ..finishing.keeping import as_traced, staged_run
from ..jobs.assessment import FinishJob
from ..language import tr
from ..rasters.files import grid_of, open_raster
from ..report.writing import write_report
from ..runfolder.files import ASSESSED, CHANGE_FILE, FINISHED, POLYGONS_FILE, REPORTED, files, is_monitored
from ..runfolder.record import read_report, with_assessment, without_assessment
from ..runfolder.schema import Area, Report, SeriesSummary


def run(job: FinishJob, feedback: Feedback) -> dict[str, Any]:
    out = Path(job.run).resolve()
    earlier = read_report(out, of_a_run=True)
    report = without_assessment(earlier)
    threshold = report["model"]["threshold"] if job.finishing.threshold is None else job.finishing.threshold
    same_map = (threshold, job.finishing.min_area_ha) == (
        report["finishing"]["threshold"],
        report["finishing"]["min_area_ha"],
    )
    finishing = replace(job.finishing, polygons=True) if job.carry_over else job.finishing
    replaces = (*FINISHED, *REPORTED, *(() if same_map else ASSESSED))
    said: list[str] = []
    with staged_run(out, [finishing.zones], replaces, feedback, carried_from=Path(job.carry_over).name) as folder:
        report |= finish_map(folder, finishing, threshold, feedback, out)
        report["job"] = {**report.get("job", {}), "finishing": asdict(finishing)}
        if is_monitored(out):
            report["series"] = _date_again(out, folder, report, feedback)
        if job.carry_over:
            said = _carry_over(job, folder, feedback)
        if report["accuracy"] and not same_map:
            report["accuracy"] |= TrainingPixels(out, report).held_out_figures(threshold)
        if "assessment" in earlier and same_map:
            area = {key: value for key, value in earlier["area"].items() if key.startswith(("changed_", "basis"))}
            report = with_assessment(report, earlier | {"area": cast(Area, area)}, earlier["assessment"])
        elif "assessment" in earlier:
            feedback.warn(tr("The map has changed, so its assessment was removed. Assess it again."))
            report["assessment_removed"] = True
        report = write_report(folder, report, out, stale=() if same_map else ASSESSED)
    messages = [text for text in feedback.warnings if text not in said] + said
    return {"folder": str(out), "report": report, "files": files(out), "messages": messages}


def _date_again(out: Path, folder: Path, report: Report, feedback: Feedback) -> SeriesSummary:
    from ..series.reporting import finish_series  # slow to import, and a two-date run does not need it
    from ..series.state import Store, require_state

    state = require_state(out)
    return finish_series(folder, out, out, state, Store(state, out), report, feedback)


def _carry_over(job: FinishJob, folder: Path, feedback: Feedback) -> list[str]:
    """Returns what it has told the user."""
    feedback.stage(tr("Carrying over your edits"))
    edited, grid = Path(job.carry_over).resolve(), grid_of(open_raster(str(folder / CHANGE_FILE)))
    with as_traced(edited) as original:
        counts = carry_over(Path(job.unsaved_copy or edited), original, folder / POLYGONS_FILE, grid)
    text = tr("Your edits were carried over. Polygons deleted: {deleted}; drawn: {drawn}; with values: {annotated}.")
    said = [text.format(**counts)]
    feedback.note(said[0])
    if counts["to_review"]:
        text = tr('Polygons that need another look are marked in the field "{field}": {count}.')
        said.append(text.format(field=REVIEW, count=counts["to_review"]))
        feedback.warn(said[1])
    return said
