"""Make a run's map again from its probabilities."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any, cast

from ..accuracy.training import TrainingPixels
from ..feedback import Feedback
from ..finishing.change import finish_map
from ..jobs.assessment import FinishJob
from ..language import tr
from ..report.writing import write_report
from ..runfolder.files import ASSESSED, FINISHED, REPORTED, files
from ..runfolder.record import read_report, with_assessment, without_assessment
from ..runfolder.schema import Area
from ..runfolder.staging import staged


def run(job: FinishJob, feedback: Feedback) -> dict[str, Any]:
    out = Path(job.run).resolve()
    earlier = read_report(out, of_a_run=True)
    report = without_assessment(earlier)
    threshold = report["model"]["threshold"] if job.finishing.threshold is None else job.finishing.threshold
    same_map = (threshold, job.finishing.min_area_ha) == (
        report["finishing"]["threshold"],
        report["finishing"]["min_area_ha"],
    )
    with staged(out, [job.finishing.zones], (*FINISHED, *REPORTED, *(() if same_map else ASSESSED))) as folder:
        report |= finish_map(folder, job.finishing, threshold, feedback, out)
        report["job"] = {**report.get("job", {}), "finishing": asdict(job.finishing)}
        if report["accuracy"] and not same_map:
            report["accuracy"] |= TrainingPixels(out, report).held_out_figures(threshold)
        if "assessment" in earlier and same_map:
            area = {key: value for key, value in earlier["area"].items() if key.startswith(("changed_", "basis"))}
            report = with_assessment(report, earlier | {"area": cast(Area, area)}, earlier["assessment"])
        elif "assessment" in earlier:
            feedback.warn(tr("The map has changed, so its assessment was removed. Assess it again."))
        report = write_report(folder, report, out, stale=() if same_map else ASSESSED)
    return {"folder": str(out), "report": report, "files": files(out)}
