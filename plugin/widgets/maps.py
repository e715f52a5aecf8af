"""Several maps side by side that pan and zoom together."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayer, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QSizePolicy, QWidget

from .controls import heading


class SideBySide(QWidget):
    def __init__(self, maps: Sequence[tuple[str, Sequence[QgsMapLayer]]], crs: QgsCoordinateReferenceSystem) -> None:
        """Each map is a title and its layers, the top one first."""
        super().__init__()
        self.canvases: list[QgsMapCanvas] = []
        self.titles = [heading(title) for title, _ in maps]
        self._tools: list[QgsMapToolPan] = []
        self._following = False
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        columns = len(maps) if len(maps) <= 3 else min(4, (len(maps) + 1) // 2)
        for index, (_, layers) in enumerate(maps):
            row, column = divmod(index, columns)
            grid.addWidget(self.titles[index], 2 * row, column)
            grid.addWidget(self._canvas(layers, crs), 2 * row + 1, column)
            grid.setRowStretch(2 * row + 1, 1)
            grid.setColumnStretch(column, 1)

    def show_extent(self, extent: QgsRectangle, leader: QgsMapCanvas | None = None) -> None:
        if self._following:
            return
        self._following = True
        for canvas in self.canvases:
            if canvas is not leader:
                canvas.setExtent(extent)
                canvas.refresh()
        self._following = False

    def clear(self) -> None:
        for canvas in self.canvases:
            canvas.stopRendering()
            canvas.setLayers([])

    def _canvas(self, layers: Sequence[QgsMapLayer], crs: QgsCoordinateReferenceSystem) -> QgsMapCanvas:
        canvas = QgsMapCanvas(self)
        canvas.setProject(QgsProject.instance())
        canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # keys are the window's
        canvas.setCanvasColor(self.palette().window().color())
        canvas.setDestinationCrs(crs)
        canvas.setLayers(list(layers))
        self._tools.append(QgsMapToolPan(canvas))
        canvas.setMapTool(self._tools[-1])
        canvas.extentsChanged.connect(lambda: self._follow(canvas))
        self.canvases.append(canvas)
        return canvas

    def _follow(self, leader: QgsMapCanvas) -> None:
        if leader.underMouse():  # and not merely resized
            self.show_extent(leader.extent(), leader)
