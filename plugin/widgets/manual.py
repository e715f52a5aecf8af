"""Open the manual that ships with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

_ROOT = Path(__file__).resolve().parents[2]


def manual_url(page: str = "index") -> QUrl:
    """The built page or, in a checkout where scripts/package has not run, its source."""
    built = _ROOT / "site" / f"{page}.html"
    return QUrl.fromLocalFile(str(built if built.is_file() else _ROOT / "docs" / f"{page}.md"))


def open_manual(page: str = "index") -> None:
    QDesktopServices.openUrl(manual_url(page))
