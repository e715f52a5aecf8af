"""Style the results that Processing loads into the project, as the panel styles its own."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface, QgsProcessingUtils

Style = Callable[[Any], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: QgsProcessingContext, feedback: Any) -> None:
        self._style(layer)


# QGIS keeps only a pointer to each, and would call one that Python has dropped.
_STYLERS: list[_Styler] = []


def style_on_loading(context: QgsProcessingContext, path: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(path):
        _STYLERS.append(_Styler(style))
        context.layerToLoadOnCompletionDetails(path).setPostProcessor(_STYLERS[-1])


def load_with(context: QgsProcessingContext, output: str, path: str, name: str, style: Style) -> None:
    """Load the vector file `path` too, if the user wants `output` loaded."""
    if context.willLoadLayerOnCompletion(output):
        load_vector(context, context.layerToLoadOnCompletionDetails(output).project, path, name, style)


def load_vector(context: QgsProcessingContext, project: Any, path: str, name: str, style: Style) -> None:
    details = QgsProcessingContext.LayerDetails(name, project, name, QgsProcessingUtils.LayerHint.Vector)
    context.addLayerToLoadOnCompletion(path, details)
    style_on_loading(context, path, style)
