"""Open an image from disk as one of the two dates."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.jobs.live import ViewableJob
from ...engine.language import tr
from ..layers import outputs, styles
from ..layers.folders import unused
from ..session.state import Session
from .dates import choose_date

_ORIGIN = "changescope/origin"


def open_image(session: Session, date: str, path: str, then: Callable[[], None] = lambda: None) -> None:
    """The engine opens the image first, because it reads more formats than QGIS and gives clearer errors."""
    name = Path(path).name if Path(path).is_dir() else Path(path).stem

    def done(result: dict[str, Any]) -> None:
        layer = outputs.open_raster(result["path"], result["label"] or name)
        if not layer.isValid():
            raise InputError(tr('QGIS cannot show "{name}". Convert it to a GeoTIFF.').format(name=name))
        if result["channels"]:
            styles.style_composite(layer, result["channels"])
        else:
            layer.setDefaultContrastEnhancement()
        layer.setCustomProperty(_ORIGIN, path)
        outputs.add_above(session.project, layer, [session.before, session.after])
        choose_date(session, date, layer)
        then()

    session.say("")
    job = ViewableJob(path, str(unused(session.folder, "image") / "bands"))
    session.runner.start(tr("Open an image…"), "viewable", job, done)


def origin(layer: QgsRasterLayer) -> str:
    """The file or folder that the user chose. The layer of a product reads a virtual raster in the work folder."""
    return str(layer.customProperty(_ORIGIN) or layer.source())


def swap_images(session: Session) -> None:
    """Exchange before and after, each with its bands and its mask."""
    chosen = session.settings
    session.update(
        before=chosen.after,
        after=chosen.before,
        before_bands=chosen.after_bands,
        after_bands=chosen.before_bands,
        before_mask=chosen.after_mask,
        after_mask=chosen.before_mask,
        before_mask_values=chosen.after_mask_values,
        after_mask_values=chosen.before_mask_values,
        before_nodata=chosen.after_nodata,
        after_nodata=chosen.before_nodata,
    )
