"""Find out, before Run is clicked, how long the chosen network would take on the CPU."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.detection import DetectJob
from ..actions.detection import Detection
from ..bridge.warm import WarmWorker
from ..connections import Deferred
from ..install.python import has_torch
from ..samples.chosen import ChosenSamples
from ..session.state import Session
from .workers import LiveWorkers


class Seconds(NamedTuple):
    training: float
    mapping: float


class Estimate(QObject):
    """It has a worker of its own, so that the preview never waits for PyTorch to load. A run ends that worker."""

    changed = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples, workers: LiveWorkers, detection: Detection) -> None:
        super().__init__(session)
        self.seconds: Seconds | None = None  # None for a GPU, for a model that is no network, and until it is known
        self.worker = WarmWorker(self)
        self._session, self._samples, self._workers, self._detection = session, samples, workers, detection
        self._job: DetectJob | None = None
        self._asking = Deferred(self, self._ask, 700)
        session.changed.connect(self._follow)
        session.runner.busy_changed.connect(self._follow_task)
        workers.images_changed.connect(self._start_over)
        workers.samples_changed.connect(self._asking.schedule)

    def close(self) -> None:
        self._asking.stop()
        self.worker.stop()

    def _wanted(self) -> DetectJob | None:
        chosen, images = self._session.settings, self._workers.images
        if images is None or not self._detection.entry.network or not has_torch():
            return None
        return DetectJob(images, "", method=chosen.method, resources=chosen.resources, explain=chosen.explain)

    def _start_over(self) -> None:
        self.worker.stop()
        self._job = None
        self._show(None)
        self._follow()

    def _follow(self) -> None:
        if (job := self._wanted()) != self._job:
            self._job = job
            self._show(None)
            if job is None:
                self.worker.stop()
            else:
                self._asking.schedule()

    def _follow_task(self) -> None:
        if self._session.runner.busy:
            self.worker.stop()
        elif self.seconds is None:
            self._asking.schedule()

    def _ask(self) -> None:
        job, workers = self._job, self._workers
        if job is None or self._session.runner.busy:
            return

        def done(result: dict[str, Any]) -> None:
            if job == self._job:
                self._show(Seconds(**result) if result else None)

        samples = () if self._samples.unreadable() else workers.samples
        # A failure needs no message here: Run meets the same one, and reports it.
        workers.ask(self.worker, "estimate", replace(job, samples=samples), done, lambda _: done({}))

    def _show(self, seconds: Seconds | None) -> None:
        self.seconds = seconds
        self.changed.emit()
