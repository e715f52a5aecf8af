"""Share a large pair's tiles with further processes on this machine.

The threads of one Python process take turns between NumPy's calls, so two of them map only about 1.5 times as fast
as one. Processes do not wait for each other.
"""

from __future__ import annotations

import json
import logging
import subprocess  # nosec B404
import sys
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..jobs.detection import TilesJob
from ..pairs.pair import Pair
from ..process import NO_CONSOLE_WINDOW
from ..rasters.grid import Window
from .orders import job_for, take_answer
from .prediction import Mapper
from .scores import Scores
from .tiles import LEAST_MB

_WORK_FOR_A_PROCESS = 1.5e8  # values: about a second, where starting one takes half of that
_FEATURES_AS_BANDS = 40  # a pixel's features take as long as reading and reducing this many bands
_LARGEST_BLOCK = 512 * 512  # pixels; larger ones need the whole budget's cache, and threads decode them side by side
_MOST_TILES_AT_ONCE = 8  # for each thread
_WORKER = Path(__file__).parents[1] / "worker.py"
_log = logging.getLogger(__name__)


def processes_for(pair: Pair, memory_mb: int, threads: int) -> int:
    """How many processes, this one included, the pair is worth and the budget allows."""
    # Inside QGIS or another host, the executable is that program.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return 1
    if pair.block_size[0] * pair.block_size[1] > _LARGEST_BLOCK:
        return 1
    work = pair.grid.window.pixels * (len(pair.before.bands) + len(pair.after.bands) + _FEATURES_AS_BANDS)
    most = max(1, min(memory_mb // LEAST_MB, int(work / _WORK_FOR_A_PROCESS)))
    return next(count for count in range(most, 0, -1) if threads % count == 0)


def map_in_processes(
    count: int, order: str, mapper: Mapper, tiles: Sequence[Window], scores: Scores, done: Callable[[int], None]
) -> None:
    """As `Mapper.map`. What another process fails to do, this one does, and so meets and explains the cause itself."""
    shares, threads = _Shares(tiles, count), mapper.layout.threads
    finished: list[int] = []
    failed: list[Window] = []

    def drive(number: int, worker: _Worker) -> None:
        while batch := shares.take(number, threads):
            if (answer := worker.ask(job_for(order, batch))) is None:
                failed.extend(batch)
                return
            finished.append(take_answer(answer, mapper.pair))

    def report(own: int = 0) -> None:
        done(own + sum(finished.pop() for _ in range(len(finished))))

    with ThreadPoolExecutor(count - 1) as pool, ExitStack() as workers:
        driven = []
        for number in range(1, count):
            with suppress(OSError):
                worker = _Worker()
                workers.callback(worker.stop)
                driven.append(pool.submit(drive, number, worker))
        while batch := shares.take(0, threads):
            mapper.map(batch, scores, report)
        for future in driven:
            future.result()
    report()
    mapper.map(failed, scores, done)


class _Shares:
    """Each process has a run of neighbouring tiles. One that has done its own takes half of the longest run left.

    Two neighbours work towards each other, so that what one takes over usually borders on what it has just read.
    """

    def __init__(self, tiles: Sequence[Window], count: int) -> None:
        self._runs = [list(tiles[len(tiles) * n // count : len(tiles) * (n + 1) // count]) for n in range(count)]
        for run in self._runs[1::2]:
            run.reverse()
        self._lock = threading.Lock()

    def take(self, number: int, threads: int) -> list[Window]:
        """The next few tiles, or none when all are taken. They grow fewer, so that the processes end together."""
        with self._lock:
            run = self._runs[number]
            if not run:
                longest = max(self._runs, key=len)
                run[:], longest[len(longest) // 2 :] = longest[len(longest) // 2 :][::-1], []
            size = threads * max(1, min(_MOST_TILES_AT_ONCE, len(run) // (8 * threads)))
            batch, run[:size] = run[:size], []
            return batch


class _Worker:
    """The process that QGIS also uses. It ends by itself if this one is killed, since its input then closes."""

    def __init__(self) -> None:
        self._process: Any = subprocess.Popen(  # nosec B603
            [sys.executable, str(_WORKER)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=NO_CONSOLE_WINDOW,
        )

    def ask(self, job: TilesJob) -> Any:
        """The answer, or None if the process failed."""
        event: dict[str, Any] = {}
        with suppress(OSError, ValueError):
            self._process.stdin.write(json.dumps({"command": "tiles", "job": asdict(job)}).encode() + b"\n")
            self._process.stdin.flush()
            while event.get("event") not in ("result", "error"):
                event = json.loads(self._process.stdout.readline())
        if event.get("event") != "result":
            _log.info("A mapping process has stopped: %s", event.get("details", "it gave no answer"))
        return event.get("value")

    def stop(self) -> None:
        self._process.kill()
        with suppress(OSError):
            self._process.stdin.close()  # On Windows, a venv's python.exe only launches the process that works.
        self._process.wait()
        self._process.stdout.close()
