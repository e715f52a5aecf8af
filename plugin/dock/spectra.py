"""The spectral profile of both dates, for the pixel under the cursor or for a sample."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY
from qgis.PyQt.QtCore import QEvent, QObject
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QWidget

from ...engine.formatting import number
from ...engine.jobs.live import SpectraJob
from ...engine.language import tr
from ..layers import styles
from ..layers.files import wkt_of
from ..samples.sources import Row
from ..widgets.chart import Chart, Curve
from ..widgets.controls import column, text_label
from .controllers import Controllers


class SpectraView(QWidget):
    """When the cursor leaves the map, the plot goes back to the selected sample."""

    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._controllers, self._canvas = controllers, controllers.session.iface.mapCanvas()
        self._sample: Row | None = None
        self.chart = Chart(8)
        self.caption = text_label(tr("Move the cursor over the map, or select a sample in the list."), muted=True)
        column(self, self.chart, self.caption)
        self.hide()
        self._canvas.xyCoordinates.connect(self._show_pixel)
        self._canvas.installEventFilter(self)

    def stop(self) -> None:
        self._canvas.xyCoordinates.disconnect(self._show_pixel)
        self._canvas.removeEventFilter(self)

    def show_sample(self, row: Row | None) -> None:
        self._sample = row
        if row and self.isVisible() and (layer := self._controllers.session.layer(row.layer_id)) is not None:
            self._ask(layer.getFeature(row.id).geometry(), layer.crs(), row)

    def showEvent(self, _: QShowEvent) -> None:
        self.show_sample(self._sample)

    def eventFilter(self, _: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.show_sample(self._sample)
        return False

    def _show_pixel(self, point: QgsPointXY) -> None:
        if self.isVisible():
            self._ask(QgsGeometry.fromPointXY(point), self._canvas.mapSettings().destinationCrs(), None)

    def _ask(self, shape: QgsGeometry, crs: QgsCoordinateReferenceSystem, row: Row | None) -> None:
        workers = self._controllers.workers
        if workers.images is not None and not shape.isEmpty():
            job = SpectraJob(workers.images, shape.asWkt(), wkt_of(crs))
            workers.ask(workers.pixels, "spectra", job, partial(self._plot, row), self.caption.setText)

    def _plot(self, row: Row | None, result: dict[str, Any]) -> None:
        if not result["pixels"]:
            if row:
                self.chart.plot([])
                self.caption.setText(tr("This sample lies where the images have no data."))
            return
        dates = (result["before"], styles.BEFORE, tr("Before")), (result["after"], styles.AFTER, tr("After"))
        curves = [Curve(colour, date["x"], date["mean"], date["spread"], name) for date, colour, name in dates]
        self.chart.plot(curves, result["dropped"], "nm" if result["wavelengths"] else tr("band"))
        text = tr("Sample {id}: mean and spread of {count} pixels.") if row else tr("The pixel under the cursor.")
        caption = text.format(id=row and row.id, count=number(result["pixels"]))
        self.caption.setText(" ".join([caption, tr("Grey bands are not used.")][: 2 if result["dropped"] else 1]))
