"""Measure a map against check points or a reference."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..accuracy.changemap import open_map
from ..accuracy.checking import check
from ..accuracy.comparison import compare
from ..accuracy.pointfile import designs, field_values
from ..errors import InputError
from ..feedback import Feedback
from ..finishing.keeping import staged_run
from ..jobs.assessment import AssessJob
from ..language import tr
from ..report.writing import write_report
from ..runfolder.files import ASSESSED, PROBABILITY_FILE, REPORTED, files, spare_other_files
from ..runfolder.record import with_assessment
from ..samples.classified import name_of


def run(job: AssessJob, feedback: Feedback) -> dict[str, Any]:
    out, source = Path(job.out).resolve(), job.reference
    with open_map(job.map, job.map_changed, job.map_unchanged, feedback) as change_map:
        if (out / PROBABILITY_FILE).exists() and not out.samefile(change_map.folder):
            text = tr("{folder} holds another run, whose report would be lost. Choose another output folder.")
            raise InputError(text.format(folder=job.out))
        with staged_run(out, [job.map, source.path], (*REPORTED, *ASSESSED), feedback) as folder:
            spare_other_files(out, (*REPORTED, *ASSESSED))
            summary = change_map.summarise()
            feedback.stage(tr("Measuring the accuracy"))
            if designs(source):
                measured = check(change_map, summary, source, feedback)
            else:
                if field_values(source, "stratum"):
                    text = tr("{file} has strata but no sampling design, so its points are not weighted by area.")
                    feedback.warn(text.format(file=name_of(source)))
                measured = {"accuracy": compare(change_map, source, folder, feedback), "area": {}}
            measured |= {
                "area": summary.area | measured["area"],
                "warnings": feedback.warnings,
                "notes": feedback.notes,
            }
            earlier = change_map.report or {"command": "assess", "job": asdict(job)}
            report = with_assessment(earlier, measured, {"job": asdict(job)})
            report = write_report(folder, report, change_map.folder, stale=ASSESSED)
    messages = [text for text in feedback.warnings if text not in report["warnings"]]  # of edited files that were kept
    return {"folder": str(out), "report": report, "files": files(out), "messages": messages}
