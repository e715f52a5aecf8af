"""Show both dates with the same band combination and stretch, and add a layer of the change magnitude."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.live import MagnitudeJob, StretchJob
from ...engine.language import tr
from ..actions.jobs import images_of
from ..connections import Connections
from ..layers import outputs, styles
from ..layers.files import Inputs
from ..layers.folders import unused
from ..session.state import Session
from .workers import LiveWorkers

_MADE_FROM = "changescope/made_from"


class ImageDisplay(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session, workers: LiveWorkers) -> None:
        super().__init__(session)
        self._session, self._workers = session, workers
        self._connections = Connections()
        self._connections.add(lambda _: self.changed.emit(), session.project.layerTreeRoot().visibilityChanged)

    def close(self) -> None:
        self._connections.disconnect()

    def colour(self, composite: str = "true") -> None:
        """Show both dates in "true" or "false" colour."""
        if self._workers.images is not None:
            self._workers.ask(
                self._workers.pixels, "stretch", StretchJob(self._workers.images), partial(self._apply, composite)
            )

    def colour_if_unstyled(self) -> None:
        """QGIS shows bands 1, 2 and 3 as red, green and blue, which for a multispectral image is hard to read."""
        images = self._session.before, self._session.after
        if self._session.has_images and all(_has_default_bands(image) for image in images):
            self.colour()

    def restore_colours(self) -> None:
        for layer in (self._session.before, self._session.after):
            if layer is not None and layer.styleManager().currentStyle() == styles.STYLE_NAME:
                layer.styleManager().removeStyle(styles.STYLE_NAME)
                layer.triggerRepaint()

    @property
    def magnitude_shown(self) -> bool:
        layer = self._magnitude()
        node = self._session.project.layerTreeRoot().findLayer(layer.id()) if layer is not None else None
        return node is not None and node.isVisible()

    def show_magnitude(self, shown: bool) -> None:
        session = self._session
        if (layer := self._magnitude()) is not None:
            outputs.set_visible(session.project, layer, shown)
        elif shown:
            with session.guarded():
                inputs = Inputs(self._workers.scratch / "magnitude")
                job = MagnitudeJob(images_of(session, inputs), str(unused(session.folder, "magnitude", ".tif")))
                done = partial(self._add_magnitude, self._pair())
                session.runner.start(tr("Change magnitude"), "magnitude", job, done, inputs.copies, self.changed.emit)
        self.changed.emit()

    def _apply(self, composite: str, result: dict[str, Any]) -> None:
        if result[composite] is None:
            self._session.say(tr("False colour needs a near-infrared band of known wavelength in both images."))
            return
        for layer, channels in zip((self._session.before, self._session.after), result[composite]):
            if isinstance(layer, QgsRasterLayer) and all(each["band"] <= layer.bandCount() for each in channels):
                layer.styleManager().addStyleFromLayer(styles.STYLE_NAME)  # the user's own style stays, beside this one
                layer.styleManager().setCurrentStyle(styles.STYLE_NAME)
                styles.style_composite(layer, channels)
                if (node := self._session.project.layerTreeRoot().findLayer(layer.id())) is not None:
                    node.setExpanded(False)
        self.changed.emit()

    def _pair(self) -> str:
        return f"{self._session.settings.before} {self._session.settings.after}"

    def _magnitude(self) -> QgsMapLayer | None:
        layers = self._session.project.mapLayers().values()
        return next(
            (each for each in layers if each.isValid() and each.customProperty(_MADE_FROM) == self._pair()), None
        )

    def _add_magnitude(self, pair: str, result: dict[str, Any]) -> None:
        session = self._session
        layer = outputs.open_raster(result["path"], tr("Change magnitude"))
        styles.style_heat(layer, 0, 100, clear_low=True)
        outputs.mark(layer, "magnitude")
        layer.setCustomProperty(_MADE_FROM, pair)
        outputs.add_above(session.project, layer, [session.before, session.after])


def _has_default_bands(image: QgsRasterLayer) -> bool:
    """With up to four bands, the first three may well be red, green and blue."""
    renderer = image.renderer()
    return image.bandCount() > 4 and renderer is not None and renderer.usesBands() == [1, 2, 3]
