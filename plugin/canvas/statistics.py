"""Each sample's pixel count, and whether cross-validation suggests that it is mislabelled."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.detection import DetectJob, Method
from ...engine.jobs.live import CountsJob
from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..samples.chosen import ChosenSamples
from ..samples.label_raster import LabelRaster
from ..samples.sources import MOST_ROWS, Row
from ..session.state import Session
from .workers import LiveWorkers

_Key = tuple[str, int, str]  # source, feature id and class


class SampleStatistics(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples, workers: LiveWorkers) -> None:
        super().__init__(session)
        self._session, self._chosen, self._workers = session, samples, workers
        self._pixels: dict[_Key, int] | None = None
        self._doubts: dict[_Key, int] = {}
        self.warnings: list[str] = []
        self.acquisitions: dict[str, Any] = {}  # each image's sensor and date, and the warnings about the pair
        self.checking = False
        workers.images_changed.connect(self._forget)
        workers.samples_changed.connect(self._count)

    def samples(self, label: str) -> int:
        unlisted = any(len(each.rows) == MOST_ROWS or isinstance(each, LabelRaster) for each in self._chosen.sources)
        if self._pixels is not None and unlisted:
            return sum(key[2] == label for key in self._pixels)
        return sum(row.label == label for row in self._chosen.rows)

    def pixels(self, label: str) -> int | None:
        """None until they have been counted."""
        return None if self._pixels is None else sum(n for key, n in self._pixels.items() if key[2] == label)

    def pixels_of(self, row: Row) -> int | None:
        return (self._pixels or {}).get((row.source, row.id, row.label))

    def doubt_rank(self, row: Row) -> int | None:
        """0 for the most doubtful sample, and None for one that is not flagged."""
        return self._doubts.get((row.source, row.id, row.label))

    @property
    def doubtful(self) -> list[Row]:
        return [row for row in self._chosen.rows if self.doubt_rank(row) is not None]

    def check(self, quietly: bool = False) -> None:
        """Flag the samples that a model trained without them contradicts."""
        workers = self._workers
        if workers.images is None or self._chosen.obstacle():
            return

        def done(result: dict[str, Any]) -> None:
            self._doubts = {_key(sample): rank for rank, sample in enumerate(result["samples"]) if sample["flagged"]}
            ended("")
            if not quietly and not self._doubts:
                self._session.say(tr("No sample looks doubtful."))

        def ended(problem: str) -> None:
            self.checking = False
            self.changed.emit()
            if problem and not quietly:
                self._session.complain(problem)

        self.checking = True
        self.changed.emit()
        job = DetectJob(workers.images, "", workers.samples, Method(seed=self._session.settings.method.seed))
        workers.ask(workers.models, "doubtful", job, done, ended)

    def _forget(self) -> None:
        self._pixels, self._doubts, self.checking, self.acquisitions = None, {}, False, {}
        self.warnings = [self._workers.problem] if self._workers.problem else []
        self._count()

    def _count(self) -> None:
        workers = self._workers
        self.changed.emit()
        if workers.images is not None:
            samples = () if self._chosen.unreadable() else workers.samples
            workers.ask(workers.pixels, "counts", CountsJob(workers.images, samples), self._counted, self._refused)

    def _counted(self, result: dict[str, Any]) -> None:
        self._pixels = {_key(sample): sample["pixels"] for sample in result["samples"]}
        self.warnings = result["warnings"]
        self.acquisitions = result["acquisitions"]
        self.changed.emit()

    def _refused(self, problem: str) -> None:
        self._pixels, self.warnings = None, [problem]
        self.changed.emit()


def _key(sample: dict[str, Any]) -> _Key:
    return sample["source"], sample["id"], CHANGED if sample["changed"] else UNCHANGED
