"""report.json. The dock reads it too, so this imports nothing heavy."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..language import tr

FORMAT = 1
_ASSESSED = ("accuracy", "area", "warnings", "notes")


def read_report(folder: Path, of_a_run: bool = False) -> dict[str, Any]:
    """With `of_a_run`, refuse a folder that holds only an assessment."""
    path = folder / "report.json"
    try:
        report: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
        newer = report["format"] > FORMAT
        if of_a_run and not newer and not (report["finishing"] and (folder / "probability.tif").exists()):
            raise FileNotFoundError
    except (OSError, ValueError, KeyError, TypeError) as error:
        text = tr(
            "{folder} is not the folder of a finished run. Choose one that holds probability.tif and report.json."
        )
        raise InputError(text.format(folder=folder)) from error
    if newer:
        raise InputError(tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=path))
    return report


def with_assessment(report: dict[str, Any], measured: dict[str, Any], assessment: dict[str, Any]) -> dict[str, Any]:
    """A run's report with measured "accuracy" and "area". What they replace is kept under "assessment"."""
    report = without_assessment(report)
    earlier = {key: report.get(key) for key in _ASSESSED}
    said = {key: list(dict.fromkeys([*report.get(key, []), *measured[key]])) for key in ("warnings", "notes")}
    area = {**report.get("area", {}), **measured["area"]}
    return {**report, **measured, **said, "area": area, "assessment": {**assessment, "replaces": earlier}}


def without_assessment(report: dict[str, Any]) -> dict[str, Any]:
    """The report as the run left it."""
    rest = {key: value for key, value in report.items() if key != "assessment"}
    return {**rest, **report.get("assessment", {}).get("replaces", {})}
