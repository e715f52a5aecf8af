"""Draw check points, and answer them one by one."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QCheckBox, QPushButton, QSpinBox

from ....engine.errors import InputError
from ....engine.jobs.assessment import CheckpointsJob
from ....engine.language import tr
from ...actions.jobs import images_obstacle
from ...canvas.series_stepper import SeriesStepper
from ...canvas.stepper import PointStepper, Stepper
from ...layers import outputs, styles
from ...layers.files import raster_source
from ...layers.points import Points
from ...layers.replacing import layers_of
from ...session.history import image_places
from ...session.pointsets import PointSets
from ...session.state import Session
from ...widgets.controls import Fold, row, text_label

_ROLE = "checkpoints"


class Checking(Fold):
    """The points live in the run's folder, so work goes on from there even if the project was not saved.

    A random sample of one map also tests any other map of the same images and area, so a run that has no points of its
    own uses those of an earlier run.
    """

    def __init__(self, session: Session, assess: Callable[[QgsVectorLayer], None]) -> None:
        super().__init__(tr("Check points"))
        self._session, self._assess = session, assess
        self.stepper: Stepper | None = None
        self._run: Path | None = None
        self._sets: PointSets | None = None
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
        self.status = text_label(muted=True)
        self.reuse = QCheckBox(tr("Use earlier answers in a new draw"))
        self.reuse.setChecked(True)
        add = self.body.add
        add("", self.status)
        add(tr("Points"), self.count, tr("Set it to 0 to choose a margin instead."))
        add(tr("Margin"), self.margin, tr("Half the 95% interval, as a share of the changed area."))
        add(
            "",
            self.reuse,
            tr("Untick it for an independent sample, if you have improved the map where points were wrong."),
        )
        add("", row(self.draw, self.answer, self.assess))
        self.count.valueChanged.connect(lambda _: self.refresh())
        self.draw.clicked.connect(self._draw)
        self.answer.clicked.connect(self._answer)
        self.assess.clicked.connect(self._assess_points)

    def show_run(self) -> None:
        """Count the answers again, which the user may also have given in the attribute table."""
        session = self._session
        if session.run != self._run:
            self._run = session.run
            self.close_stepper()
        self._sets = PointSets(session.run, session.history.folders) if session.run else None
        current = self._sets.current if self._sets else None
        self._show_count(*((current.answered, current.total) if current else (0, 0)))

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.show_run()

    def refresh(self) -> None:
        self.setVisible(self._session.run is not None)
        self.body.setEnabled(not self._session.runner.busy)
        for widget in (self.margin, self.form.labelForField(self.margin)):
            widget.setVisible(self.count.value() == 0)

    def close_stepper(self) -> None:
        if self.stepper is not None:
            self.stepper.reject()

    def _show_count(self, answered: int, total: int) -> None:
        current = self._sets.current if self._sets else None
        text = tr("{answered} of {total} points are answered.").format(answered=answered, total=total)
        if current is None:
            text = tr("Answer random points to get the real accuracy, and the area with its interval.")
        elif current.file.parent != self._run:
            other = self._session.history.name_of(current.file.parent)
            text += " " + tr("They were drawn for {run}, and test this map too.").format(run=other)
        self.status.setText(text)
        self.reuse.setVisible(answered > 0 or bool(self._sets and self._sets.answered))
        self.answer.setEnabled(total > 0)
        self.assess.setEnabled(total > 0)
        self.set_note(f"{answered} / {total}" if total else "")

    def _layer(self) -> QgsVectorLayer:
        self.show_run()
        session, current = self._session, self._sets.current if self._sets else None
        if current is None or session.run is None:
            raise InputError(tr("Draw check points first."))
        ours = (layer for layer in layers_of(session.project, [current.file]) if outputs.role_of(layer) == _ROLE)
        if (layer := next(ours, None)) is None:
            layer = outputs.open_vector(current.file, f"{tr('Check points')} {current.number}")
            styles.style_samples(layer)
            # Hidden, since points over the change layer would give away the map's verdict.
            name = session.history.name_of(current.file.parent)
            outputs.add_to_run(session.project, session.run, name, layer, _ROLE, visible=False)
        return layer

    def _draw(self) -> None:
        self.close_stepper()
        self.show_run()
        session, sets = self._session, self._sets
        if sets is None:
            return
        earlier = sets.answered if self.reuse.isChecked() else []
        seed, reuse = earlier[0].seed if earlier else sets.unused_seed, tuple(str(each.file) for each in earlier)
        size = self.count.value() or None, self.margin.value() / 100
        job = CheckpointsJob(str(session.run), str(sets.next_file), *size, seed, reuse=reuse)

        def done(outcome: dict[str, Any]) -> None:
            said = []
            if outcome["reused"]:
                text = tr("{count} of the {total} points already have an answer from earlier check points.")
                said.append(text.format(count=outcome["reused"], total=outcome["count"]))
            if outcome["expected_precision"] is not None:
                text = tr("Expect a margin of roughly ±{margin} of the changed area.")
                said.append(text.format(margin=f"{outcome['expected_precision']:.0%}"))
            session.say(" ".join(said))
            if outcome["reused"] < outcome["count"]:
                self._answer()

        session.runner.start(tr("Drawing check points"), "checkpoints", job, done, ended=self.show_run)

    def _answer(self) -> None:
        self.close_stepper()
        with self._session.guarded():
            layer = self._layer()
            if "series" in self._session.report:
                self.stepper = SeriesStepper(self._session, Points(layer), tr("Check points"))
            else:
                _require_images_of_run(self._session)
                self.stepper = PointStepper(self._session, layer, tr("Check points"))
            stepper, points = self.stepper, self.stepper.points
            stepper.answered.connect(lambda: self._show_count(points.total - points.open, points.total))
            stepper.completed.connect(self._assess_points)
            stepper.show()

    def _assess_points(self) -> None:
        with self._session.guarded():
            self._assess(self._layer())


def _require_images_of_run(session: Session) -> None:
    """Answers that were given on another pair would look right, and be worthless."""
    if obstacle := images_obstacle(session):
        raise InputError(obstacle)
    used = [image_places(session.run or Path(), session.report, date) for date in ("before", "after")]
    for layer, places in zip((session.before, session.after), used):
        shown, there = Path(raster_source(layer)), [each for each in places if each.is_absolute() and each.is_file()]
        if places and not (
            any(map(shown.samefile, there)) if there and shown.is_file() else shown.stem == places[0].stem
        ):
            text = tr("This map was made from {before} and {after}. Choose those images to answer its check points.")
            raise InputError(text.format(before=used[0][0], after=used[1][0]))
