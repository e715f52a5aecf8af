"""Which Python runs the worker, and with which environment variables."""

from __future__ import annotations

import os

from .host import Host


def worker_python() -> str:
    """The Python for the worker. Raises InputError if there is none."""
    return os.environ.get("CHANGESCOPE_PYTHON") or str(Host().python())


def worker_environment() -> dict[str, str]:
    """The whole environment of the worker."""
    return {**os.environ, "PYTHONUTF8": "1"}


def has_torch() -> bool:
    """Whether the worker's Python can run the networks, as far as is known without starting it."""
    return True
