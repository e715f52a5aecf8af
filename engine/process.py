"""Set up the process that runs the engine, and explain its failures in one line."""

from __future__ import annotations

import atexit
import ctypes
import gc
import os
import subprocess  # nosec B404
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from .errors import InputError
from .language import tr

NO_CONSOLE_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)  # for child processes on Windows
_THREADS = "OMP_NUM_THREADS"
_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD, _M_ARENA_MAX = -1, -3, -8  # from malloc.h


def prepare_process() -> None:
    """Set up the worker or the command line. Call this before numpy is imported."""
    # Tiles are already mapped in parallel threads, so threads inside BLAS would oversubscribe the cores.
    for variable in ("OPENBLAS_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    gc.set_threshold(100_000)  # imports make many objects and little garbage, so frequent collections only slow them
    atexit.register(gc.freeze)  # Outputs are closed by then, and a last collection would take a tenth of a second.
    if sys.platform == "linux" and hasattr(libc := ctypes.CDLL(None), "mallopt"):
        # Otherwise glibc returns each tile's arrays to the system, which has to clear them again for the next tile.
        libc.mallopt(_M_MMAP_THRESHOLD, 32 << 20)
        libc.mallopt(_M_TRIM_THRESHOLD, 256 << 20)
        libc.mallopt(_M_ARENA_MAX, 1)  # so that threads reuse what training has freed


def cores() -> int:
    """How many processor cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def limited_threads(threads: int | None) -> Iterator[None]:
    """Limit torch's threads. torch reads the limit when it is first imported, which must happen inside this block."""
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
    """Turn a missing `osgeo` module into advice, because pip cannot install GDAL's bindings as a dependency."""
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


def explain_failure(error: Exception) -> str:
    """One line for the user."""
    if isinstance(error, MemoryError):
        return tr("The computer ran out of memory. Close other programs, or lower the memory budget, and run again.")
    text = str(error) if isinstance(error, (InputError, ImportError)) else f"{type(error).__name__}: {error}"
    return " ".join(text.splitlines())
