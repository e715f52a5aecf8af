"""The form that says where, when and in which catalogue to search."""

from __future__ import annotations

from qgis.core import QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import QDate, pyqtSignal
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QDateEdit, QLabel, QLineEdit, QWidget

from ....engine.errors import InputError
from ....engine.jobs.fetch import EARTH_SEARCH, LANDSAT, PLANETARY_COMPUTER, SENTINEL_2, FetchJob
from ....engine.language import tr
from ...actions.fetching import in_degrees
from ...layers.files import Inputs
from ...session.state import Session
from ...widgets.controls import Form, compact, layer_box, row, tip
from ..binding import Filter

EXTENT, POLYGONS, COORDINATES = range(3)

_SOURCES = {
    "Sentinel-2, 10 m (Earth Search)": (EARTH_SEARCH, SENTINEL_2),
    "Sentinel-2, 10 m (Planetary Computer)": (PLANETARY_COMPUTER, SENTINEL_2),
    "Landsat, 30 m (Planetary Computer)": (PLANETARY_COMPUTER, LANDSAT),
}
_CATALOG, _COLLECTION = "changescope/catalog", "changescope/collection"
_MONTHS_BACK = 14  # a little over a year, so that a pair from one season can be found


class Query(Form):
    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, today = session, QDate.currentDate()
        self.area = QComboBox()
        self.area.addItems([tr("Map extent"), tr("Polygons"), tr("Coordinates")])
        self.layer = layer_box(Filter.PolygonLayer, empty=False)
        self.layer.setToolTip(tip(tr("If features are selected, only they count.")))
        self.coordinates = _line(tr("West, south, east, north in degrees"))
        self.start, self.end = _date_edit(today.addMonths(-_MONTHS_BACK)), _date_edit(today)
        self.source = compact(QComboBox())
        self.source.addItems([*_SOURCES, tr("Another STAC catalogue")])
        self.catalog = _line(tr("Address"), QgsSettings().value(_CATALOG, ""))
        self.collection = _line(tr("Collection"), QgsSettings().value(_COLLECTION, ""))
        self.add(tr("Area"), row(self.area, self.layer, self.coordinates))
        period = self.add(tr("Period"), row(self.start, QLabel("–"), self.end))
        period.layout().addStretch()
        self.add(tr("Source"), self.source)
        self._other: QWidget = row(self.catalog, self.collection)
        self._other.layout().setStretch(0, 2)
        self._other.layout().setStretch(1, 1)
        self.form.addRow("", self._other)
        for signal in (
            *(box.currentIndexChanged for box in (self.area, self.source)),
            *(line.textChanged for line in (self.coordinates, self.catalog, self.collection)),
            *(edit.dateChanged for edit in (self.start, self.end)),
        ):
            signal.connect(self._show)
        self.layer.layerChanged.connect(self._layer_chosen)
        if (polygons := session.layer(session.settings.area)) is not None:
            self.layer.setLayer(polygons)
            self.area.setCurrentIndex(POLYGONS)
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        """An empty map shows no place, so its user is asked for coordinates until they have added a layer."""
        super().showEvent(event)
        if not event.spontaneous() and self.area.currentIndex() != POLYGONS and not self.coordinates.text():
            self.area.setCurrentIndex(EXTENT if self._session.project.mapLayers() else COORDINATES)

    @property
    def polygons(self) -> QgsVectorLayer | None:
        return self.layer.currentLayer() if self.area.currentIndex() == POLYGONS else None

    def job(self, inputs: Inputs) -> FetchJob:
        """The job that lists the dates."""
        catalog, collection = _SOURCES.get(self.source.currentText()) or self._other_source()
        start, end = (edit.date().toPyDate().isoformat() for edit in (self.start, self.end))
        folder = str(self._session.folder / "downloads")
        return FetchJob(self._area(inputs), start, end, folder, catalog, collection, "list", max_gb=0, subfolder=True)

    def _area(self, inputs: Inputs) -> str:
        if self.area.currentIndex() == EXTENT:
            canvas = self._session.iface.mapCanvas()
            return in_degrees(canvas.extent(), canvas.mapSettings().destinationCrs(), self._session.project)
        if self.area.currentIndex() == COORDINATES:
            if not self.coordinates.text().strip():
                raise InputError(tr("Type the area's coordinates, or add a base map and zoom to the area."))
            return self.coordinates.text()
        if (layer := self.polygons) is None:
            raise InputError(tr("The project has no polygon layer. Add one, or choose the map extent."))
        return inputs.path(layer, "area", selected_only=layer.selectedFeatureCount() > 0)

    def _other_source(self) -> tuple[str, str]:
        catalog, collection = self.catalog.text().strip(), self.collection.text().strip()
        if not catalog:
            raise InputError(tr("Type the address of the catalogue."))
        QgsSettings().setValue(_CATALOG, catalog.partition("?")[0])  # a key in the address is not stored
        QgsSettings().setValue(_COLLECTION, collection)
        return catalog, collection

    def _layer_chosen(self) -> None:
        if self.area.currentIndex() == POLYGONS:  # the box also follows the project's layers while it is hidden
            self.changed.emit()

    def _show(self) -> None:
        self.layer.setVisible(self.area.currentIndex() == POLYGONS)
        self.coordinates.setVisible(self.area.currentIndex() == COORDINATES)
        self._other.setVisible(self.source.currentText() not in _SOURCES)
        self.changed.emit()


def _line(placeholder: str, text: str = "") -> QLineEdit:
    line = QLineEdit(text)
    line.setPlaceholderText(placeholder)
    line.setAccessibleName(placeholder)
    return line


def _date_edit(day: QDate) -> QDateEdit:
    edit = QDateEdit(day)
    edit.setDisplayFormat("yyyy-MM-dd")
    edit.setCalendarPopup(True)
    return edit
