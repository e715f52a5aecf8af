"""The runs of a project, and how the project stores their list."""

from __future__ import annotations

import html
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from qgis.core import QgsProject, QgsRasterLayer

from ...engine.errors import InputError
from ...engine.runfolder.files import COMPARISON_NAME, INPUTS_FOLDER, PROBABILITY_FILE, REPORT_FILE
from ...engine.runfolder.manifest import Manifest, read_manifest
from ...engine.runfolder.record import found_again, places, read_report
from ...engine.runfolder.schema import Report
from ..layers import outputs
from ..layers.files import file_of

FORMAT = 1
_ENTRY = ("ChangeScope", "runs")
_NUMBERED = re.compile(r"(.+)-(\d{1,9})")


@dataclass(frozen=True)
class Run:
    folder: Path
    name: str
    report: Report
    manifest: Manifest

    @property
    def made(self) -> datetime:
        """Version 0.1.0 recorded only when the report was last written, which finishing and assessing move on."""
        times = []
        for text in (self.manifest.made, self.report.get("written", "")):
            with suppress(ValueError):
                times.append(datetime.fromisoformat(text).astimezone())
        with suppress(OSError):
            times.append(datetime.fromtimestamp((self.folder / PROBABILITY_FILE).stat().st_mtime).astimezone())
        return times[0] if self.manifest.made and times else min(times, default=datetime.now().astimezone())


class History:
    """`folders` also holds those of deleted runs, in which the user's answers and edits remain."""

    def __init__(self, project: QgsProject) -> None:
        self._project = project
        self.folders: list[Path] = []
        self._numbers: dict[str, int] = {}  # the highest ever used, by the name before it
        self._newer = False

    def runs(self) -> list[Run]:
        """Newest first. Those whose folder is gone are left out, but stay known, as their drive may come back."""
        found = []
        for folder in reversed(self.folders):
            with suppress(InputError):
                report = read_report(folder, of_a_run=True)
                found.append(Run(folder, self.name_of(folder), report, read_manifest(folder)))
        return sorted(found, key=lambda run: run.made, reverse=True)

    def name_of(self, folder: Path) -> str:
        with suppress(InputError):
            if name := read_manifest(folder).name:
                return name
        twins = [other for other in self.folders if other.name == folder.name and (other / REPORT_FILE).exists()]
        alone = folder.resolve() in twins[:1] or not twins
        compared = (folder.parent / f"{COMPARISON_NAME}.json").exists()
        return folder.name if alone and not compared else f"{folder.parent.name}/{folder.name}"

    def add(self, folder: Path) -> None:
        if self._note(folder):
            self.store()

    def remove(self, folder: Path) -> None:
        self.folders = [other for other in self.folders if other != folder]
        self.store()

    def move(self, moved: dict[Path, Path]) -> None:
        """Follow folders to their new places."""
        folders, self.folders = self.folders, []
        for folder in folders:
            self._note(moved.get(folder, folder))
        self.store()

    def new_folder(self, parent: Path, name: str) -> Path:
        """Its number is higher than that of any folder of this name that `parent` holds or the project has ever had."""
        on_disk = [int(match[2]) for path in parent.glob(f"{name}-*") if (match := _NUMBERED.fullmatch(path.name))]
        return parent / f"{name}-{max([self._numbers.get(name, 0), *on_disk]) + 1}"

    def discover(self, parent: Path, shown: Path | None = None) -> None:
        """Find runs that the list lacks: those of version 0.1.0, and those made since the project was last saved.

        Several projects may share `parent`, so a run there counts only if its images are among this project's layers.
        """
        layers = list(self._project.mapLayers().values())
        images = {Path(file_of(layer)) for layer in layers if isinstance(layer, QgsRasterLayer)}
        for folder in sorted(_runs_in(parent), key=lambda path: (len(path.name), path.name)):
            if folder.resolve() not in self.folders:
                with suppress(InputError):
                    report = read_report(folder)
                    if all(images.intersection(image_places(folder, report, date)) for date in ("before", "after")):
                        self._note(folder)
        for layer in layers:
            folder = Path(file_of(layer)).parent
            if outputs.role_of(layer) in ("change", "probability") and (folder / REPORT_FILE).exists():
                self._note(folder)
        if shown is not None:
            self._note(shown)

    def restore(self) -> None:
        """A damaged list counts as empty, since `discover` finds most runs again."""
        self.folders, self._numbers, self._newer = [], {}, False
        with suppress(ValueError, TypeError, KeyError, AttributeError):
            stored = json.loads(self._project.readEntry(*_ENTRY)[0])
            self._newer = stored["format"] > FORMAT
            self._numbers = {name: int(number) for name, number in stored["numbers"].items()}
            for path in stored["folders"]:
                self._note(Path(self._project.readPath(path)))

    def store(self) -> None:
        if (self.folders or self._numbers) and not self._newer:
            folders = [self._project.writePath(str(folder)) for folder in self.folders]
            stored = {"format": FORMAT, "folders": folders, "numbers": self._numbers}
            self._project.writeEntry(*_ENTRY, json.dumps(stored))

    def _note(self, folder: Path) -> bool:
        """Returns whether the folder is new."""
        if (folder := folder.resolve()) in self.folders:
            return False
        self.folders.append(folder)
        numbered = folder.parent if folder.parent.name.startswith(f"{COMPARISON_NAME}-") else folder
        if match := _NUMBERED.fullmatch(numbered.name):
            self._numbers[match[1]] = max(self._numbers.get(match[1], 0), int(match[2]))
        return True


def image_places(folder: Path, report: Report, date: str) -> list[Path]:
    """Where the user's file of one date may be now. Empty if the report names none."""
    source = report.get("job", {}).get("images", {}).get(date, "")
    view = Path(found_again(source, folder, report))
    if view.suffix == ".vrt" and view.parent.parent.name == INPUTS_FOLDER:  # with the CRS or no-data value set in QGIS
        with suppress(OSError, TypeError):
            source = html.unescape(re.search(r"<SourceFilename[^>]*>([^<]+)", view.read_text("utf-8"))[1])  # type: ignore[index]
            return places(source, folder, report) if Path(source).is_absolute() else [(view.parent / source).resolve()]
    return places(source, folder, report) if source else []


def _runs_in(parent: Path) -> Iterator[Path]:
    for pattern in ("run-*", "apply-*"):
        yield from parent.glob(pattern)
