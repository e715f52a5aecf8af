"""A long-lived worker for small, frequent requests, such as the preview's, which keeps its caches between them."""

from __future__ import annotations

import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...engine.errors import InputError
from ..errors import CancelledError
from ..layers.files import Copy
from .task import explain
from .worker import Worker


@dataclass(frozen=True, eq=False)
class Request:
    command: str
    job: Any
    copies: Sequence[Copy]
    done: Callable[[dict[str, Any]], None]
    failed: Callable[[str], None]
    replaces: bool = True  # whether it supersedes queued requests of the same command


class WarmWorker(QObject):
    """Serves one request at a time, and calls back on the main thread."""

    _answered = pyqtSignal(object, object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.worker: Worker | None = None
        self._waiting: list[Request] = []
        self._current: Request | None = None
        self._thread: threading.Thread | None = None
        self._answered.connect(self._deliver)

    @property
    def idle(self) -> bool:
        return self._current is None

    def ask(self, request: Request) -> None:
        self._waiting = [other for other in self._waiting if not _outdates(request, other)] + [request]
        self._serve_next()

    def stop(self) -> None:
        """End the process and forget all requests. The next one starts another."""
        self._waiting, self._current = [], None
        if self.worker:
            self.worker.close()
            self.worker = None
        if self._thread:
            self._thread.join(2)

    def _serve_next(self) -> None:
        if self._current or not self._waiting:
            return
        request = self._waiting.pop(0)
        try:
            self.worker = self.worker or Worker()
        except InputError as error:
            request.failed(str(error))
            return
        self._current = request
        self._thread = threading.Thread(target=self._serve, args=(self.worker, request), daemon=True)
        self._thread.start()

    def _serve(self, worker: Worker, request: Request) -> None:
        result = problem = None
        try:
            for copy in request.copies:
                copy.write()
            result = worker.run(request.command, request.job)
        except CancelledError:
            return
        except Exception as error:  # an exception that escaped from this thread would crash QGIS
            problem = explain(error)
        with suppress(RuntimeError):  # the plugin has been unloaded
            self._answered.emit(request, result, problem)

    @pyqtSlot(object, object, object)
    def _deliver(self, request: Request, result: dict[str, Any] | None, problem: str) -> None:
        if request is not self._current:
            return
        self._current = None
        outdated = any(_outdates(other, request) for other in self._waiting)
        self._serve_next()
        if result is not None:
            request.done(result)
        elif not outdated:
            request.failed(problem)


def _outdates(newer: Request, older: Request) -> bool:
    return newer.replaces and newer.command == older.command
