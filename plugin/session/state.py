"""The state that all parts of the panel share."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.runfolder.manifest import read_manifest
from ...engine.runfolder.record import read_report
from ...engine.runfolder.schema import Report
from ..bridge.runner import Runner
from ..connections import Connections
from ..layers import outputs
from ..layers.folders import default_folder
from ..layers.replacing import Released
from .history import History
from .settings import Settings, read_settings, write_settings


class Session(QObject):
    """Holds layers by id only, so that one which the user removes is simply no longer found."""

    changed = pyqtSignal()  # a setting, or which layers exist
    run_changed = pyqtSignal()
    history_changed = pyqtSignal()  # a run other than the one on show, or a name
    files_moved = pyqtSignal(object)  # a function that gives the new place of a path
    message = pyqtSignal(str, bool)  # a text, or none, and whether it is a complaint
    closing = pyqtSignal()  # of the project, or of the plugin

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface = iface
        self.project = project = QgsProject.instance()
        self.settings = Settings()
        self.report: Report = {}
        self.history = History(project)
        self._released: Released | None = None
        self.runner = Runner(self)
        self.runner.failed.connect(self.complain)
        self._stored = False  # whether the project holds settings that are ours to overwrite
        self._connections = Connections()
        self._connections.add(self._project_cleared, project.cleared)
        self._connections.add(lambda _: self.restore(), project.readProject)
        self._connections.add(lambda _: self._store(), project.writeProject)
        self._connections.add(lambda _: self.history.store(), project.writeProject)
        self._connections.add(lambda *_: self.changed.emit(), project.layersAdded, project.layersRemoved)
        self._connections.add(self.changed.emit, project.homePathChanged)

    def update(self, **changes: Any) -> None:
        settings = replace(self.settings, **changes)
        if settings != self.settings:
            self.settings, self._stored = settings, True
            self._store()
            self.changed.emit()

    def layer(self, layer_id: str) -> QgsMapLayer | None:
        layer = self.project.mapLayer(layer_id)
        return layer if layer is not None and layer.isValid() else None

    @property
    def before(self) -> QgsRasterLayer | None:
        return self.layer(self.settings.before)

    @property
    def after(self) -> QgsRasterLayer | None:
        return self.layer(self.settings.after)

    @property
    def has_images(self) -> bool:
        return self.before is not None and self.after is not None and self.before is not self.after

    @property
    def folder(self) -> Path:
        return Path(self.settings.folder) if self.settings.folder else default_folder(self.project)

    def new_folder(self, name: str) -> Path:
        """A folder for one task's outputs. It does not exist yet."""
        return self.history.new_folder(self.folder, name)

    @property
    def run(self) -> Path | None:
        return Path(self.settings.run) if self.report else None

    @property
    def run_name(self) -> str:
        return self.history.name_of(self.run) if self.run else ""

    def show_run(self, folder: Path | str | None) -> None:
        """Add or refresh the layers of a finished run, and make it the one that the panel speaks of."""
        self.report = _report_in(Path(folder)) if folder else {}
        self.update(run=str(folder or ""))
        if self.run is not None:
            self.history.add(self.run)
            outputs.show_run(self.project, self.run, self.run_name, self.report, [self.before, self.after])
        self.run_changed.emit()

    def reread_run(self) -> None:
        """Catch up with Processing or the command line, which may have finished or assessed the run on show."""
        if self.run is not None and not self.runner.busy and _report_in(self.run) not in (self.report, {}):
            with self.guarded():
                self.show_run(self.run)

    def release(self, run: Path, names: Iterable[str]) -> Callable[[], None]:
        """Let go of the files that the next task replaces. Call the result when that has ended."""
        if self.runner.busy:
            raise InputError(tr("Wait for the running task, or cancel it."))
        self.iface.mapCanvas().stopRendering()
        self._released = Released(self.project, run, names)
        return self._take_back

    def say(self, text: str) -> None:
        self.message.emit(text, False)

    def complain(self, text: str) -> None:
        self.message.emit(text, True)

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Show bad input as a message in the panel."""
        try:
            yield
        except InputError as error:
            self.complain(str(error))
        except OSError as error:
            text = tr('Cannot write to "{folder}". Check that the disk has room, or choose another folder.')
            self.complain(text.format(folder=error.filename or self.folder))

    def restore(self) -> None:
        """Take up the settings that the open project holds."""
        self.settings, self._stored = Settings(), False
        self.say("")
        with self.guarded():
            self.settings = read_settings(self.project)
            self._stored = self.settings != Settings()
        self.report = _report_in(Path(self.settings.run)) if self.settings.run else {}
        self.history.restore()
        self.history.discover(self.folder, self.run)
        for run in self.history.runs():
            outputs.name_run(self.project, run.folder, run.name, run.report)
        self.changed.emit()
        self.run_changed.emit()

    def close(self) -> None:
        self._connections.disconnect()
        self.runner.abandon()
        self._take_back()
        self.closing.emit()

    def _take_back(self) -> None:
        released, self._released = self._released, None
        if released is not None:
            released.restore()

    def _store(self) -> None:
        if self._stored:
            write_settings(self.project, self.settings)

    def _project_cleared(self) -> None:
        self.runner.abandon()
        self._take_back()
        self.closing.emit()
        self.restore()


def _report_in(folder: Path) -> Report:
    try:
        read_manifest(folder)
        return read_report(folder)
    except InputError:  # the user has deleted or moved it, or a newer version has written it
        return {}
