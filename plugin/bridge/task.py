"""One command of the engine, as a task in QGIS's task manager."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsTask
from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot

from ...engine.errors import InputError
from ...engine.feedback import Event
from ...engine.language import tr
from ..errors import CancelledError, WorkerError
from ..layers.files import Copy
from .worker import Worker

_log = logging.getLogger(__name__)


def explain(error: Exception) -> str:
    """A message for the user. The traceback goes to the log."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, WorkerError) and error.details:
        _log.error("%s\n%s", error, error.details)
    else:
        _log.error("%s", error, exc_info=error)
    return str(error) + "\n" + tr("Details are in the Log Messages panel.")


class EngineTask(QgsTask):
    """Supervises its own worker. Signals come on the main thread; the last is `succeeded`, `failed` or `stopped`."""

    reported = pyqtSignal(object)  # a Feedback event
    succeeded = pyqtSignal(object)  # the command's result
    failed = pyqtSignal(str)
    stopped = pyqtSignal()
    _heard = pyqtSignal(object)

    def __init__(self, title: str, command: str, job: Any, copies: Sequence[Copy] = ()) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self.worker = Worker()
        self._command, self._job, self._copies = command, job, copies
        self._result: dict[str, Any] | None = None
        self._error: str | None = None
        self._heard.connect(self._pass_on)

    def run(self) -> bool:
        try:
            with self.worker:
                for copy in self._copies:
                    copy.write()
                self._result = self.worker.run(self._command, self._job, self._report, self.isCanceled)
        except CancelledError:
            return False
        except Exception as error:  # an exception that escaped from this thread would crash QGIS
            self._error = explain(error)
        return True  # False would make QGIS show its own, vaguer, failure message

    def finished(self, _: bool) -> None:
        self._copies = ()
        if self._result is not None:
            self.succeeded.emit(self._result)
        elif self._error is not None:
            self.failed.emit(self._error)
        else:
            self.stopped.emit()

    def _report(self, event: Event) -> None:
        if event["event"] == "progress":
            self.setProgress(min(99.0, 100 * event["fraction"]))
        self._heard.emit(event)

    @pyqtSlot(object)
    def _pass_on(self, event: Event) -> None:
        """Re-emit on the main thread. PyQt would call an undeclared slot even after its object is garbage-collected."""
        self.reported.emit(event)
