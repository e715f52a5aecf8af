"""The Python that QGIS embeds, and the program that runs it outside QGIS."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from ...engine.errors import InputError
from ...engine.language import tr


@dataclass(frozen=True)
class Host:
    """What the embedded interpreter knows of itself. On Windows and macOS `executable` is QGIS, not Python."""

    platform: str = sys.platform
    executable: str = sys.executable or ""
    prefix: str = sys.prefix
    version: str = "{}.{}".format(*sys.version_info)

    def python(self) -> Path:
        """Only QGIS's own folders are searched: a Python on PATH would lack QGIS's GDAL."""
        for candidate in self._candidates():
            if candidate.is_file() and os.access(candidate, os.X_OK):
                return candidate
        raise InputError(
            tr('QGIS\'s Python was not found in {folder}. Choose "Use this Python" in the ChangeScope panel.').format(
                folder=self.prefix
            )
        )

    def home(self) -> str:
        """The PYTHONHOME that `python` needs. Windows and macOS builds are moved away from where they were made."""
        return self.prefix if self.platform == "win32" or ".app/Contents" in Path(self.prefix).as_posix() else ""

    def _candidates(self) -> list[Path]:
        prefix, beside = Path(self.prefix), Path(self.executable).parent
        if self.platform == "win32":
            return [prefix / "python.exe", prefix / "Scripts" / "python.exe", beside / "python3.exe"]
        folders = [prefix / "bin", beside, beside / "bin"] if self.platform == "darwin" else [prefix / "bin"]
        return [folder / name for name in (f"python{self.version}", "python3") for folder in folders]
