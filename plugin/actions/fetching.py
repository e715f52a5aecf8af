"""Name an area for the catalogue, and open the images that were downloaded for it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)

from ...engine.errors import InputError
from ...engine.language import tr
from ..layers import outputs
from ..session.settings import IMAGE_TEXTS
from ..session.state import Session
from .dates import choose_date


def in_degrees(extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, project: QgsProject | None) -> str:
    """An extent as the area of a job: west, south, east and north."""
    try:
        transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), project)
        box = transform.transformBoundingBox(extent, handle180Crossover=True) if crs.isValid() else None
    except QgsCsException:
        box = None
    if box is None or extent.isEmpty():
        raise InputError(tr("This extent has no place on Earth. Set a CRS, and zoom to the area."))
    edges = box.xMinimum(), max(box.yMinimum(), -90), box.xMaximum(), min(box.yMaximum(), 90)
    return ",".join(f"{edge:.6f}" for edge in edges)


def open_pair(session: Session, files: Sequence[str], area: QgsMapLayer | None, zoom: bool) -> None:
    """Make two downloads the before and after images. They bring their own cloud masks."""
    project, canvas = session.project, session.iface.mapCanvas()
    was_empty = not project.mapLayers()
    session.update(before="", after="", before_mask="", after_mask="", area="", **dict.fromkeys(IMAGE_TEXTS, ""))
    before, after = (_layer(session, file) for file in files)
    if was_empty or not project.crs().isValid():
        project.setCrs(before.crs())
        canvas.setDestinationCrs(before.crs())
    choose_date(session, "before", before)
    choose_date(session, "after", after)
    session.update(area=area.id() if area is not None else "")
    if zoom:
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(after, after.extent()))
        canvas.refresh()


def _layer(session: Session, file: str) -> QgsMapLayer:
    for layer in session.project.mapLayers().values():
        if layer.isValid() and Path(layer.source()) == Path(file):
            layer.reload()
            outputs.set_visible(session.project, layer, True)
            return layer
    start, *rest = Path(file).stem.split("_")
    layer = outputs.open_raster(
        file, tr("Composite {start} to {end}").format(start=start, end=rest[0]) if rest else start
    )
    layer.setDefaultContrastEnhancement()
    others = [own for own in session.project.mapLayers().values() if isinstance(own, QgsRasterLayer)]
    outputs.add_above(session.project, layer, others)
    return layer
