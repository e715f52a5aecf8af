"""Keep a monitor's images open between the panel's requests."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path

from ..runfolder.files import STATE_FILE
from ..series.images import Stack
from ..series.state import State, require_state


def opened_series(run: str) -> tuple[State, Stack]:
    """A monitor's state and its images, which are kept until the monitor is updated."""
    file = Path(run) / STATE_FILE
    return _series(run, file.exists() and file.stat().st_mtime_ns)


@lru_cache(maxsize=1)
def _series(run: str, _written: int) -> tuple[State, Stack]:
    state = require_state(Path(run))
    return state, Stack(state.setup.layout, state.used)
