"""Open an image from disk as one of the two dates."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...engine.errors import InputError
from ...engine.jobs.workbench import ViewableJob
from ...engine.language import tr
from ..layers import outputs
from ..layers.folders import unused
from ..session.state import Session


def open_image(session: Session, date: str, path: str, then: Callable[[], None] = lambda: None) -> None:
    """The engine opens the image first, because it reads more formats than QGIS and gives clearer errors."""
    name = Path(path).name if Path(path).is_dir() else Path(path).stem

    def done(result: dict[str, Any]) -> None:
        layer = outputs.open_raster(result["path"], name)
        if not layer.isValid():
            raise InputError(tr('QGIS cannot show "{name}". Convert it to a GeoTIFF.').format(name=name))
        layer.setDefaultContrastEnhancement()
        outputs.add_above(session.project, layer, [session.before, session.after])
        session.update(**{date: layer.id()})
        then()

    session.say("")
    job = ViewableJob(path, str(unused(session.folder, "image") / "bands"))
    session.runner.start(tr("Open an image…"), "viewable", job, done)
