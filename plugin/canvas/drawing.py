"""The class and the map tool that samples are drawn with."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.live import GrowJob
from ...engine.vectors.classes import CHANGED
from ..actions.jobs import images_obstacle
from ..connections import Connections
from ..layers.files import wkt_of
from ..layers.styles import CLASS_COLOURS
from ..samples.chosen import ChosenSamples
from ..samples.edits import SampleEdits
from ..session.state import Session
from .tools import FreehandTool, GrowTool, PolygonTool, SampleTool
from .workers import LiveWorkers


class Drawing(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples, edits: SampleEdits, workers: LiveWorkers) -> None:
        super().__init__(session)
        self._session, self._chosen, self._edits, self._workers = session, samples, edits, workers
        self._canvas = canvas = session.iface.mapCanvas()
        self.label, self.tool, self.kind = CHANGED, "polygon", ""
        grow = GrowTool(canvas)
        grow.clicked.connect(self._grow)
        self._tools: dict[str, SampleTool] = {
            "polygon": PolygonTool(canvas),
            "freehand": FreehandTool(canvas),
            "grow": grow,
        }
        for tool in self._tools.values():
            tool.drawn.connect(self._drawn)
            tool.left.connect(self.stop)
        self._connections = Connections()
        self._connections.add(lambda *_: self.changed.emit(), canvas.mapToolSet)
        self._connections.add(self.stop, session.closing)
        self._connections.add(self._follow, session.changed)

    @property
    def active(self) -> bool:
        return self._canvas.mapTool() in self._tools.values()

    def start(self, label: str = "", tool: str = "") -> None:
        """Draw, with another class or tool if one is named. An unfinished polygon keeps its corners."""
        self.label, self.tool = label or self.label, tool or self.tool
        with self._session.guarded():
            self._edits.prepare(self.label, self._take_tool)
        self.changed.emit()

    def stop(self) -> None:
        if self.active:
            self._canvas.unsetMapTool(self._canvas.mapTool())
            self._session.iface.actionPan().trigger()
        self.changed.emit()

    def close(self) -> None:
        self._connections.disconnect()
        self.stop()
        for tool in self._tools.values():
            tool.dispose()

    def _take_tool(self) -> None:
        chosen = self._tools[self.tool]
        chosen.set_colour(CLASS_COLOURS[self.label])
        if self._canvas.mapTool() is not chosen:
            self._canvas.setMapTool(chosen)
        self._canvas.setFocus()
        self.changed.emit()

    def _follow(self) -> None:
        if self.active and not self._chosen.sources:
            self.stop()

    def _drawn(self, shape: QgsGeometry) -> None:
        self._add(shape, self._canvas.mapSettings().destinationCrs(), self.label, self.kind)

    def _add(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str, kind: str) -> None:
        self._session.say("")
        with self._session.guarded():
            self._edits.add(shape, crs, label, kind)

    def _grow(self, point: QgsPointXY) -> None:
        workers, crs = self._workers, self._canvas.mapSettings().destinationCrs()
        if workers.images is None:
            self._session.complain(workers.problem or images_obstacle(self._session))
            return
        job = GrowJob(workers.images, point.x(), point.y(), wkt_of(crs), self._session.settings.tolerance / 100)
        workers.ask(workers.pixels, "grow", job, partial(self._grown, crs, self.label, self.kind), replaces=False)

    def _grown(self, crs: QgsCoordinateReferenceSystem, label: str, kind: str, result: dict[str, Any]) -> None:
        self._add(QgsGeometry.fromWkt(result["geometry"]), crs, label, kind)
