"""One command of the engine, as a task in QGIS's task manager."""

from __future__ import annotations

import traceback
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsMessageLog, QgsTask
from qgis.PyQt.QtCore import pyqtSignal, pyqtSlot

from ...engine.errors import InputError
from ...engine.feedback import Event
from ...engine.language import tr
from ..errors import CancelledError, WorkerError
from ..layers.files import LayerCopy
from .worker import Worker


def explain(error: Exception) -> str:
    """One line for the user. What only a developer can use goes to QGIS's log."""
    if isinstance(error, InputError):
        return str(error)
    details = "".join(traceback.format_exception(type(error), error, error.__traceback__))
    if isinstance(error, WorkerError) and error.details:
        details = error.details
    QgsMessageLog.logMessage(details, "ChangeScope", Qgis.MessageLevel.Warning, False)
    return str(error) + "\n" + tr("Details are in the Log Messages panel.")


class EngineTask(QgsTask):
    """Supervises a worker of its own. Signals come on the main thread, and last `succeeded`, `failed` or `stopped`."""

    reported = pyqtSignal(object)  # a Feedback event
    succeeded = pyqtSignal(object)  # the command's result
    failed = pyqtSignal(str)
    stopped = pyqtSignal()
    _heard = pyqtSignal(object)

    def __init__(self, title: str, command: str, job: Any, copies: Sequence[LayerCopy] = ()) -> None:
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
        except Exception as error:  # one that escaped from this thread would take QGIS down
            self._error = explain(error)
        return True  # or QGIS would add its own, vaguer, message of failure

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
        """Only a declared slot may be called across threads. PyQt would call any other even after it is collected."""
        self.reported.emit(event)
