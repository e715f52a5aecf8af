"""Run the command that a job describes."""

from __future__ import annotations

import os
import typing
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any

from .errors import InputError
from .jobs.serial import from_json
from .language import tr
from .monitor import Monitor

_THREADS = "OMP_NUM_THREADS"


def prepare_process() -> None:
    """Set up a process of our own, before it imports numpy."""
    # Our threads each take a tile. If the linear algebra library spread each of them too, all would be slower.
    for variable in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")


@contextmanager
def limited_threads(threads: int | None) -> Iterator[None]:
    """Hold torch to this many cores, if it is first imported here: that is when it reads the limit."""
    earlier = os.environ.get(_THREADS)
    if threads:
        os.environ[_THREADS] = str(threads)
    try:
        yield
    finally:
        os.environ.pop(_THREADS, None)
        if earlier is not None:
            os.environ[_THREADS] = earlier


@contextmanager
def advising_on_gdal() -> Iterator[None]:
    """pip cannot bring GDAL's bindings along, so say how to get them."""
    try:
        yield
    except ModuleNotFoundError as error:
        if error.name != "osgeo":
            raise
        text = tr(
            'ChangeScope needs GDAL\'s Python bindings. Use the Python of QGIS, or run "conda install gdal", '
            'or "apt-get install python3-gdal" and make the venv with --system-site-packages.'
        )
        raise ImportError(text) from error


def command(name: str) -> ModuleType:
    """The module `runs.<name>`, which has `run(job, monitor)`."""
    with advising_on_gdal():
        return import_module(f".runs.{name}", __package__)


def run_command(name: str, job: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """Run a command on a job in JSON, of the kind that its signature names."""
    run = command(name).run
    result: dict[str, Any] = run(from_json(typing.get_type_hints(run)["job"], job), monitor)
    return result


def explain_failure(error: Exception) -> str:
    """One line for the user."""
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or lower the memory budget, and run again.")
    text = str(error) if isinstance(error, (InputError, ImportError)) else f"{type(error).__name__}: {error}"
    return " ".join(text.splitlines())
