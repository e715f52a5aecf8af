"""Assess the run's map, or any change raster, against a reference layer."""

from __future__ import annotations

from collections.abc import Sequence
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
from ....engine.jobs.serial import from_json
from ....engine.language import tr
from ....engine.report import wording
from ....engine.runfolder.files import ASSESSED, INPUTS_FOLDER, REPORTED
from ....engine.runfolder.record import found_again
from ....engine.runfolder.schema import Report
from ...layers import outputs
from ...layers.files import Copy, Inputs, raster_source
from ...session.state import Session
from ...widgets.controls import Fold, compact, layer_box, row, show_text, text_label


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

    def assess_again(self, earlier: Report, said: str) -> None:
        """Measure a map that was saved anew against the reference of its `earlier` report, if that is still there."""
        session, run = self._session, self._session.run
        reference = from_json(Samples, earlier["assessment"]["job"]["reference"])
        if run is not None and (path := found_again(reference.path, run, earlier)):
            text = tr("The map has changed, so it was assessed again with {reference}.")
            said = f"{said} {text.format(reference=reference.name or Path(path).name)}".strip()
            with session.guarded():
                self._start(run, replace(reference, path=path), (), said)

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
        run = self._session.run
        if run is None:
            return
        inputs = Inputs(run / INPUTS_FOLDER)
        self._start(run, replace(classes, path=inputs.path(layer, "reference"), name=layer.name()), inputs.copies)

    def _start(self, run: Path, reference: Samples, copies: Sequence[Copy], said: str = "") -> None:
        session = self._session
        restore = session.release(run, (*REPORTED, *ASSESSED))

        def done(outcome: dict[str, Any]) -> None:
            session.say(" ".join([said, *outcome["messages"]]).strip())

        def ended() -> None:
            restore()
            session.show_run(run)
            if not said and (errors := outputs.run_layer(session.project, run, "errors")) is not None:
                outputs.set_visible(session.project, errors, True)

        session.say("")
        self._show_outcome("", "")
        job = AssessJob(str(run), reference, str(run))
        session.runner.start(tr("Measuring the accuracy"), "assess", job, done, copies, ended)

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
                name = f"{tr('Errors')} ({out.name})"
                outputs.add_on_top(
                    session.project, outputs.styled(Path(outcome["files"]["errors"]), name, "errors", report)
                )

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
