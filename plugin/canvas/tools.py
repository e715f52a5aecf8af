"""Map tools that turn clicks into shapes, in the map's CRS.

They do not build on QgsMapToolCapture, which belongs to the active layer. Tried in QGIS 3.22, it was switched off when
a layer outside edit mode became active, and it mixed the coordinates of two CRSs when the active layer changed in
mid-polygon, which happens with one layer per class. Its rubber band also cannot take the colour of the class.
"""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsRubberBand
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent

_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class SampleTool(QgsMapTool):
    """Collects vertices in a rubber band. Escape discards them, or emits `left` if there are none."""

    drawn = pyqtSignal(QgsGeometry)
    left = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.corners: list[QgsPointXY] = []
        self._band = QgsRubberBand(canvas, _POLYGON)
        self._band.setWidth(2)
        self.setCursor(Qt.CursorShape.CrossCursor)

    def set_colour(self, name: str) -> None:
        colour = QColor(name)
        self._band.setStrokeColor(colour)
        colour.setAlpha(50)
        self._band.setFillColor(colour)
        self._band.update()

    def deactivate(self) -> None:
        self._drop()
        super().deactivate()

    def dispose(self) -> None:
        self.canvas().scene().removeItem(self._band)
        self.deleteLater()

    def escape(self) -> None:
        if self.corners:
            self._drop()
        else:
            self.left.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.escape()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete) and self.corners:
            self.corners.pop()
            self._show()
            event.ignore()  # QGIS would otherwise delete the selected features

    def _show(self, *cursor: QgsPointXY) -> None:
        self._band.reset(_POLYGON)
        points = [*self.corners, *cursor]
        for index, point in enumerate(points, 1):
            self._band.addPoint(point, index == len(points))

    def _drop(self) -> None:
        self.corners = []
        self._show()

    def _finish(self) -> None:
        corners = self.corners
        self._drop()
        if len(corners) >= 3:
            shape = self._tidied(QgsGeometry.fromPolygonXY([corners])).makeValid()  # outlines often self-intersect
            shape.convertGeometryCollectionToSubclass(_POLYGON)
            if shape.area() > 0:
                self.drawn.emit(shape)

    def _tidied(self, shape: QgsGeometry) -> QgsGeometry:
        return shape


class PolygonTool(SampleTool):
    """A click for each corner. A right click, a double click or Enter ends it."""

    _doubled = False

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _RIGHT or self._doubled:
            self._doubled = False
            self._finish()
        elif event.button() == _LEFT:
            self.corners.append(event.mapPoint())
            self._show()

    def canvasDoubleClickEvent(self, _: QgsMapMouseEvent) -> None:
        self._doubled = len(self.corners) >= 3

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self.corners:
            self._show(event.mapPoint())


class FreehandTool(SampleTool):
    """The line that the mouse follows while its button is down."""

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self.corners = [event.mapPoint()] if event.button() == _LEFT else []
        self._show()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self.corners:
            self.corners.append(event.mapPoint())
            self._band.addPoint(event.mapPoint())

    def canvasReleaseEvent(self, _: QgsMapMouseEvent) -> None:
        self._finish()

    def _tidied(self, shape: QgsGeometry) -> QgsGeometry:
        return shape.simplify(0.7 * self.canvas().mapUnitsPerPixel())


class GrowTool(SampleTool):
    """One click, from which the engine grows the shape."""

    clicked = pyqtSignal(QgsPointXY)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _LEFT:
            self.clicked.emit(event.mapPoint())
