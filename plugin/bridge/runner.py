"""Runs the panel's long commands, one at a time."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.language import tr
from ..connections import Connections
from ..layers.files import Copy
from .task import EngineTask


class Runner(QObject):
    busy_changed = pyqtSignal()
    reported = pyqtSignal(object)  # a Feedback event
    failed = pyqtSignal(str)
    cancelled = pyqtSignal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.task: EngineTask | None = None
        self._connections = Connections()

    @property
    def busy(self) -> bool:
        return self.task is not None

    def start(
        self,
        title: str,
        command: str,
        job: Any,
        done: Callable[[dict[str, Any]], None],
        copies: Sequence[Copy] = (),
        ended: Callable[[], None] | None = None,
    ) -> None:
        """Call `done` with the result on success, and then `ended` whatever happened."""
        try:
            if self.busy:
                raise InputError(tr("Wait for the running task, or cancel it."))
            self.task = task = EngineTask(title, command, job, copies)
        except InputError as error:
            self.failed.emit(str(error))
            if ended:
                ended()
            return

        def end(then: Callable[..., None], *values: Any) -> None:
            self._release()
            try:
                then(*values)
            except InputError as error:
                self.failed.emit(str(error))
            if ended:
                ended()

        self._connections.add(self.reported.emit, task.reported)
        self._connections.add(lambda result: end(done, result), task.succeeded)
        self._connections.add(lambda message: end(self.failed.emit, message), task.failed)
        self._connections.add(lambda: end(self.cancelled.emit), task.stopped)
        self.busy_changed.emit()
        QgsApplication.taskManager().addTask(task)

    def cancel(self) -> None:
        if self.task:
            self.task.cancel()

    def abandon(self) -> None:
        """Kill the task, and disconnect from its signals."""
        if task := self.task:
            self._release()
            task.worker.close()
            task.cancel()
            task.waitForFinished(2000)  # its thread must not outlive the last reference to it

    def _release(self) -> None:
        self._connections.disconnect()
        self.task = None
        self.busy_changed.emit()
