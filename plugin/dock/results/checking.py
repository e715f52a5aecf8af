"""Draw check points, and answer them one by one."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QMessageBox, QPushButton, QSpinBox

from ....engine.errors import InputError
from ....engine.jobs.assessment import CheckpointsJob
from ....engine.language import tr
from ....engine.runfolder.files import CHECK_POINTS_NAME
from ...actions.jobs import images_obstacle
from ...canvas.stepper import PointStepper
from ...layers import outputs, styles
from ...layers.files import raster_source
from ...layers.points import Points
from ...session.state import Session
from ...widgets.controls import Fold, row, show_text, text_label

_ROLE = "checkpoints"


class Checking(Fold):
    """The points live in the run's folder, so work goes on from there even if the project was not saved."""

    def __init__(self, session: Session, assess: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__(tr("Check points"))
        self._session, self._assess = session, assess
        self.stepper: PointStepper | None = None
        self._run: Path | None = None
        self._counts: dict[Path, tuple[int, int]] = {}  # of the points that are open, and of all
        self.count, self.margin = QSpinBox(), QSpinBox()
        self.count.setRange(0, 10_000)
        self.count.setSingleStep(50)
        self.count.setSpecialValueText(tr("Enough for a margin"))
        self.count.setValue(300)
        self.margin.setRange(1, 100)
        self.margin.setPrefix("± ")
        self.margin.setSuffix(" %")
        self.margin.setValue(round(100 * CheckpointsJob.precision))
        self.draw, self.answer, self.assess = (QPushButton(text) for text in (tr("Draw"), tr("Answer"), tr("Assess")))
        self.status = text_label()
        add = self.body.add
        add(
            "",
            text_label(
                tr("Answer random points to get the real accuracy, and the area with its interval."), muted=True
            ),
        )
        add(tr("Points"), self.count, tr("Set it to 0 to choose a margin instead."))
        add(tr("Margin"), self.margin, tr("Half the 95% interval, as a share of the changed area."))
        add("", self.status)
        add("", row(self.draw, self.answer, self.assess))
        self.count.valueChanged.connect(lambda _: self.refresh())
        self.draw.clicked.connect(self._draw)
        self.answer.clicked.connect(self._answer)
        self.assess.clicked.connect(self._assess_points)
        self.set_open(True)

    def refresh(self) -> None:
        session, file = self._session, self._file()
        if session.run != self._run:
            self._run = session.run
            self.close_stepper()
        self.setVisible(session.run is not None)
        self.body.setEnabled(not session.runner.busy)
        for widget in (self.margin, self.form.labelForField(self.margin)):
            widget.setVisible(self.count.value() == 0)
        if file and file not in self._counts:
            self._count(file, outputs.open_vector(file, ""))
        waiting, total = self._counts[file] if file else (0, 0)
        text = tr("{answered} of {total} points are answered.").format(answered=total - waiting, total=total)
        show_text(self.status, text if total else "")
        self.answer.setEnabled(total > 0)
        self.assess.setEnabled(total > 0)

    def close_stepper(self) -> None:
        if self.stepper is not None:
            self.stepper.reject()

    def _file(self) -> Path | None:
        """The last that was drawn for the run."""
        files = self._session.run.glob(f"{CHECK_POINTS_NAME}-*.gpkg") if self._session.run else ()
        numbered = {int(number): file for file in files if (number := file.stem.rpartition("-")[2]).isdecimal()}
        return numbered[max(numbered)] if numbered else None

    def _count(self, file: Path, layer: QgsVectorLayer) -> None:
        points = Points(layer) if layer.isValid() and layer.fields().lookupField("class") >= 0 else None
        self._counts[file] = (points.open, points.total) if points else (0, 0)

    def _layer(self) -> QgsVectorLayer:
        session, file = self._session, self._file()
        if file is None or session.run is None:
            raise InputError(tr("Draw check points first."))
        ours = (layer for layer in session.project.mapLayers().values() if outputs.role_of(layer) == _ROLE)
        layer = next((layer for layer in ours if Path(layer.source().split("|")[0]) == file), None)
        if layer is None:
            layer = outputs.open_vector(file, f"{tr('Check points')} {file.stem.rpartition('-')[2]}")
            styles.style_samples(layer)
            # Hidden, since points over the change layer would give away the map's verdict.
            outputs.add_to_run(session.project, session.run, layer, _ROLE, visible=False)
        self._count(file, layer)
        return layer

    def _draw(self) -> None:
        session, run = self._session, self._session.run
        if run is None:
            return
        last = self._file()
        if last and not self._may_start_again(last):
            return
        number = int(last.stem.rpartition("-")[2]) + 1 if last else 1
        out = run / f"{CHECK_POINTS_NAME}-{number}.gpkg"
        job = CheckpointsJob(str(run), str(out), self.count.value() or None, self.margin.value() / 100, number - 1)

        def done(outcome: dict[str, Any]) -> None:
            if outcome["expected_precision"] is not None:
                text = tr("Expect a margin of roughly ±{margin} of the changed area.")
                session.say(text.format(margin=f"{outcome['expected_precision']:.0%}"))
            self._answer()

        self.close_stepper()
        session.runner.start(tr("Drawing check points"), "checkpoints", job, done, ended=self.refresh)

    def _may_start_again(self, file: Path) -> bool:
        waiting, total = self._counts.get(file, (0, 0))
        if waiting == total:
            return True
        text = tr("Start a new set of check points? The answered ones stay in their own layer, and are not mixed in.")
        return bool(QMessageBox.question(self, tr("Check points"), text) == QMessageBox.StandardButton.Yes)

    def _answer(self) -> None:
        self.close_stepper()
        with self._session.guarded():
            layer = self._layer()
            _require_images_of_run(self._session)
            self.stepper = stepper = PointStepper(self._session, layer, tr("Check points"))
            file = Path(layer.source().split("|")[0])

            def answered() -> None:
                self._counts[file] = stepper.points.open, stepper.points.total
                self.refresh()

            stepper.answered.connect(answered)
            stepper.completed.connect(self._assess_points)
            stepper.show()
        self.refresh()

    def _assess_points(self) -> None:
        with self._session.guarded():
            self._assess(self._layer())


def _require_images_of_run(session: Session) -> None:
    """Answers that were given on another pair would look right, and be worthless."""
    if obstacle := images_obstacle(session):
        raise InputError(obstacle)
    used = [session.report["job"]["images"][date] for date in ("before", "after")]
    for layer, source in zip((session.before, session.after), used):
        shown, made_from = Path(raster_source(layer)), Path(source)
        still_there = made_from.is_absolute() and made_from.is_file() and shown.is_file()
        if not (shown.samefile(made_from) if still_there else shown.stem == made_from.stem):
            text = tr("This map was made from {before} and {after}. Choose those images to answer its check points.")
            raise InputError(text.format(before=used[0], after=used[1]))
