"""The layer that previews another threshold."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsColorRampShader,
    QgsProject,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....engine.finishing import palette
from ....engine.language import tr
from ....engine.runfolder.files import FILES
from ...layers import outputs

_CLEAR = QColor(0, 0, 0, 0)
_JUST_BELOW = 1e-7  # A class of QGIS's includes its upper limit, but the threshold itself counts as change.


class ThresholdPreview:
    """The probabilities drawn as a change map, in place of the saved one. Only the style changes, so it is instant."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project

    def show(self, run: Path, name: str, threshold: float) -> None:
        layer = outputs.run_layer(self._project, run, "threshold")
        if layer is None:
            layer = outputs.open_raster(run / FILES["probability"], tr("Threshold preview (not saved)"))
            if not layer.isValid():
                return
            outputs.add_to_run(self._project, run, name, layer, "threshold")
            hidden = [role for role in ("change", "kinds", "polygons", "errors") if self._set_visible(run, role, False)]
            layer.setCustomProperty("changescope/hides", " ".join(hidden))
        ramp = QgsColorRampShader(0, 1, None, QgsColorRampShader.Type.Discrete)
        item = QgsColorRampShader.ColorRampItem
        unchanged = item(threshold - _JUST_BELOW, _CLEAR, tr("Unchanged"))
        ramp.setColorRampItemList([unchanged, item(float("inf"), QColor(palette.CHANGED), tr("Changed"))])
        shader = QgsRasterShader(0, 1)
        shader.setRasterShaderFunction(ramp)
        layer.setRenderer(QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader))
        layer.renderer().setOpacity(0.8)
        layer.triggerRepaint()

    def remove(self) -> None:
        """Bring back the layers that a preview hid, even if it came with a saved project."""
        for layer in list(self._project.mapLayers().values()):
            if outputs.role_of(layer) == "threshold":
                for role in str(layer.customProperty("changescope/hides", "")).split():
                    self._set_visible(Path(layer.source()).parent, role, True)
                self._project.removeMapLayer(layer.id())

    def _set_visible(self, run: Path, role: str, visible: bool) -> bool:
        """Returns whether the layer was ticked."""
        layer = outputs.run_layer(self._project, run, role)
        node = None if layer is None else self._project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return False
        ticked: bool = node.itemVisibilityChecked()
        node.setItemVisibilityChecked(visible)
        return ticked
