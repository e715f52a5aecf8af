"""The symbology of ChangeScope's layers."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsContrastEnhancement,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsMultiBandColorRenderer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterMinMaxOrigin,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSimpleLineSymbolLayer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QIcon

from ...engine.finishing import palette
from ...engine.language import tr, translatable
from ...engine.vectors.classes import CHANGED, UNCHANGED

CLASS_NAMES = {CHANGED: translatable("Changed"), UNCHANGED: translatable("Unchanged")}
CLASS_COLOURS = {CHANGED: "#ffb000", UNCHANGED: "#56b4e9"}  # lighter than the map's, so they show on top of it
PREVIEW = "#ff2fc8"  # magenta, which neither images nor results contain
BEFORE, AFTER = "#2b8cd6", "#e8590c"
STYLE_NAME = "ChangeScope"  # of the style that a user's own layer gets beside its own
MAP_ROLES = ("change", "threshold", "kinds", "polygons", "probability", "errors")  # a run's layers that show its map
CHANGE_MAP = "changescope/change_map"  # a property of the layers that show one, also those that Processing loads
_ICONS = Path(__file__).parents[2] / "resources" / "icons"
_HEAT = ("#000004", "#57106e", "#bc3754", "#f98e09", "#fcffa4")


def icon(name: str) -> QIcon:
    return QIcon(str(_ICONS / f"{name}.svg"))


def style_change(layer: QgsRasterLayer) -> None:
    """Unchanged pixels are clear, so that the images show through."""
    kind = QgsPalettedRasterRenderer.Class
    classes = [kind(1, QColor(palette.CHANGED), tr("Changed")), kind(0, QColor(0, 0, 0, 0), tr("Unchanged"))]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))
    layer.renderer().setOpacity(0.8)
    layer.setCustomProperty(CHANGE_MAP, 1)


def style_kinds(layer: QgsRasterLayer, names: Sequence[str]) -> None:
    kind = QgsPalettedRasterRenderer.Class
    classes = [kind(index + 1, QColor(palette.kind_colour(index)), name) for index, name in enumerate(names)]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def style_difference(layer: QgsRasterLayer, labels: Sequence[str]) -> None:
    """`labels` name change in both maps, in the first alone and in the second alone."""
    kind = QgsPalettedRasterRenderer.Class
    colours = [QColor(colour) for _, colour in palette.DIFFERENCE_CLASSES]
    classes = [kind(value, colours[value], label) for value, label in enumerate(labels, 1)]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def style_errors(layer: QgsRasterLayer) -> None:
    names = enumerate((tr("Hit"), tr("Miss"), tr("False alarm")), 1)
    kind = QgsPalettedRasterRenderer.Class
    classes = [kind(value, QColor(palette.ERROR_CLASSES[value][1]), name) for value, name in names]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def style_heat(layer: QgsRasterLayer, low: float = 0.0, high: float = 1.0, clear_low: bool = False) -> None:
    """A perceptually uniform colour ramp from dark to bright."""
    items = []
    for step, name in enumerate(_HEAT):
        value, colour = low + (high - low) * step / (len(_HEAT) - 1), QColor(name)
        colour.setAlpha((0, 30, 170, 255, 255)[step] if clear_low else 255)
        items.append(QgsColorRampShader.ColorRampItem(value, colour, f"{value:.2g}"))
    ramp = QgsColorRampShader(low, high)
    ramp.setColorRampItemList(items)
    ramp.setSourceColorRamp(ramp.createColorRamp())
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)


def style_composite(layer: QgsRasterLayer, channels: Sequence[dict[str, Any]]) -> None:
    """Red, green and blue from each channel's band, low and high."""
    provider = layer.dataProvider()
    renderer = QgsMultiBandColorRenderer(provider, *(channel["band"] for channel in channels))
    setters = renderer.setRedContrastEnhancement, renderer.setGreenContrastEnhancement
    for channel, setter in zip(channels, (*setters, renderer.setBlueContrastEnhancement)):
        stretch = QgsContrastEnhancement(provider.dataType(channel["band"]))
        stretch.setContrastEnhancementAlgorithm(
            QgsContrastEnhancement.ContrastEnhancementAlgorithm.StretchToMinimumMaximum, False
        )
        stretch.setMinimumValue(channel["low"], False)
        stretch.setMaximumValue(channel["high"])
        setter(stretch)
    renderer.setMinMaxOrigin(QgsRasterMinMaxOrigin())  # fixed limits, which QGIS will not work out again
    renderer.setAlphaBand(layer.renderer().alphaBand() if layer.renderer() else -1)
    layer.setRenderer(renderer)
    layer.triggerRepaint()


def style_polygons(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": palette.CHANGED, "outline_width": "0.4"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def style_samples(layer: QgsVectorLayer, by: str = "class") -> None:
    """`by` is a field or an expression. Polygons are outlines, so that what was sampled stays in sight."""
    kinds = QgsWkbTypes.GeometryType
    symbol = {kinds.PointGeometry: _dot, kinds.LineGeometry: _line}.get(layer.geometryType(), _outline)
    categories = [
        QgsRendererCategory(value, symbol(CLASS_COLOURS[value]), tr(name)) for value, name in CLASS_NAMES.items()
    ]
    categories.append(QgsRendererCategory("", symbol("#ffffff"), tr("No class")))
    layer.setRenderer(QgsCategorizedSymbolRenderer(by, categories))


def _outline(colour: str) -> QgsSymbol:
    symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#1a1a1a", "outline_width": "0.9"})
    symbol.appendSymbolLayer(QgsSimpleLineSymbolLayer(QColor(colour), 0.5))
    return symbol


def _line(colour: str) -> QgsSymbol:
    return QgsLineSymbol.createSimple({"line_color": colour, "line_width": "0.7"})


def _dot(colour: str) -> QgsSymbol:
    return QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "#1a1a1a", "size": "2.4"})
