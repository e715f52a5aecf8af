"""Where new files go. Never the temporary folder, since samples and results must outlive QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths


def default_folder(project: QgsProject) -> Path:
    return Path(project.homePath()) / "ChangeScope" if project.homePath() else documents_folder()


def documents_folder() -> Path:
    """For the work of projects that have not been saved yet."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents or Path.home()) / "ChangeScope"


def unused(folder: Path, name: str, suffix: str = "", also_in: Sequence[Path] = ()) -> Path:
    """The first of name-1, name-2 and so on that is free. Windows cannot replace a file that QGIS shows."""
    names = (f"{name}-{number}{suffix}" for number in count(1))
    return folder / next(each for each in names if not any((parent / each).exists() for parent in (folder, *also_in)))
