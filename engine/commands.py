"""Run the command that a job describes."""

from __future__ import annotations

import typing
from importlib import import_module
from typing import Any

from .jobs.serial import from_json
from .monitor import Monitor


def run_command(name: str, job: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Call `run(job, monitor)` of the module `runs.<name>`, with the job that its signature names."""
    run = import_module(f".runs.{name}", __package__).run
    result: dict[str, Any] = run(from_json(typing.get_type_hints(run)["job"], job), monitor)
    return result
