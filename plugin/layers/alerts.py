"""The layers of a monitor's run: alerts coloured by date and tied to the map's time, over the latest observation."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsEditorWidgetSetup,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRendererCategory,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.language import tr
from ...engine.runfolder import statuses
from ...engine.vectors.classes import UNSURE
from .styles import CLASS_NAMES, style_composite

_MOST_CLASSES = 12
_OLD_TO_NEW = ("#5b21b6", "#d6336c", "#f98e09", "#fff23d")
_PERIODS = (
    "format_date(\"first_date\", 'yyyy-MM')",
    'year("first_date") || \' Q\' || ceil(month("first_date") / 3)',
    'to_string(year("first_date"))',
)
_EXPRESSIONS = [f'if("status" = \'{statuses.CONFIRMED}\', {period}, "status")' for period in _PERIODS]


def set_up_alerts(layer: QgsVectorLayer, months: Sequence[str]) -> None:
    """An alert appears on the temporal controller at its first date, and then stays."""
    _colour(layer, months)
    time = layer.temporalProperties()
    time.setMode(Qgis.VectorTemporalMode.FeatureDateTimeInstantFromField)
    time.setStartField("first_date")
    time.setAccumulateFeatures(True)
    time.setIsActive(True)
    choices = [{"": ""}, *({tr(name): value} for value, name in CLASS_NAMES.items()), {tr("Cannot tell"): UNSURE}]
    layer.setEditorWidgetSetup(
        layer.fields().lookupField("verdict"), QgsEditorWidgetSetup("ValueMap", {"map": choices})
    )
    layer.setEditorWidgetSetup(layer.fields().lookupField("carried"), QgsEditorWidgetSetup("Hidden", {}))
    table = layer.attributeTableConfig()
    columns = table.columns()
    for each in columns:
        each.hidden = each.hidden or each.name == "carried"
    table.setColumns(columns)
    layer.setAttributeTableConfig(table)


def extend_colours(layer: QgsVectorLayer, months: Sequence[str]) -> None:
    """Give new months a colour, unless the user has classified the layer in another way."""
    renderer = layer.renderer()
    if isinstance(renderer, QgsCategorizedSymbolRenderer) and renderer.classAttribute() in _EXPRESSIONS:
        known = {category.value() for category in renderer.categories()}
        if not known.issuperset(_periods(months)[1]):
            _colour(layer, months)


def style_latest(layer: QgsRasterLayer) -> None:
    """The last three bands of a monitor's quicklook."""
    style_composite(layer, [{"band": band, "low": 0, "high": 255} for band in (4, 5, 6)])


def _periods(months: Sequence[str]) -> tuple[str, list[str]]:
    """The expression that classifies alerts by month, quarter or year, and its values from the oldest."""
    quarters = [f"{month[:4]} Q{(int(month[5:]) + 2) // 3}" for month in months]
    choices = [list(dict.fromkeys(names)) for names in (months, quarters, [month[:4] for month in months])]
    index = next((index for index, names in enumerate(choices) if len(names) <= _MOST_CLASSES), -1)
    return _EXPRESSIONS[index], choices[index]


def _colour(layer: QgsVectorLayer, months: Sequence[str]) -> None:
    expression, periods = _periods(months)
    first, *middle, last = map(QColor, _OLD_TO_NEW)
    stops = [QgsGradientStop(step / (len(middle) + 1), colour) for step, colour in enumerate(middle, 1)]
    ramp = QgsGradientColorRamp(first, last, False, stops)
    categories = [_outlined(statuses.PROVISIONAL, "#00e5ff", "solid")]
    for age, period in enumerate(reversed(periods)):
        colour = ramp.color(1 - age / max(len(periods) - 1, 1)).name()
        symbol = QgsFillSymbol.createSimple({"color": colour, "outline_color": colour, "outline_width": "0.2"})
        symbol.setOpacity(0.85)
        categories.append(QgsRendererCategory(period, symbol, period))
    categories += [_outlined(statuses.REJECTED, "#d0d0d0", "dash"), _outlined(statuses.WITHDRAWN, "#d0d0d0", "dot")]
    categories[-1].setRenderState(False)
    layer.setRenderer(QgsCategorizedSymbolRenderer(expression, categories))


def _outlined(status: str, colour: str, line: str) -> QgsRendererCategory:
    look = {"style": "no", "outline_color": colour, "outline_width": "0.5", "outline_style": line}
    return QgsRendererCategory(status, QgsFillSymbol.createSimple(look), tr(statuses.TITLES[status]))
