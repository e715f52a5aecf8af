"""Active learning: a round of the points that are most worth labelling, each answered with one key."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsVectorLayer

from ...engine.jobs.detection import SuggestJob
from ...engine.language import tr, translatable
from ...engine.vectors.classes import UNSURE
from ..actions.detection import Detection
from ..layers import outputs, styles
from ..layers.folders import unused
from ..layers.notes import CORRECTION
from ..layers.points import Points
from ..samples.file import add_correction_field
from ..session.state import Session
from .shown import MapOnShow
from .stepper import ANSWERS, Answer, PointStepper

_ANSWERS = (*ANSWERS[:2], Answer(UNSURE, translatable("Skip"), "S3"))


class Suggestions:
    """The answers join the samples. Spots are chosen from a run's map, so there is a run before and after a round."""

    def __init__(self, session: Session, detection: Detection, shown: MapOnShow) -> None:
        self._session, self._detection, self._shown = session, detection, shown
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
            else:
                self._detection.run(then=self._suggest)

    def _suggest(self) -> None:
        session = self._session
        job = SuggestJob(str(session.run), str(unused(session.folder, "suggested", ".gpkg")))
        session.runner.start(tr("Suggest"), "suggest", job, lambda _: self._add(Path(job.out)))

    def _add(self, path: Path) -> None:
        session = self._session
        layer = outputs.open_vector(path, path.stem)
        styles.style_samples(layer)
        outputs.mark(layer, "answers")
        outputs.add_on_top(session.project, layer)
        session.project.layerTreeRoot().findLayer(layer.id()).setExpanded(False)
        kept = [layer_id for layer_id in session.settings.answers if session.project.mapLayer(layer_id) is not None]
        session.update(answers=(*kept, layer.id()))
        self._walk(layer)

    def _walk(self, layer: QgsVectorLayer) -> None:
        markable = add_correction_field(layer)
        self.stepper = PointStepper(self._session, layer, tr("Suggested spots"), _ANSWERS)
        if markable:
            self.stepper.points.with_answer = partial(self._mark, layer)
        self.stepper.completed.connect(lambda: self._detection.run())
        self.stepper.show()

    def _mark(self, layer: QgsVectorLayer, fid: int, answer: str) -> dict[int, object]:
        """An answer that contradicts the map from which the spots were chosen is a correction."""
        spot = layer.getFeature(fid).geometry()
        mark = None if answer == UNSURE else self._shown.run_contradicts(spot, layer.crs(), answer)
        return {layer.fields().lookupField(CORRECTION): mark}
