"""The folder of downloaded images, and its record of what they are, so that nothing is downloaded twice."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from datetime import date
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..jobs.fetch import THUMBNAILS
from ..language import tr
from ..rasters.grid import Grid
from ..runfolder.staging import staged
from .choice import Period, View

FORMAT = 1
RECORD = "fetch.json"
_PARTS = ".dates"


class Folder:
    """Holds the images of one area and collection, all on one grid. Every name in it is made from dates alone.

    `request` is what they have in common, as JSON. A fingerprint stands for the items that a file or figure came from.
    """

    def __init__(self, path: Path, request: dict[str, Any]) -> None:
        self.path, self._request = path, request
        self.grid: Grid | None = None
        self.bytes_per_date = 0
        self._views: dict[str, list[float]] = {}
        self._files: dict[str, list[Any]] = {}  # each one's fingerprint and size
        if (path / RECORD).is_file():
            self._load()

    def image(self, day: date) -> Path:
        return self.path / f"{day}.tif"

    def part(self, day: date) -> Path:
        """Where a date is kept that only composites need."""
        return self.path / _PARTS / f"{day}.tif"

    def composite(self, period: Period) -> Path:
        return self.path / f"{period.start}_{period.end}_composite.tif"

    def thumbnail(self, day: date) -> Path:
        return self.path / THUMBNAILS / f"{day}.png"

    def view(self, day: date, fingerprint: str) -> View | None:
        return View(day, *self._views[fingerprint]) if fingerprint in self._views else None

    def remember(self, view: View, fingerprint: str) -> None:
        self._views[fingerprint] = [view.cloud, view.cover]

    def has(self, file: Path, fingerprint: str) -> bool:
        return file.is_file() and self._files.get(self._key(file)) == [fingerprint, file.stat().st_size]

    def record(self, file: Path, fingerprint: str) -> None:
        self._files[self._key(file)] = [fingerprint, file.stat().st_size]

    def check_free(self, file: Path) -> None:
        """Refuse to replace a file of the user's."""
        if file.parent == self.path and file.exists() and self._key(file) not in self._files:
            text = tr("{file} was not downloaded into this folder, and is never overwritten. Choose another folder.")
            raise InputError(text.format(file=file))

    @contextmanager
    def writing(self, file: Path, fingerprint: str) -> Iterator[Path]:
        """Yield the path to write to. The file appears whole, or not at all."""
        self.check_free(file)
        # Claimed first, so that a run which is killed just after the file appears can still replace it.
        self._files.setdefault(self._key(file), ["", 0])
        self.save()
        with staged(file.parent, ()) as scratch:
            yield scratch / file.name
        self.record(file, fingerprint)
        self.save()

    def save(self) -> None:
        record = {
            "format": FORMAT,
            "request": self._request,
            "grid": self.grid and asdict(self.grid),
            "bytes_per_date": self.bytes_per_date,
            "views": self._views,
            "files": self._files,
        }
        with staged(self.path, ()) as scratch:
            (scratch / RECORD).write_text(json.dumps(record), "utf-8")

    def _key(self, file: Path) -> str:
        return file.relative_to(self.path).as_posix()

    def _load(self) -> None:
        try:
            record = json.loads((self.path / RECORD).read_text("utf-8"))
            if record["format"] > FORMAT:
                text = tr("{file} was made by a newer ChangeScope. Update the plugin.")
                raise InputError(text.format(file=self.path / RECORD))
            if record["request"] == self._request:
                self.grid = Grid(**record["grid"] | {"transform": tuple(record["grid"]["transform"])})
                self.bytes_per_date = int(record["bytes_per_date"])
                self._views, self._files = dict(record["views"]), dict(record["files"])
            elif any((self.path / name).exists() for name in record["files"] if name.endswith(".tif")):
                text = tr("{folder} holds images of another area, collection or set of bands. Choose another folder.")
                raise InputError(text.format(folder=self.path))
        except (OSError, ValueError, KeyError, TypeError) as error:
            text = tr("{file} is damaged, or is not a record of downloads. Choose another folder.")
            raise InputError(text.format(file=self.path / RECORD)) from error
