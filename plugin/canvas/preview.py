"""The live preview: after each edit, the map that `quick` would make of what is in view."""

from __future__ import annotations

import base64
import zlib
from contextlib import suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsMapSettings
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtGui import QColor, QImage, qRgba

from ...engine.jobs.workbench import PreviewJob
from ...engine.language import tr
from ..layers import outputs, styles
from ..samples.chosen import ChosenSamples
from ..session.state import Session
from ..wires import Soon, Wires
from .feed import Feed
from .overlay import Overlay, view_of

_COLOURS = [qRgba(0, 0, 0, 0), qRgba(*QColor(styles.PREVIEW).getRgb()[:3], 130), qRgba(0, 0, 0, 110)]


class Preview(QObject):
    """While a run's own map is on show it rests, until the next edit."""

    changed = pyqtSignal()  # `status` or `shown`
    drawn = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples, feed: Feed) -> None:
        super().__init__(session)
        self._session, self._chosen, self._feed = session, samples, feed
        self._canvas = canvas = session.iface.mapCanvas()
        self.overlay = Overlay(canvas, -8)
        self.status = ""
        self._resting = False
        self._state: object = None
        self._ticket: Path | None = None
        self._numbers = count()
        self._updating, self._panning = Soon(self, self._update), Soon(self, self._update, 150)
        self._wires = Wires()
        self._wires.add(self._panning.ask, canvas.extentsChanged, canvas.rotationChanged)
        self._wires.add(self._start_over, canvas.destinationCrsChanged, feed.images_changed)
        self._wires.add(self._edited, feed.samples_changed)
        self._wires.add(self._follow, session.changed)
        self._wires.add(self._rest, session.run_changed)

    @property
    def on(self) -> bool:
        return self._session.settings.preview and not self._resting

    def switch(self, on: bool) -> None:
        self._resting = False
        self._session.update(preview=on)
        if on:
            outputs.hide_runs(self._session.project)
        elif self._feed.models.idle:
            self._feed.models.stop()  # its features take hundreds of megabytes
        self._start_over()

    def close(self) -> None:
        self._wires.cut()
        self._updating.stop()
        self._panning.stop()
        self._canvas.scene().removeItem(self.overlay)

    def _rest(self) -> None:
        self._resting = self._session.run is not None
        self._start_over()

    def _edited(self) -> None:
        if self._resting and self._session.settings.preview and self._chosen.drawn_in:
            self.switch(True)
        self._updating.ask()

    def _follow(self) -> None:
        state = self._session.settings.preview, self._session.settings.method.seed
        if state != self._state:
            self._state = state
            self._updating.ask()

    def _start_over(self) -> None:
        self._call_off()
        self.overlay.clear()
        self._updating.ask()

    def _update(self) -> None:
        self._call_off()
        feed, ready = self._feed, self.on and not self._chosen.obstacle()
        if feed.images is None or not ready:
            self.overlay.clear()
        self._report(tr("Updating…") if feed.images and ready else "")
        if feed.images is None or not self.on or not self._chosen.sources:
            return
        with self._session.guarded():
            self._ticket = feed.scratch / f"preview-{next(self._numbers)}"
            self._ticket.touch()
            settings = QgsMapSettings(self._canvas.mapSettings())
            seed, samples = self._session.settings.method.seed, feed.samples if ready else ()
            job = PreviewJob(feed.images, samples, view_of(settings), seed, str(self._ticket))
            feed.ask(feed.models, "preview", job, partial(self._draw, job, settings), self._fail)

    def _draw(self, job: PreviewJob, settings: QgsMapSettings, result: dict[str, Any]) -> None:
        if result["picture"] is None or job.ticket != str(self._ticket):
            return
        pixels, view = zlib.decompress(base64.b64decode(result["picture"])), job.view
        image = QImage(pixels, view.width, view.height, view.width, QImage.Format.Format_Indexed8).copy()
        image.setColorTable(_COLOURS)
        self.overlay.show_image(image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied), settings)
        self._report(tr("Zoom in to preview the whole view.") if result["partial"] else "")
        self.drawn.emit()

    def _fail(self, problem: str) -> None:
        self.overlay.clear()
        self._report(problem if self.on else "")

    def _report(self, status: str) -> None:
        self.status = status
        self.changed.emit()

    def _call_off(self) -> None:
        if self._ticket:
            with suppress(OSError):
                self._ticket.unlink()
        self._ticket = None
