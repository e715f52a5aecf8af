"""Speak QGIS's language."""

from qgis.core import QgsApplication

from ..engine.language import use_locale


def follow_qgis_language() -> None:
    """Call this before any text is shown. QGIS itself changes language only when it starts."""
    use_locale(QgsApplication.locale())
