"""Move the threshold, drop small patches, and add polygons and zones, without training again."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QPushButton, QSlider, QWidget

from ....engine.jobs.assessment import Finishing, FinishJob
from ....engine.language import tr
from ....engine.runfolder.files import ASSESSED, FINISHED, INPUTS_FOLDER, MONITORED, REPORTED
from ....engine.runfolder.manifest import read_manifest
from ....engine.runfolder.record import found_again
from ....engine.runfolder.schema import Report
from ...layers.files import Inputs
from ...session.state import Session
from ...widgets.controls import Fold, column, compact, layer_box, row, show_text, text_label
from .carrying import CarryOver
from .layers import ThresholdPreview

_STEPS = 1000


class MapFinishing(Fold):
    def __init__(self, session: Session, assess_again: Callable[[Report, str], None]) -> None:
        super().__init__(tr("Finish the map"))
        self._session, self._assess_again = session, assess_again
        self._saved = Finishing()
        self.preview = ThresholdPreview(session.project)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(1, _STEPS)
        self.slider.setSingleStep(10)
        self.slider.setPageStep(50)
        self.threshold = _spin_box(1 / _STEPS, 1, 0.01)
        self.min_area = _spin_box(0, 100_000, 0.1)
        self.min_area.setSuffix(" ha")
        self.polygons = QCheckBox(tr("Change polygons"))
        self.carry = CarryOver(session)
        self.zones = layer_box(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self.zone_field = compact(QgsFieldComboBox())
        self.zone_field.setAllowEmptyFieldName(True)
        self.unsaved = text_label(muted=True)
        self.reset, self.save = QPushButton(tr("Model's threshold")), QPushButton(tr("Save map"))
        add = self.body.add
        add(
            tr("Threshold"),
            row(self.slider, self.threshold),
            tr("Lower finds more change. Higher gives fewer false alarms."),
        )
        add(tr("Smallest patch"), self.min_area, tr("The minimum mapping unit. Smaller patches of change are removed."))
        add(tr("Zones"), self.zones, tr("Polygons, such as districts, for a table of the changed area in each."))
        add(tr("Zone name"), self.zone_field)
        rest = QWidget()  # A form keeps the spacing of its hidden rows, and a column does not.
        column(rest, self.polygons, self.carry, self.unsaved, row(self.reset, self.save)).setSpacing(2)
        add("", rest)
        self.slider.valueChanged.connect(lambda step: self.threshold.setValue(step / _STEPS))
        self.threshold.valueChanged.connect(self._threshold_moved)
        self.min_area.valueChanged.connect(lambda _: self.refresh())
        self.zones.layerChanged.connect(self._zones_chosen)
        self.reset.clicked.connect(lambda: self.threshold.setValue(session.report["model"]["threshold"]))
        self.save.clicked.connect(self._save)
        self.polygons.toggled.connect(self.carry.setEnabled)
        self.carry.setEnabled(False)
        self._zones_chosen()
        self.set_open(True)

    def show_run(self) -> None:
        self.preview.remove()
        self._saved = Finishing(**self._session.report["finishing"]) if self._session.run else Finishing()
        self.threshold.setValue(self._saved.threshold or 0)
        self.min_area.setValue(self._saved.min_area_ha)
        self.min_area.setEnabled(self._session.report.get("area", {}).get("total_ha") is not None)
        self.polygons.setChecked(self._saved.polygons)
        self.carry.look_for_edits()

    def refresh(self) -> None:
        self.setVisible(self._session.run is not None)
        self.body.setEnabled(not self._session.runner.busy)
        moved = self._session.run and (self._threshold(), self._min_area()) != (
            self._saved.threshold,
            self._saved.min_area_ha,
        )
        show_text(self.unsaved, tr("Not saved yet. Areas and check points still use the saved map.") if moved else "")

    def _threshold(self) -> float:
        """The box rounds, and a threshold that was not touched must not move."""
        exact = [self._saved.threshold, self._session.report.get("model", {}).get("threshold")]
        return _unrounded(self.threshold, exact)

    def _min_area(self) -> float:
        return _unrounded(self.min_area, [self._saved.min_area_ha])

    def _threshold_moved(self, value: float) -> None:
        self.slider.setValue(round(value * _STEPS))
        if self._session.run and self._threshold() != self._saved.threshold:
            self.preview.show(self._session.run, self._session.run_name, self._threshold())
        else:
            self.preview.remove()
        self.refresh()

    def _zones_chosen(self, *_: object) -> None:
        layer = self.zones.currentLayer()
        self.zone_field.setLayer(layer)
        for widget in (self.zone_field, self.form.labelForField(self.zone_field)):
            widget.setVisible(layer is not None)

    def _save(self) -> None:
        with self._session.guarded():
            if self._session.run is not None:
                self._finish(self._session.run)

    def _finish(self, run: Path) -> None:
        session, earlier = self._session, self._session.report
        inputs = Inputs(run / INPUTS_FOLDER)
        zones, field = inputs.path(self.zones.currentLayer(), "zones"), self.zone_field.currentField()
        if not zones and (zones := found_again(self._saved.zones, run, earlier)):
            field = self._saved.zone_field
        chosen = Finishing(self._threshold(), self._min_area(), self.polygons.isChecked(), zones, field)
        job = FinishJob(str(run), chosen, *(self.carry.files(inputs.folder) if chosen.polygons else ()))
        self.preview.remove()
        restore = session.release(run, (*FINISHED, *REPORTED, *ASSESSED, *MONITORED, read_manifest(run).polygons))
        gone = tr("The zones in {file} are gone, so their table was left out.").format(file=self._saved.zones)
        said = [gone] if self._saved.zones and not zones else []

        def done(outcome: dict[str, Any]) -> None:
            said.extend(outcome["messages"])
            session.say(" ".join(said))

        def ended() -> None:
            restore()
            session.show_run(run)
            # After a failure, what the user chose is still there to mend.
            self.threshold.setValue(chosen.threshold)
            self.min_area.setValue(chosen.min_area_ha)
            self.polygons.setChecked(chosen.polygons)
            if "assessment" in earlier and "assessment" not in session.report:
                removed = tr("The map has changed, so its assessment was removed. Assess it again.")
                self._assess_again(earlier, " ".join(text for text in said if text != removed))

        session.say("")
        session.runner.start(tr("Finishing the map"), "finish", job, done, inputs.copies, ended)


def _spin_box(low: float, high: float, step: float) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setDecimals(3)
    box.setRange(low, high)
    box.setSingleStep(step)
    return box


def _unrounded(box: QDoubleSpinBox, known: list[float | None]) -> float:
    shown: float = box.value()
    alike = (
        value for value in known if value is not None and abs(max(value, box.minimum()) - shown) <= 0.50001 / _STEPS
    )
    return next(alike, shown)
