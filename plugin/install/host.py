"""The Python that QGIS embeds, and the program that runs it outside QGIS."""

from __future__ import annotations

import os
import platform
import site
import sys
from dataclasses import dataclass
from importlib.machinery import PathFinder
from pathlib import Path

import numpy as np

from ...engine.errors import InputError
from ...engine.language import tr

ESSENTIALS = ("scipy", "jinja2")  # every model needs them, and a QGIS may lack them
_PLUGINS = Path(__file__).parents[3]


@dataclass(frozen=True)
class Host:
    """What the embedded interpreter knows of itself. On Windows and macOS `executable` is QGIS, not Python."""

    system: str = sys.platform
    machine: str = platform.machine()
    executable: str = sys.executable or ""
    prefix: str = sys.prefix
    version: tuple[int, int] = sys.version_info[:2]
    numpy: str = np.__version__

    @property
    def kind(self) -> str:
        """The binary interface: compiled packages keep working for as long as it stays the same."""
        return "python{}.{}-numpy{}-{}".format(*self.version, self.numpy.split(".")[0], self.machine)

    def python(self) -> Path:
        """Only QGIS's own folders are searched: a Python on PATH would lack QGIS's GDAL."""
        for candidate in self._candidates():
            if candidate.is_file() and os.access(candidate, os.X_OK):
                return candidate
        text = tr("The Python of QGIS was not found in {folder}. Choose a Python in the ChangeScope panel.")
        raise InputError(text.format(folder=self.prefix))

    def is_own(self, python: Path) -> bool:
        """Whether `python` is QGIS's, or that of a virtual environment made from it."""
        return _home(python) in {_home(path) for path in self._candidates() if path.is_file()}

    def installation(self) -> Path | None:
        """The folder that holds all of QGIS, or None where QGIS is spread over the system's folders."""
        prefix = Path(self.prefix).resolve()
        if (prefix / "conda-meta").is_dir():
            return prefix
        if self.system == "win32" and prefix.parent.name.lower() == "apps":  # OSGeo4W and the standalone installer
            return prefix.parents[1]
        return next((folder for folder in prefix.parents if folder.suffix == ".app"), None)

    def folder_of(self, package: str) -> Path | None:
        """Where QGIS's Python has a package. What other plugins put on the path is of no use to the worker."""
        own = [Path(self.prefix), Path(site.getusersitepackages())]
        own += [Path(entry) for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep) if entry]
        added = [Path.home(), _PLUGINS]
        path = [entry for entry in sys.path if entry and (_within(entry, own) or not _within(entry, added))]
        spec = PathFinder.find_spec(package, path)
        return Path(spec.origin).parents[1] if spec and spec.origin else None

    def _candidates(self) -> list[Path]:
        prefix, beside = Path(self.prefix), Path(self.executable).parent
        if self.system == "win32":
            return [prefix / "python.exe", prefix / "Scripts" / "python.exe", beside / "python3.exe"]
        folders = [prefix / "bin", beside, beside / "bin"] if self.system == "darwin" else [prefix / "bin"]
        return [folder / name for name in ("python{}.{}".format(*self.version), "python3") for folder in folders]


def _home(python: Path) -> Path:
    """The folder of the interpreter that `python` really is."""
    settings = python.parent.parent / "pyvenv.cfg"
    for line in settings.read_text("utf-8", "replace").splitlines() if settings.is_file() else ():
        key, _, value = line.partition("=")
        if key.strip() == "home":
            return Path(value.strip()).resolve()
    return python.parent.resolve()


def _within(entry: str, folders: list[Path]) -> bool:
    return any(Path(entry).is_relative_to(folder) for folder in folders)
