"""Compare a shape with the change map that the user sees under it: the live preview, or a run's map."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)

from ...engine.runfolder.files import FILES
from ...engine.vectors.classes import CHANGED
from ..layers import outputs, styles
from ..layers.files import file_of
from ..session.state import Session
from .preview import Preview

# Less than half, because false alarms come as speckle, and a polygon that is drawn over them also takes in the gaps.
_WRONG_SHARE = 1 / 3
_CELLS = 12  # a shape is judged at the centres of this many cells across and down its bounding box


class MapOnShow:
    """Both methods say whether the map has the other class in over a third of a shape. None if it maps none of it."""

    def __init__(self, session: Session, preview: Preview) -> None:
        self._session, self._preview = session, preview

    def contradicts(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str) -> bool | None:
        canvas = self._session.iface.mapCanvas()
        if self._preview.overlay.isVisible():
            placed = self._placed(shape, crs, canvas.mapSettings().destinationCrs())
            return _verdict([self._preview.changed_at(point) for _, point in _points_in(placed)], label)
        for layer in canvas.layers():
            if (found := _change_map(layer)) and (verdict := self._judge(*found, shape, crs, label)) is not None:
                return verdict
        return None

    def run_contradicts(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str) -> bool | None:
        """Judge by the current run's map, whether or not its layer is visible."""
        run = self._session.run
        return self._judge(outputs.open_raster(run / FILES["change"], ""), 0.5, shape, crs, label) if run else None

    def _judge(
        self, layer: QgsRasterLayer, threshold: float, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, label: str
    ) -> bool | None:
        if not layer.isValid():
            return None
        placed, provider = self._placed(shape, crs, layer.crs()), layer.dataProvider()
        points = _points_in(placed)
        if len(points) > 1:
            block = provider.block(1, placed.boundingBox(), _CELLS, _CELLS)
            values = [block.value(cell) for cell, _ in points if not block.isNoData(cell)]
        else:
            values = [value for value, valid in (provider.sample(point, 1) for _, point in points) if valid]
        return _verdict([value >= threshold for value in values], label)

    def _placed(
        self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsGeometry:
        placed = QgsGeometry(shape)
        try:
            placed.transform(QgsCoordinateTransform(crs, target, self._session.project))
        except QgsCsException:
            return QgsGeometry()
        return placed


def _change_map(layer: QgsRasterLayer) -> tuple[QgsRasterLayer, float] | None:
    """The raster behind a visible layer that shows change, and the least of its values that means changed."""
    role = outputs.role_of(layer)
    if isinstance(layer, QgsRasterLayer) and (role == "change" or layer.customProperty(styles.CHANGE_MAP)):
        return layer, 0.5
    if role == "threshold" and hasattr(layer.renderer(), "shader"):  # the probabilities, cut at the slider's value
        items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
        return (layer, items[0].value) if items else None
    if role in styles.MAP_ROLES:
        return outputs.open_raster(Path(file_of(layer)).with_name(FILES["change"]), ""), 0.5
    return None


def _points_in(shape: QgsGeometry) -> list[tuple[int, QgsPointXY]]:
    """The cells' centres that a shape holds, each with its cell's number. A thin shape or a point gives one point."""
    if shape.isEmpty():
        return []
    box: QgsRectangle = shape.boundingBox()
    engine = QgsGeometry.createGeometryEngine(shape.constGet())
    engine.prepareGeometry()
    points = []
    for cell in range(_CELLS**2 if shape.area() > 0 else 0):
        row, column = divmod(cell, _CELLS)
        x = box.xMinimum() + (column + 0.5) * box.width() / _CELLS
        y = box.yMaximum() - (row + 0.5) * box.height() / _CELLS
        if engine.intersects(QgsPoint(x, y)):
            points.append((cell, QgsPointXY(x, y)))
    inside = QgsGeometry() if points else shape.pointOnSurface()
    return points if inside.isEmpty() else [(0, inside.asPoint())]


def _verdict(changed: Sequence[bool | None], label: str) -> bool | None:
    wrong = [each != (label == CHANGED) for each in changed if each is not None]
    return sum(wrong) > _WRONG_SHARE * len(wrong) if wrong else None
