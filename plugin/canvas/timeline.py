"""Set QGIS's temporal controller to step through a monitored period by month."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDateTimeRange, QgsInterval, QgsTemporalNavigationObject, QgsUnitTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtWidgets import QDockWidget


def show_timeline(iface: Any, first: str, last: str) -> None:
    """From the month of the date `first` to that of `last`. It starts on the last, which shows every alert."""
    start, end = (QDate.fromString(f"{day[:7]}-01", "yyyy-MM-dd") for day in (first, last))
    period = QgsDateTimeRange(*(QDateTime(day, QTime(0, 0), Qt.TimeSpec.UTC) for day in (start, end.addMonths(1))))
    controller = iface.mapCanvas().temporalController()
    if isinstance(controller, QgsTemporalNavigationObject):
        controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.Animated)
        controller.setTemporalExtents(period)
        controller.setFrameDuration(QgsInterval(1, QgsUnitTypes.TemporalUnit.TemporalMonths))
        controller.skipToEnd()
    if (dock := iface.mainWindow().findChild(QDockWidget, "Temporal Controller")) is not None:
        dock.show()
        dock.raise_()
