"""Active learning: a round of the points that are most worth labelling, each answered with one key."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsVectorLayer

from ...engine.jobs.detection import SuggestJob
from ...engine.language import tr, translatable
from ...engine.vectors.classes import UNSURE
from ..actions.detection import Detection
from ..layers import outputs, styles
from ..layers.folders import unused
from ..layers.points import Points
from ..session.state import Session
from .stepper import ANSWERS, Answer, PointStepper

_ANSWERS = (*ANSWERS[:2], Answer(UNSURE, translatable("Skip"), "S3"))


class Suggestions:
    """The answers join the samples. Spots are chosen from a run's map, so there is a run before and after a round."""

    def __init__(self, session: Session, detection: Detection) -> None:
        self._session, self._detection = session, detection
        self.stepper: PointStepper | None = None

    def start(self) -> None:
        """Resume an unfinished round, or else begin a new one."""
        session = self._session
        last = session.layer(session.settings.answers[-1]) if session.settings.answers else None
        with session.guarded():
            if self.stepper is not None and self.stepper.isVisible():
                self.stepper.activateWindow()
            elif last is not None and Points(last).open:
                self._walk(last)
            elif self._detection.up_to_date:
                self._suggest()
            else:
                self._detection.run(then=self._suggest)

    def _suggest(self) -> None:
        session = self._session
        job = SuggestJob(str(session.run), str(unused(session.folder, "suggested", ".gpkg")))
        session.runner.start(tr("Suggest"), "suggest", job, lambda _: self._add(Path(job.out)))

    def _add(self, path: Path) -> None:
        session = self._session
        layer = outputs.open_vector(path, path.stem)
        styles.style_samples(layer, points=True)
        outputs.mark(layer, "answers")
        outputs.add_on_top(session.project, layer)
        session.project.layerTreeRoot().findLayer(layer.id()).setExpanded(False)
        kept = [layer_id for layer_id in session.settings.answers if session.project.mapLayer(layer_id) is not None]
        session.update(answers=(*kept, layer.id()))
        self._walk(layer)

    def _walk(self, layer: QgsVectorLayer) -> None:
        self.stepper = PointStepper(self._session, layer, tr("Suggested spots"), _ANSWERS)
        self.stepper.completed.connect(lambda: self._detection.run())
        self.stepper.show()
