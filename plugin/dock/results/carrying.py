"""The offer to carry the user's edits of earlier polygons over to the next map's."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtWidgets import QCheckBox

from ....engine.errors import InputError
from ....engine.language import tr
from ....engine.runfolder.files import is_polygons
from ....engine.runfolder.manifest import read_manifest
from ....engine.runfolder.schema import Report
from ...connections import Connections, Deferred
from ...layers.files import file_of, writing
from ...layers.replacing import layers_of, stop_editing
from ...session.state import Session
from ...widgets.controls import tip


class CarryOver(QCheckBox):
    """Shown when this run has edited polygons, or else another run of the same images has. The latest are taken."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Carry over my edits"))
        self._session = session
        self._source: Path | None = None
        self._finding = Deferred(self, self.look_for_edits)
        self._connections = Connections()
        self._connections.add(self._watch, session.project.layersAdded)
        self._watch(session.project.mapLayers().values())
        self.setChecked(True)

    def stop(self) -> None:
        self._connections.disconnect()
        self._finding.stop()

    def look_for_edits(self) -> None:
        session, self._source = self._session, None
        if session.run is not None:
            ours = _pair(session.report)
            others = [run.folder for run in session.history.runs() if _pair(run.report) == ours]
            self._source = next(filter(None, map(_last_edited, [session.run, *others])), None)
        self.setVisible(self._source is not None)
        if self._source is not None:
            run = session.history.name_of(self._source.parent)
            own = self._source.parent == session.run
            self.setText(tr("Carry over my edits") if own else tr("Carry over my edits of {run}").format(run=run))
            text = tr("What you deleted, drew or entered in {file} is applied to the new polygons. That file stays.")
            self.setToolTip(tip(text.format(file=self._source.name)))

    def files(self, inputs: Path) -> tuple[str, ...]:
        """The edited file, and a copy with its unsaved edits if it has any. Nothing unless the box is ticked."""
        layers = layers_of(self._session.project, [self._source] if self._source else [])
        stop_editing(layer for layer in layers if not layer.isModified())  # after which it may prove unedited
        self.look_for_edits()
        if self._source is None or not self.isChecked():
            return ()
        layer = next((each for each in layers_of(self._session.project, [self._source]) if each.isModified()), None)
        return (str(self._source),) if layer is None else (str(self._source), _copy(layer, inputs / "edits.gpkg"))

    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and is_polygons(Path(file_of(layer)).name):
                self._connections.add(self._finding.schedule, layer.editingStarted, layer.editingStopped)


def _pair(report: Report) -> list[object]:
    images = report.get("images", {})
    return [images.get("crs"), *(images.get(date, {}).get("name") for date in ("before", "after"))]


def _last_edited(run: Path) -> Path | None:
    edited = (run / name for name in reversed(read_manifest(run).edited) if is_polygons(name))
    return next((file for file in edited if file.exists()), None)


def _copy(layer: QgsVectorLayer, path: Path) -> str:
    """With the fields' types, and without the feature ids, which a split polygon has twice."""
    if layer.subsetString():  # the polygons that the filter hides would pass for deleted
        raise InputError(tr('"{name}" has unsaved edits. Save or discard them first.').format(name=layer.name()))
    fields, options = layer.fields(), QgsVectorFileWriter.SaveVectorOptions()
    stored = (fields.FieldOrigin.OriginProvider, fields.FieldOrigin.OriginEdit)
    options.driverName, options.layerName = "GPKG", "change"
    options.attributes = [
        i for i in range(len(fields)) if fields.fieldOrigin(i) in stored and fields[i].name() != "fid"
    ]
    with writing(path):
        if QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[0]:
            raise OSError(path)
    return str(path)
