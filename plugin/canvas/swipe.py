"""Swipe and flicker. The map shows the later date, and a picture of it with the earlier date lies on top."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapRendererParallelJob, QgsMapSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.language import tr
from ..connections import Connections, Deferred
from ..layers import outputs
from ..session.state import Session
from .divider import Divider, Tag
from .overlay import Overlay

SWIPE, BEFORE, AFTER = "swipe", "before", "after"


class SwipeAndFlicker(QObject):
    """Neither is a map tool, so the user can draw during both. `mode` is SWIPE, BEFORE, AFTER or empty."""

    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._canvas = canvas = session.iface.mapCanvas()
        self.mode = ""
        self.overlay = Overlay(canvas, -9)
        self.divider = Divider(canvas)
        self.divider.moved.connect(self._arrange)
        self._tags = Tag(canvas, tr("Before")), Tag(canvas, tr("After"))
        self._job: QgsMapRendererParallelJob | None = None
        self._stale = False
        self._pair: tuple[str, str] = ("", "")
        self._rendering = Deferred(self, self._render)
        self._fading = Deferred(self, self._arrange, 1500)  # the later date is the usual view, and needs no lasting tag
        self._connections = Connections()
        self._connections.add(self._rendering.schedule, canvas.renderStarting)
        self._connections.add(self._follow, session.changed)
        self._connections.add(self._stop_job, session.project.layersWillBeRemoved)

    def swipe(self, on: bool) -> None:
        self._set_mode(SWIPE if on else "")

    def flicker(self) -> None:
        self._set_mode(AFTER if self.mode == BEFORE else BEFORE)

    def close(self) -> None:
        self._connections.disconnect()
        self._rendering.stop()
        self._fading.stop()
        self._stop_job()
        self._canvas.scene().removeItem(self.overlay)
        for widget in (self.divider, *self._tags):
            sip.delete(widget)

    def _set_mode(self, mode: str) -> None:
        was_on, self.mode = self.mode, mode if self._session.has_images else ""
        if not self.mode:
            self.overlay.clear()
        else:
            self._bring_after_forward()
            if not was_on:
                self._rendering.schedule()
        self._fading.schedule()
        self._arrange()
        self.changed.emit()

    def _bring_after_forward(self) -> None:
        session = self._session
        outputs.set_visible(session.project, session.after, True)
        order = session.project.layerTreeRoot().layerOrder()
        if session.before in order and session.after in order[order.index(session.before) :]:
            outputs.set_visible(session.project, session.before, False)

    def _follow(self) -> None:
        pair = self._session.settings.before, self._session.settings.after
        if self.mode and (pair != self._pair or not self._session.has_images):
            self.swipe(False)
        self._pair = pair

    def _arrange(self) -> None:
        swiping, (before, after) = self.mode == SWIPE, self._tags
        self.divider.setVisible(swiping)
        self.overlay.right_edge = self.divider.position if swiping else None if self.mode == BEFORE else 0
        self.overlay.update()
        middle = self.divider.position if swiping else self._canvas.width() // 2
        before.move(middle - before.width() - 8 if swiping else middle - before.width() // 2, 8)
        after.move(middle + 8 if swiping else middle - after.width() // 2, 8)
        before.setVisible(self.mode in (SWIPE, BEFORE))
        after.setVisible(swiping or (self.mode == AFTER and self._fading.isActive()))

    def _render(self) -> None:
        """Render the current map with the before image in place of the after image."""
        self._stale = self._job is not None
        if self._job is not None:
            self._job.cancelWithoutBlocking()
        elif self.mode and self._session.has_images:
            before, after = self._session.before, self._session.after
            settings = QgsMapSettings(self._canvas.mapSettings())
            if after not in settings.layers():  # the user has hidden it
                self.swipe(False)
                return
            settings.setLayers(
                [before if layer is after else layer for layer in settings.layers() if layer is not before]
            )
            self._job = QgsMapRendererParallelJob(settings)
            self._job.finished.connect(self._rendered)
            self._job.start()

    def _rendered(self) -> None:
        job, self._job = self._job, None
        if job is None:
            return
        sip.transferto(job, None)  # it is still sending this signal, so Qt must be the one to delete it
        job.deleteLater()
        if self._stale:
            self._rendering.schedule()
        elif self.mode:
            self.overlay.show_image(job.renderedImage(), job.mapSettings())
            self._arrange()

    def _stop_job(self, *_: Any) -> None:
        if self._job is not None:
            self._stale = bool(self.mode)
            self._job.cancel()
            self._rendered()
