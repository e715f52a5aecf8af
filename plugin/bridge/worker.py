"""The separate Python process that runs the engine."""

from __future__ import annotations

import json
import logging
import subprocess
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any

from ...engine.errors import InputError
from ...engine.feedback import Event
from ...engine.language import tr
from ...engine.process import NO_CONSOLE_WINDOW
from ..errors import CancelledError, WorkerError
from ..install.python import worker_environment, worker_python

_SCRIPT = Path(__file__).parents[2] / "engine" / "worker.py"
_POLL_SECONDS = 0.05
_MAX_LOGGED_LINES = 2000  # GDAL can warn about every block of a damaged file
_log = logging.getLogger(__name__)


class Worker:
    """Starts on first use, and runs until `close`, which any thread may call. Call `run` off the main thread."""

    def __init__(self) -> None:
        self._command = [worker_python(), str(_SCRIPT)]
        self._environment = worker_environment()
        self._process: _Process | None = None
        self._lock = threading.Lock()
        self._closed = False
        self._requests = 0

    def __enter__(self) -> Worker:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @property
    def pid(self) -> int | None:
        process = self._process
        return process.popen.pid if process else None

    def run(
        self,
        command: str,
        job: Any,
        listener: Callable[[Event], None] = lambda _: None,
        cancelled: Callable[[], bool] = lambda: False,
    ) -> dict[str, Any]:
        """What the handler of `command` returns for `job`. Raises InputError, WorkerError or CancelledError."""
        process = self._started()
        self._requests += 1
        process.send({"id": self._requests, "command": command, "job": asdict(job)})
        while True:
            if self._closed or cancelled():
                self._stop()
                raise CancelledError
            try:
                event = process.events.get(timeout=_POLL_SECONDS)
            except Empty:
                continue
            if event is None:
                self._stop()
                raise CancelledError if self._closed else process.crash_error()
            if event["event"] == "result":
                return event["value"]
            if event["event"] == "error":
                message = event["message"]
                raise InputError(message) if event.get("bad_input") else WorkerError(message, event.get("details", ""))
            listener(event)

    def close(self) -> None:
        """Kill the process for good. A `run` under way raises CancelledError."""
        self._closed = True
        self._stop()

    def _started(self) -> _Process:
        if self._process and self._process.popen.poll() is not None:
            self._stop()
        with self._lock:
            if self._closed:
                raise CancelledError
            if self._process is None:
                try:
                    self._process = _Process(self._command, self._environment)
                except OSError as error:
                    text = tr('Python could not be started from "{path}": {cause}.')
                    raise WorkerError(text.format(path=self._command[0], cause=error.strerror)) from error
            return self._process

    def _stop(self) -> None:
        with self._lock:
            process, self._process = self._process, None
            if process:
                process.kill()


class _Process:
    """Threads drain both pipes, because Windows cannot poll one and a full one would block the worker."""

    def __init__(self, command: list[str], environment: dict[str, str]) -> None:
        pipe = subprocess.PIPE
        self.popen: Any = subprocess.Popen(  # nosec B603
            command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment, creationflags=NO_CONSOLE_WINDOW
        )
        self.events: SimpleQueue[Event | None] = SimpleQueue()  # None when the process has ended
        self._last_lines: deque[bytes] = deque(maxlen=50)
        self._logger = threading.Thread(target=self._read_log, daemon=True)
        self._logger.start()
        threading.Thread(target=self._read_events, daemon=True).start()

    def send(self, request: dict[str, Any]) -> None:
        with suppress(OSError, ValueError):  # a dead process shows as the end of its events
            self.popen.stdin.write(json.dumps(request).encode() + b"\n")
            self.popen.stdin.flush()

    def kill(self) -> None:
        self.popen.kill()
        with suppress(OSError):
            self.popen.stdin.close()
        with suppress(subprocess.TimeoutExpired):
            self.popen.wait(2)

    def crash_error(self) -> WorkerError:
        self._logger.join(1)
        text = tr(
            "The calculation stopped unexpectedly (code {code}), perhaps for lack of memory. "
            "Earlier results are untouched. Close other programs and run again."
        )
        return WorkerError(text.format(code=self.popen.returncode), b"".join(self._last_lines).decode(errors="replace"))

    def _read_log(self) -> None:
        with self.popen.stderr as lines:
            for number, line in enumerate(lines):
                if number < _MAX_LOGGED_LINES:
                    _log.info("%s", line.decode(errors="replace").rstrip())
                self._last_lines.append(line)

    def _read_events(self) -> None:
        with self.popen.stdout as lines:
            for line in lines:
                try:
                    event = json.loads(line)
                except ValueError:
                    event = None
                if isinstance(event, dict) and "event" in event:
                    self.events.put(event)
                else:
                    self._last_lines.append(line)
        self.events.put(None)
