"""Installing, removing or trying a Python, as a task in QGIS's task manager."""

from __future__ import annotations

import logging
import time
from collections.abc import Callable
from typing import Any

from qgis.core import QgsTask
from qgis.PyQt.QtCore import pyqtSignal

from ...bridge.task import explain
from ...errors import CancelledError
from ...install.programs import Runner, Stage
from ...install.proxy import proxy_variables

_SECONDS_BETWEEN_MEASURES = 2.0
_log = logging.getLogger(__name__)


class InstallTask(QgsTask):
    """Calls `work` off the main thread. One of `succeeded`, `failed` and `stopped` comes last, as with EngineTask."""

    logged = pyqtSignal(str)
    began = pyqtSignal(str)  # the title of a stage
    succeeded = pyqtSignal(object)  # what `work` returned
    failed = pyqtSignal(str)
    stopped = pyqtSignal()

    def __init__(self, title: str, work: Callable[[Runner], Any]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel)
        self._work = work
        self._stage: Stage | None = None
        self._runner = Runner(log=self._record, cancelled=self._poll, variables=proxy_variables(), begin=self._begin)
        self._measured = time.monotonic()
        self._outcome: tuple[Any, ...] = (self.stopped,)

    def run(self) -> bool:
        try:
            self._outcome = (self.succeeded, self._work(self._runner))
        except CancelledError:
            return False
        except Exception as error:  # an exception that escaped from this thread would crash QGIS
            self._outcome = (self.failed, explain(error))
        return True

    def finished(self, _: bool) -> None:
        signal, *values = self._outcome
        signal.emit(*values)

    def _record(self, line: str) -> None:
        _log.info("%s", line)
        self.logged.emit(line)

    def _begin(self, stage: Stage) -> None:
        self._stage = stage
        self.setProgress(0)
        self.began.emit(stage.title)

    def _poll(self) -> bool:
        if self._stage and time.monotonic() - self._measured > _SECONDS_BETWEEN_MEASURES:
            self.setProgress(max(self.progress(), min(95.0, 100 * self._stage.share_done())))
            self._measured = time.monotonic()
        return bool(self.isCanceled())
