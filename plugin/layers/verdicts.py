"""The alerts of a monitor as a queue to review, newest first."""

from __future__ import annotations

from pathlib import Path

from osgeo import ogr
from qgis.core import QgsFeature, QgsVectorLayer

from ...engine.runfolder import statuses
from ...engine.series.verdicts import Verdict, carried, record
from .files import plain, reference_of
from .points import Points


class AlertQueue(Points):
    """The selected alerts, or else all that pass the layer's filter and are not withdrawn.

    They are read once, because a scheduled job may replace their file during the review.
    """

    def __init__(self, layer: QgsVectorLayer, run: Path, seen_until: str) -> None:
        super().__init__(layer, "verdict")
        self._run, self._seen_until = run, seen_until
        selected = layer.selectedFeatures()
        alerts = selected or [alert for alert in layer.getFeatures() if alert["status"] != statuses.WITHDRAWN]
        self._alerts = {alert.id(): alert for alert in alerts}
        self.ids = sorted(self._alerts)  # the engine numbers them from the newest
        self.values = [plain(self._alerts[fid]["verdict"]) or "" for fid in self.ids]
        self.position = self._next_open(0)

    @property
    def current(self) -> QgsFeature:
        return self._alerts[self.ids[self.position]]

    def _save(self, value: str) -> None:
        """verdicts.gpkg is the record. The alert's own field only shows it, until the next run writes it anew."""
        alert, layer = self.current, self.layer
        outline, note = bytes(alert.geometry().asWkb()), plain(alert["note"]) or ""
        first = date_of(alert, "first_date")
        verdict = Verdict(ogr.CreateGeometryFromWkb(outline), value, first, self._seen_until, note)
        record(self._run, reference_of(layer.crs()), [verdict])
        if bytes(layer.getFeature(alert.id()).geometry().asWkb()) == outline:
            shown = {self._field: value, layer.fields().lookupField("carried"): carried(value, note)}
            layer.dataProvider().changeAttributeValues({alert.id(): shown})


def date_of(alert: QgsFeature, field: str) -> str:
    """As in 2024-03-01, or empty."""
    return str(alert[field].toPyDate()) if plain(alert[field]) else ""
