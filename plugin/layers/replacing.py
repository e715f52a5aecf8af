"""Keep a run's layers, with their names, styles and unsaved edits, while a command replaces their files."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.runfolder.files import REPORT_FILE, is_polygons
from ...engine.runfolder.manifest import read_manifest, update_manifest
from ..connections import Connections
from .files import file_of


def layers_of(project: QgsProject, paths: Iterable[Path]) -> list[QgsMapLayer]:
    """Every layer that reads one of the files, whoever added it."""
    wanted = {path.resolve() for path in paths}
    names = {path.name for path in wanted}
    layers = ((layer, Path(file_of(layer))) for layer in project.mapLayers().values())
    return [layer for layer, file in layers if file.name in names and file.resolve() in wanted]


def stop_editing(layers: Iterable[QgsMapLayer]) -> None:
    """Leave edit mode. Refuses if a layer has unsaved edits."""
    edited = [layer for layer in layers if isinstance(layer, QgsVectorLayer) and layer.isEditable()]
    for layer in edited:
        if layer.isModified():
            raise InputError(tr('"{name}" has unsaved edits. Save or discard them first.').format(name=layer.name()))
    for layer in edited:
        layer.rollBack()


def point_at(layer: QgsMapLayer, file: Path | str) -> None:
    """Make a layer read another file. It keeps its id, name, style, filter and CRS."""
    _, bar, rest = layer.source().partition("|")
    crs = layer.crs()
    layer.setDataSource(f"{file}{bar}{rest}", layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    layer.triggerRepaint()


class Released:
    """Windows cannot replace an open file, so the layers of `names` show temporary copies until `restore`."""

    def __init__(self, project: QgsProject, run: Path, names: Iterable[str]) -> None:
        self._project = project
        self._layers: dict[str, tuple[Path, str, bool]] = {}  # by id: the file, the source and whether it was read-only
        paths = [run / name for name in names if (run / name).is_file()]
        for layer in layers_of(project, [path for path in paths if is_polygons(path.name)]):
            if not layer.isModified():
                stop_editing([layer])
        kept = read_manifest(run).edited  # the engine leaves these polygons where they are
        layers = layers_of(project, [path for path in paths if path.name not in kept])
        stop_editing(layers)
        self._scratch = Path(tempfile.mkdtemp(prefix="changescope-"))
        for file in {Path(file_of(layer)) for layer in layers}:
            shutil.copyfile(file, self._scratch / file.name)
        for layer in layers:
            file, vector = Path(file_of(layer)), isinstance(layer, QgsVectorLayer)
            self._layers[layer.id()] = file, layer.source(), vector and layer.readOnly()
            point_at(layer, self._scratch / file.name)
            if vector:
                layer.setReadOnly(True)
        self._connections = Connections()
        self._connections.add(self._write_own_source, project.writeMapLayer)

    def restore(self) -> None:
        """Point each layer at its file again, or remove it if the command has removed that."""
        self._connections.disconnect()
        for layer_id, (file, _, read_only) in self._layers.items():
            if (layer := self._project.mapLayer(layer_id)) is None:
                continue
            if not file.exists():
                self._project.removeMapLayer(layer_id)
                continue
            point_at(layer, file)
            if isinstance(layer, QgsVectorLayer):
                layer.setReadOnly(read_only)
        self._layers = {}
        shutil.rmtree(self._scratch, ignore_errors=True)

    def _write_own_source(self, layer: QgsMapLayer, element: Any, _: object) -> None:
        """A project that is saved meanwhile must not refer to the copies."""
        if layer.id() in self._layers:
            file, source, read_only = self._layers[layer.id()]
            _, bar, rest = source.partition("|")
            stored = element.firstChildElement("datasource").firstChild()
            stored.setNodeValue(f"{self._project.writePath(str(file))}{bar}{rest}")
            if isinstance(layer, QgsVectorLayer):
                element.setAttribute("readOnly", int(read_only))


class EditClaims:
    """Lists a run's polygons as edited as soon as QGIS edits them, so that no process replaces them under the user."""

    def __init__(self, project: QgsProject) -> None:
        self._unconfirmed: set[Path] = set()  # claimed here, with nothing saved yet
        self._connections = Connections()
        self._connections.add(self._watch, project.layersAdded)
        self._project = project
        self._watch(project.mapLayers().values())

    def close(self) -> None:
        self._connections.disconnect()

    def _watch(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and is_polygons(Path(file_of(layer)).name):
                self._connections.add(partial(self._follow, layer.id(), "started"), layer.editingStarted)
                self._connections.add(partial(self._follow, layer.id(), "saved"), layer.afterCommitChanges)
                self._connections.add(partial(self._follow, layer.id(), "stopped"), layer.editingStopped)

    def _follow(self, layer_id: str, event: str) -> None:
        layer = self._project.mapLayer(layer_id)
        if layer is None or not ((file := Path(file_of(layer))).parent / REPORT_FILE).exists():
            return
        with suppress(OSError, InputError):  # in a read-only folder nothing is replaced either
            manifest = read_manifest(file.parent)
            if event == "started" and file.name not in manifest.edited:
                self._unconfirmed.add(file)
                update_manifest(file.parent, edited=[*manifest.edited, file.name])
            elif event == "saved":
                self._unconfirmed.discard(file)
            elif event == "stopped" and file in self._unconfirmed:
                if any(other.isEditable() for other in layers_of(self._project, [file])):
                    return
                self._unconfirmed.discard(file)
                if manifest.polygons == file.name:
                    update_manifest(file.parent, edited=[name for name in manifest.edited if name != file.name])
