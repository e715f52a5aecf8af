"""Draw a user's own sample layer as outlines in the colours of its classes, in a style beside their own."""

from __future__ import annotations

from qgis.core import QgsCategorizedSymbolRenderer, QgsExpression, QgsVectorLayer
from qgis.PyQt import sip

from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..layers import styles
from .sources import Source

_START = "/* ChangeScope */ "  # tells our renderer from one that the user has put in its place


def show_outlines(source: Source) -> None:
    """A user who goes back to their own style, or changes ours, keeps what they chose."""
    layer, expression = source.layer, _START + _class_expression(source)
    manager = layer.styleManager()
    if styles.STYLE_NAME not in manager.styles():
        manager.addStyleFromLayer(styles.STYLE_NAME)
        manager.setCurrentStyle(styles.STYLE_NAME)
    elif _expression_of(layer) in ("", expression):
        return
    styles.style_samples(layer, expression)
    layer.triggerRepaint()


def restore_style(layer: QgsVectorLayer) -> None:
    if not sip.isdeleted(layer) and _expression_of(layer) and layer.styleManager().removeStyle(styles.STYLE_NAME):
        layer.triggerRepaint()


def _expression_of(layer: QgsVectorLayer) -> str:
    renderer = layer.renderer()
    ours = isinstance(renderer, QgsCategorizedSymbolRenderer) and renderer.classAttribute().startswith(_START)
    return str(renderer.classAttribute()) if ours else ""


def _class_expression(source: Source) -> str:
    if source.label or source.field_index < 0:
        return str(QgsExpression.quotedString(source.label))
    column, cases = QgsExpression.quotedColumnRef(source.name_at(source.field_index)), []
    for label in (CHANGED, UNCHANGED):
        if values := [QgsExpression.quotedString(value) for value, said in source.meanings.items() if said == label]:
            cases.append(f"WHEN to_string({column}) IN ({', '.join(values)}) THEN '{label}'")
    return f"CASE {' '.join(cases)} ELSE '' END" if cases else "''"
