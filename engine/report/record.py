"""report.json. The dock reads it too, so this imports nothing heavy."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..language import tr

FORMAT = 1


def read_report(folder: Path) -> dict[str, Any]:
    path = folder / "report.json"
    try:
        report: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
        newer, _ = report["format"] > FORMAT, report["area"]
    except (OSError, ValueError, KeyError, TypeError) as error:
        text = tr("{folder} is not the folder of a finished run. Choose one that holds change.tif and report.json.")
        raise InputError(text.format(folder=folder)) from error
    if newer:
        raise InputError(tr("{file} was written by a newer ChangeScope. Update the plugin.").format(file=path))
    return report
