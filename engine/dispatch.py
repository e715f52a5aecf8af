"""Find and call the handler of a command by its name."""

from __future__ import annotations

import typing
from importlib import import_module
from types import ModuleType
from typing import Any

from .feedback import Feedback
from .jobs.serial import from_json
from .process import advising_on_gdal

_LIVE = ("counts", "doubtful", "grow", "magnitude", "preview", "spectra", "stretch", "viewable")


def command(name: str) -> ModuleType:
    """The module `commands.<name>` or `live.<name>`, which has `run(job, feedback)`."""
    with advising_on_gdal():
        return import_module(f".{'live' if name in _LIVE else 'commands'}.{name}", __package__)


def run_command(name: str, job: dict[str, Any], feedback: Feedback) -> dict[str, Any]:
    """Run a command on a job in JSON, of the kind that its signature names."""
    run = command(name).run
    result: dict[str, Any] = run(from_json(typing.get_type_hints(run)["job"], job), feedback)
    return result
