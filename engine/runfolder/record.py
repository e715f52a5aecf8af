"""Read report.json, and add or remove an assessment. The panel uses this too, so it imports nothing heavy."""

from __future__ import annotations

import json
import os
from contextlib import suppress
from pathlib import Path

from ..errors import InputError
from ..language import tr
from .files import PROBABILITY_FILE, REPORT_FILE
from .schema import Assessment, Report

FORMAT = 1


def read_report(folder: Path, of_a_run: bool = False) -> Report:
    """With `of_a_run`, refuse a folder that holds only an assessment."""
    path = folder / REPORT_FILE
    try:
        report: Report = json.loads(path.read_text(encoding="utf-8"))
        newer = report["format"] > FORMAT
        if of_a_run and not newer and not (report["finishing"] and (folder / PROBABILITY_FILE).exists()):
            raise FileNotFoundError
    except (OSError, ValueError, KeyError, TypeError) as error:
        text = tr(
            "{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json."
        )
        raise InputError(text.format(folder=folder)) from error
    if newer:
        raise InputError(tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=path))
    return report


def places(path: str, folder: Path, report: Report) -> list[Path]:
    """Where a file that the report names may be now: where it was, or in the same place relative to the run."""
    found = [Path(path)]
    with suppress(KeyError, ValueError):  # on another drive than the run
        # The report may have been written on Windows and be read elsewhere.
        relative = os.path.relpath(path.replace("\\", "/"), report["job"]["out"].replace("\\", "/"))
        beside = Path(os.path.normpath(folder / relative))
        found = [*found, beside] if relative.startswith("..") else [beside, *found]
    return found


def found_again(path: str, folder: Path, report: Report) -> str:
    """The first of `places` that exists. Empty for none."""
    return next((str(place) for place in places(path, folder, report) if path and os.path.exists(place)), "")  # noqa: PTH110


def with_assessment(report: Report, measured: Report, assessment: Assessment) -> Report:
    """A run's report with measured "accuracy" and "area". What they replace is kept under "assessment"."""
    report = without_assessment(report)
    report.pop("assessment_removed", None)
    area, warnings, notes = report.get("area") or {}, report.get("warnings") or [], report.get("notes") or []
    replaced: Report = {"accuracy": report.get("accuracy"), "area": area, "warnings": warnings, "notes": notes}
    return {
        **report,
        "accuracy": measured["accuracy"],
        "area": area | measured["area"],
        "warnings": list(dict.fromkeys([*warnings, *measured["warnings"]])),
        "notes": list(dict.fromkeys([*notes, *measured["notes"]])),
        "assessment": {**assessment, "replaces": replaced},
    }


def without_assessment(report: Report) -> Report:
    """The report as the run left it."""
    rest = report.copy()
    assessment = rest.pop("assessment", {})
    return rest | assessment.get("replaces", {})
