"""Assess the run's map, or any change raster, against a reference layer."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsMapLayerProxyModel, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QLineEdit, QPushButton

from ....engine.errors import InputError
from ....engine.jobs.assessment import AssessJob
from ....engine.jobs.inputs import Samples
from ....engine.language import tr
from ....engine.report import wording
from ....engine.runfolder.files import INPUTS_FOLDER
from ....engine.runfolder.schema import Report
from ...layers import outputs
from ...layers.files import Inputs, raster_source
from ...session.state import Session
from ...widgets.controls import Fold, compact, layer_box, row, show_text, text_label
from .layers import error_layer, release_extras, show_extras


class Assessing(Fold):
    def __init__(self, session: Session) -> None:
        super().__init__(tr("Compare with a reference"))
        self._session = session
        self._report = ""  # the page about a map that is not the run's
        kinds = QgsMapLayerProxyModel.Filter
        self.map = layer_box(kinds.RasterLayer)
        self.map.setAllowEmptyLayer(True, tr("This run's map"))
        self.reference = layer_box(kinds.RasterLayer | kinds.HasGeometry)
        self.field = compact(QgsFieldComboBox())
        self.map_values, self.values = ((_values_box(tr("Changed")), _values_box(tr("Unchanged"))) for _ in range(2))
        self._map_values = row(*self.map_values)
        self.assess, self.open_report = QPushButton(tr("Assess")), QPushButton(tr("Open report"))
        self.outcome = text_label()
        hint = tr("Needed only where the classes are not 1 and 0, or plain words. Put commas between values.")
        add = self.body.add
        add(tr("Map"), self.map)
        add(tr("Values"), self._map_values, hint)
        add(
            tr("Reference"),
            self.reference,
            tr("A raster or vector layer of what really changed, or answered check points."),
        )
        add(tr("Class field"), self.field)
        add(tr("Values"), row(*self.values), hint)
        for widget in (self.assess, self.outcome, self.open_report):
            add("", widget)
        self.map.layerChanged.connect(lambda _: self.refresh())
        self.reference.layerChanged.connect(self._reference_chosen)
        self.assess.clicked.connect(self._assess)
        self.open_report.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report)))
        self._show_outcome("", "")

    def refresh(self) -> None:
        self.body.setEnabled(not self._session.runner.busy)
        vector, foreign = isinstance(self.reference.currentLayer(), QgsVectorLayer), self.map.currentLayer() is not None
        for widget, shown in ((self.field, vector), (self._map_values, foreign)):
            widget.setVisible(shown)
            self.form.labelForField(widget).setVisible(shown)

    def assess_points(self, layer: QgsVectorLayer) -> None:
        """Measure the run against its answered check points."""
        self._assess_run(layer, Samples(""))

    def _reference_chosen(self, layer: QgsMapLayer | None) -> None:
        vector = layer if isinstance(layer, QgsVectorLayer) else None
        self.field.setLayer(vector)
        if vector is not None and (index := vector.fields().lookupField("class")) >= 0:
            self.field.setField(vector.fields().at(index).name())
        self.refresh()

    def _assess(self) -> None:
        session, layer, chosen = self._session, self.reference.currentLayer(), self.map.currentLayer()
        with session.guarded():
            if layer is None or (chosen is None and session.run is None):
                raise InputError(tr("Choose a map and a reference."))
            changed, unchanged = map(_values, self.values)
            classes = Samples("", self.field.currentField() or "class", changed=changed, unchanged=unchanged)
            if chosen is None:
                self._assess_run(layer, classes)
            else:
                self._assess_other(raster_source(chosen), layer, classes)

    def _assess_run(self, layer: QgsMapLayer, classes: Samples) -> None:
        session, run = self._session, self._session.run
        if run is None:
            return
        inputs = Inputs(run / INPUTS_FOLDER)
        job = AssessJob(str(run), replace(classes, path=inputs.path(layer, "reference"), name=layer.name()), str(run))

        def ended() -> None:
            session.show_run(run)
            show_extras(session.project, run, errors_visible=True)

        session.say("")
        self._show_outcome("", "")
        release_extras(session.project, run)
        session.runner.start(tr("Measuring the accuracy"), "assess", job, lambda _: None, inputs.copies, ended)

    def _assess_other(self, path: str, layer: QgsMapLayer, classes: Samples) -> None:
        session = self._session
        out = session.new_folder("assessment")
        inputs = Inputs(out / INPUTS_FOLDER)
        reference = replace(classes, path=inputs.path(layer, "reference"), name=layer.name())
        job = AssessJob(path, reference, str(out), *map(_values, self.map_values))

        def done(outcome: dict[str, Any]) -> None:
            report: Report = outcome["report"]
            lines = [report["summary"], wording.reliability(report), *report["warnings"]]
            self._show_outcome("\n".join(lines), outcome["files"]["report"])
            if "errors" in outcome["files"]:
                outputs.add_on_top(session.project, error_layer(Path(outcome["folder"])))

        session.say("")
        session.runner.start(tr("Measuring the accuracy"), "assess", job, done, inputs.copies)

    def _show_outcome(self, text: str, report: str) -> None:
        self._report = report
        show_text(self.outcome, text)
        self.open_report.setVisible(bool(report))


def _values_box(name: str) -> QLineEdit:
    box = QLineEdit()
    box.setPlaceholderText(name)
    box.setAccessibleName(name)
    return box


def _values(box: QLineEdit) -> tuple[str, ...]:
    return tuple(value.strip() for value in box.text().split(",") if value.strip())
