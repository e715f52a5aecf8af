"""Where new files go. Never the temporary folder, since samples and results must outlive QGIS."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths


def default_folder(project: QgsProject) -> Path:
    if project.homePath():
        return Path(project.homePath()) / "ChangeScope"
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "ChangeScope"


def unused(folder: Path, name: str, suffix: str = "") -> Path:
    """The first of name-1, name-2 and so on that is free. Windows cannot replace a file that QGIS shows."""
    return next(path for number in count(1) if not (path := folder / f"{name}-{number}{suffix}").exists())
