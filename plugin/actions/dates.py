"""Choose a layer as one of the two dates, and bring it into view."""

from __future__ import annotations

from qgis.core import QgsMapLayer

from ..layers import outputs
from ..layers.files import is_example
from ..session.settings import Settings
from ..session.state import Session

_SAMPLE_SETTINGS = ("samples", "field", "changed", "unchanged", "kind_field", "answers", "extra", "selected_only")


def choose_date(session: Session, date: str, layer: QgsMapLayer | None) -> None:
    """`date` is "before" or "after". The first image of the user's own ends their use of the example."""
    example = [each for each in session.project.mapLayers().values() if each.isValid() and is_example(each)]
    chosen, own = session.settings, layer is not None and layer not in example
    in_use = {name for name in ("before", "after", "samples") if session.layer(getattr(chosen, name)) in example}
    dropped = {*in_use, *(_SAMPLE_SETTINGS if "samples" in in_use else ())} if own else set()
    if dropped:
        _put_away(session, example, layer)
    session.update(
        **{**{name: getattr(Settings, name) for name in dropped}, date: layer.id() if layer is not None else ""}
    )
    if layer is not None and layer.isValid():
        canvas = session.iface.mapCanvas()
        extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if dropped or not canvas.extent().intersects(extent):
            canvas.setExtent(extent)
            canvas.refresh()


def _put_away(session: Session, example: list[QgsMapLayer], image: QgsMapLayer) -> None:
    project = session.project
    answers = [layer for layer_id in session.settings.answers if (layer := session.layer(layer_id)) is not None]
    for layer in (*example, *answers):
        outputs.set_visible(project, layer, False)
    outputs.hide_runs(project)
    if not project.crs().isValid() or any(layer.crs() == project.crs() for layer in example):
        project.setCrs(image.crs())
        session.iface.mapCanvas().setDestinationCrs(image.crs())
