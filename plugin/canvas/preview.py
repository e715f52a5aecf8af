"""The live preview: after each edit, the map that `quick` would make of what is in view."""

from __future__ import annotations

import base64
import math
import zlib
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsMapSettings, QgsPointXY
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, qRgba

from ...engine.jobs.live import PreviewJob
from ...engine.language import tr
from ..connections import Connections, Deferred
from ..layers import outputs, styles
from ..samples.chosen import ChosenSamples
from ..samples.sources import MOST_ROWS
from ..session.state import Session
from .overlay import Overlay, cut_out, view_of
from .workers import LiveWorkers

_COLOURS = [qRgba(0, 0, 0, 0), qRgba(*QColor(styles.PREVIEW).getRgb()[:3], 130), qRgba(0, 0, 0, 110)]


class Preview(QObject):
    """Pauses while a run's own map is shown, and resumes at the next edit."""

    changed = pyqtSignal()  # `status` or `shown`
    drafted = pyqtSignal()  # a rough picture is on show, and the exact one will follow
    drawn = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples, workers: LiveWorkers) -> None:
        super().__init__(session)
        self._session, self._chosen, self._workers = session, samples, workers
        self._canvas = canvas = session.iface.mapCanvas()
        self.overlay = Overlay(canvas, -8)
        self.status = ""
        self._paused = False
        self._replaces_run = False  # a run's map stays until the first picture, so there is always a map to correct
        self._state: object = None
        self._picture = b"", QgsMapSettings()  # the one on show: a byte for each screen pixel
        self._ticket: Path | None = None  # the worker abandons its job when this file is deleted
        self._numbers = count()
        self._updating, self._panning = Deferred(self, self._update), Deferred(self, self._update, 150)
        self._connections = Connections()
        self._connections.add(self._panning.schedule, canvas.extentsChanged, canvas.rotationChanged)
        self._connections.add(self._start_over, canvas.destinationCrsChanged, workers.images_changed)
        self._connections.add(self._edited, workers.samples_changed)
        self._connections.add(self._follow, session.changed)
        self._connections.add(self._pause, session.run_changed)

    @property
    def on(self) -> bool:
        return self._session.settings.preview and not self._paused

    def switch(self, on: bool) -> None:
        self._paused = False
        self._session.update(preview=on)
        self._replaces_run = on
        if not on and self._workers.models.idle:
            self._workers.models.stop()  # its features take hundreds of megabytes
        self._start_over()

    def changed_at(self, point: QgsPointXY) -> bool | None:
        """What the picture on show says of a point in the map's CRS. None where it maps nothing."""
        pixels, settings = self._picture
        (column, row), size = map(math.floor, settings.mapToPixel().transform(point)), settings.outputSize()
        inside = 0 <= column < size.width() and 0 <= row < size.height()
        return {0: False, 1: True}.get(pixels[row * size.width() + column]) if inside else None

    def close(self) -> None:
        self._connections.disconnect()
        self._updating.stop()
        self._panning.stop()
        self._canvas.scene().removeItem(self.overlay)

    def _pause(self) -> None:
        nodes = self._session.project.layerTreeRoot().findLayers()
        roles = {outputs.role_of(node.layer()) for node in nodes if node.isVisible() and node.layer() is not None}
        self._paused = self._session.run is not None and not roles.isdisjoint(styles.MAP_ROLES)
        self._start_over()

    def _edited(self) -> None:
        if self._paused and self._session.settings.preview and self._chosen.drawn_in:
            self.switch(True)
        self._updating.schedule()

    def _follow(self) -> None:
        state = self._session.settings.preview, self._session.settings.method.seed
        if state != self._state:
            self._state = state
            self._updating.schedule()

    def _start_over(self) -> None:
        self._cancel()
        self.overlay.clear()
        self._updating.schedule()

    def _update(self) -> None:
        self._cancel()
        workers, ready = self._workers, self.on and not self._chosen.obstacle()
        if workers.images is None or not ready:
            self.overlay.clear()
        self._report(tr("Updating…") if workers.images and ready else "")
        if workers.images is None or not self.on or not self._chosen.sources:
            return
        with self._session.guarded():
            self._ticket = workers.scratch / f"preview-{next(self._numbers)}"
            self._ticket.touch()
            settings = QgsMapSettings(self._canvas.mapSettings())
            seed, samples = self._session.settings.method.seed, workers.samples if ready else ()
            job = PreviewJob(workers.images, samples, view_of(settings), seed, str(self._ticket), draft=True)
            self._ask(job, settings)

    def _ask(self, job: PreviewJob, settings: QgsMapSettings) -> None:
        self._workers.ask(self._workers.models, "preview", job, partial(self._draw, job, settings), self._fail)

    def _draw(self, job: PreviewJob, settings: QgsMapSettings, result: dict[str, Any]) -> None:
        if result["picture"] is None or job.ticket != str(self._ticket):
            return
        pixels, view = zlib.decompress(base64.b64decode(result["picture"])), job.view
        image = QImage(pixels, view.width, view.height, view.width, QImage.Format.Format_Indexed8).copy()
        if self._replaces_run:
            self._replaces_run = False
            outputs.hide_runs(self._session.project)
        self._picture = pixels, settings
        image.setColorTable(_COLOURS)
        image = image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
        cut_out(image, self._outlined(), settings)
        self.overlay.show_image(image, settings)
        if result["draft"]:
            self._ask(replace(job, draft=False), settings)
            self.drafted.emit()
            return
        self._report(tr("Zoom in to preview the whole view.") if result["partial"] else "")
        self.drawn.emit()

    def _outlined(self) -> list[QgsMapLayer]:
        """The visible sample layers that are quick to draw."""
        few = [source.layer for source in self._chosen.sources if 0 < len(source.rows) < MOST_ROWS]
        return [layer for layer in few if layer.providerType() in ("ogr", "memory") and layer in self._canvas.layers()]

    def _fail(self, problem: str) -> None:
        self.overlay.clear()
        self._report(problem if self.on else "")

    def _report(self, status: str) -> None:
        self.status = status
        self.changed.emit()

    def _cancel(self) -> None:
        if self._ticket:
            with suppress(OSError):
                self._ticket.unlink()
        self._ticket = None
