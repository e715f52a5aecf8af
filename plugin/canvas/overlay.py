"""A picture laid over QGIS's map, which needs no layer and no redrawing of the others."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMapLayer, QgsMapRendererCustomPainterJob, QgsMapSettings, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapCanvasItem
from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...engine.jobs.live import View
from ..layers.files import wkt_of


def view_of(settings: QgsMapSettings) -> View:
    origin, right, below = (settings.mapToPixel().toMapCoordinates(x, y) for x, y in ((0, 0), (1000, 0), (0, 1000)))
    across, down = (right - origin) / 1000, (below - origin) / 1000
    transform = origin.x(), across.x(), down.x(), origin.y(), across.y(), down.y()
    size = settings.outputSize()
    return View(size.width(), size.height(), transform, wkt_of(settings.destinationCrs()))


def cut_out(image: QImage, layers: Sequence[QgsMapLayer], settings: QgsMapSettings) -> None:
    """Clear a picture of the view where these layers draw, so that they show through it in their own colours."""
    own, drawn = QgsMapSettings(settings), QImage(image.size(), QImage.Format.Format_ARGB32_Premultiplied)
    own.setLayers(list(layers))
    own.setDevicePixelRatio(1)
    own.setBackgroundColor(QColor(0, 0, 0, 0))
    own.setFlag(QgsMapSettings.Flag.DrawLabeling, False)
    drawn.fill(0)
    painter = QPainter(drawn)
    QgsMapRendererCustomPainterJob(own, painter).renderSynchronously()
    painter.end()
    painter = QPainter(image)
    painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOut)
    painter.drawImage(0, 0, drawn)
    painter.end()


class Overlay(QgsMapCanvasItem):
    """Stays georeferenced while the map pans and zooms, until the next picture comes."""

    def __init__(self, canvas: QgsMapCanvas, z_order: float) -> None:
        """QGIS draws its map at a `z_order` of -10, and the rubber bands of map tools at 0."""
        super().__init__(canvas)
        self.image: QImage | None = None
        self.right_edge: float | None = None  # on the screen
        self.setZValue(z_order)
        self.hide()

    def show_image(self, image: QImage, settings: QgsMapSettings) -> None:
        self.image = image
        corner, step = settings.mapToPixel().toMapCoordinates(0, 0), settings.mapUnitsPerPixel()
        width, height = settings.outputSize().width() * step, settings.outputSize().height() * step
        self.setRect(QgsRectangle(corner.x(), corner.y() - height, corner.x() + width, corner.y()))
        self.show()
        self.update()

    def clear(self) -> None:
        self.image = None
        self.hide()

    def paint(self, painter: QPainter, *_: Any) -> None:
        if self.image is not None:
            target = self.boundingRect().adjusted(1, 1, -1, -1)
            if self.right_edge is not None:
                edge = self.mapFromScene(QPointF(self.right_edge, 0)).x()
                painter.setClipRect(QRectF(0, 0, max(0.0, edge), target.height()))
            painter.drawImage(target, self.image)
