"""ChangeScope's own environment, in the user's profile, where a plugin update does not touch it.

It is a virtual environment of QGIS's Python, or else a self-contained conda environment.
"""

from __future__ import annotations

import json
import shutil
from dataclasses import asdict, dataclass, replace
from pathlib import Path

from qgis.core import QgsApplication

from ...engine.errors import InputError
from ...engine.language import tr
from .failures import UnsuitablePythonError
from .host import ESSENTIALS, Host
from .programs import Runner

_FORMAT = 1
_PREFIX = "env"
_STANDALONE = "standalone"


@dataclass(frozen=True)
class Record:
    """Written last, so an environment without one is the remains of an interrupted install."""

    name: str  # of its folder
    kind: str  # Host.kind, or "standalone" and the machine
    made_from: str  # Host.python(), or empty if self-contained
    torch: bool
    format: int = _FORMAT

    @property
    def standalone(self) -> bool:
        return self.kind.startswith(_STANDALONE)


class PrivateEnvironment:
    """Each install fills a new folder, and only then takes the place of the last."""

    def __init__(self, host: Host = Host(), root: Path | None = None) -> None:  # noqa: B008
        self.host = host
        self.root = root or Path(QgsApplication.qgisSettingsDirPath()) / "changescope"
        self._record_file = self.root / "installed.json"
        self._standalone_kind = f"{_STANDALONE}-{host.machine}"

    def record(self) -> Record | None:
        """What is installed, if it is whole and suits the present QGIS."""
        try:
            record = Record(**json.loads(self._record_file.read_text("utf-8")))
        except (OSError, ValueError, TypeError):
            return None
        fits = record.format == _FORMAT and record.kind in (self.host.kind, self._standalone_kind)
        return record if fits and self.root / record.name in self.folders() else None

    def is_outdated(self) -> bool:
        """Whether an install was finished that is of no use now, as after a large upgrade of QGIS."""
        return self._record_file.exists() and self.record() is None

    def python(self) -> Path | None:
        """The installed Python. If QGIS has moved since, it is linked to QGIS anew, which downloads nothing."""
        record = self.record()
        if record is None:
            return None
        if record.standalone:
            return self.python_in(self.root / record.name, standalone=True)
        folder, made_from = self.root / record.name, str(self.host.python())
        if record.made_from != made_from or not self.python_in(folder).exists():
            self.link(folder, Runner(self.host))
            self._write(replace(record, made_from=made_from))
        return self.python_in(folder)

    def python_in(self, folder: Path, standalone: bool = False) -> Path:
        if standalone:
            return self.prefix_in(folder) / ("python.exe" if self.host.system == "win32" else "bin/python")
        return folder / ("Scripts/python.exe" if self.host.system == "win32" else "bin/python")

    def prefix_in(self, folder: Path) -> Path:
        """Where a self-contained environment goes. micromamba wants to make that folder itself."""
        return folder / "py"

    def folders(self) -> list[Path]:
        return sorted(self.root.glob(f"{_PREFIX}*"))

    def new_folder(self) -> Path:
        """The name is short, because PyTorch's own paths come near Windows's limit of 260 characters."""
        self.sweep()
        number = 1
        while (folder := self.root / f"{_PREFIX}{number}").exists():
            number += 1
        folder.mkdir(parents=True)
        return folder

    def link(self, folder: Path, runner: Runner) -> None:
        """Make `folder` a virtual environment of QGIS's Python. The packages in it stay."""
        shutil.rmtree(self.python_in(folder).parent, ignore_errors=True)
        try:
            arguments = ["-m", "venv", "--system-site-packages", "--without-pip", str(folder)]
            made, output = runner.run(self.host.python(), arguments)
        except InputError as error:  # QGIS's Python is missing or may not be started
            raise UnsuitablePythonError(str(error)) from error
        packages = next(folder.glob("[Ll]ib/site-packages"), None) or next(folder.glob("lib/*/site-packages"), None)
        if not made or packages is None:
            text = tr("A Python environment could not be made in {folder}: {cause}")
            raise UnsuitablePythonError(text.format(folder=folder, cause=output.rpartition("\n")[2]))
        if self.host.system != "win32":  # Flatpak keeps QGIS's packages outside its Python's own folders
            borrowed = {self.host.folder_of(name) for name in ("osgeo", "numpy", *ESSENTIALS)}
            (packages / "qgis.pth").write_text("".join(sorted(f"{path}\n" for path in borrowed if path)), "utf-8")

    def adopt(self, folder: Path, torch: bool, standalone: bool) -> None:
        """Use `folder` from now on."""
        kind, made_from = (self._standalone_kind, "") if standalone else (self.host.kind, str(self.host.python()))
        self._write(Record(folder.name, kind, made_from, torch))
        self.sweep()

    def remove(self) -> None:
        self._record_file.unlink(missing_ok=True)
        self.sweep()

    def sweep(self) -> None:
        """Delete all but the environment in use. What Windows holds locked goes the next time."""
        record = self.record()
        for folder in self.folders():
            if record is None or folder.name != record.name:
                shutil.rmtree(folder, ignore_errors=True)

    def _write(self, record: Record) -> None:
        draft = self._record_file.with_suffix(".new")
        draft.write_text(json.dumps(asdict(record)), "utf-8")
        draft.replace(self._record_file)
