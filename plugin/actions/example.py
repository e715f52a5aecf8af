"""Load example: the simulated pair and its samples, ready to run."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsMapLayer

from ...engine.jobs.example import ExampleJob
from ...engine.language import tr
from ..layers import outputs
from ..samples.file import set_up_sample_layer
from ..session.settings import Settings
from ..session.state import Session


def load_example(session: Session, then: Callable[[], None] = lambda: None) -> None:
    def done(paths: dict[str, Any]) -> None:
        before = _layer(session, paths["before"], tr("Before (simulated)"))
        after = _layer(session, paths["after"], tr("After (simulated)"))
        samples = _layer(session, paths["samples"], tr("Samples (simulated)"))
        kept = {name: getattr(session.settings, name) for name in ("method", "resources", "folder", "run", "preview")}
        session.update(**vars(Settings(before=before.id(), after=after.id(), samples=samples.id(), **kept)))
        canvas = session.iface.mapCanvas()
        canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(after, after.extent()))
        canvas.refresh()
        then()

    session.say("")
    session.runner.start(tr("Load example"), "example", ExampleJob(str(session.folder / "example")), done)


def _layer(session: Session, path: str, name: str) -> QgsMapLayer:
    for layer in session.project.mapLayers().values():
        if layer.source() == path and layer.isValid():
            return layer
    if path.endswith(".gpkg"):
        layer = outputs.open_vector(path, name)
        set_up_sample_layer(layer)
    else:
        layer = outputs.open_raster(path, name)
        layer.setDefaultContrastEnhancement()
    outputs.add_on_top(session.project, layer)
    session.project.layerTreeRoot().findLayer(layer.id()).setExpanded(path.endswith(".gpkg"))
    return layer
