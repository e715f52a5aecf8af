"""The sets of check points in a project's runs, and which of them hold for a map."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr

from ...engine.errors import InputError
from ...engine.runfolder.files import CHECK_POINTS_NAME, QUICKLOOK_FILE
from ...engine.runfolder.manifest import read_manifest
from ...engine.runfolder.record import read_report
from ...engine.vectors import classes


@dataclass(frozen=True)
class PointSet:
    file: Path
    number: int
    design: dict[str, str]
    answered: int
    total: int

    @property
    def seed(self) -> int:
        """The panel of version 0.1.0 did not record it, and counted it up from 0 in each run."""
        return int(self.design["seed"]) if self.design.get("seed", "").isdecimal() else self.number - 1


class PointSets:
    """The sets that were drawn on the images of `run`, in any of the run folders."""

    def __init__(self, run: Path, folders: Sequence[Path]) -> None:
        self._run = run
        self.own = sorted(_sets_in(run), key=lambda each: each.number)
        others = [each for folder in folders if folder != run.resolve() for each in _sets_in(folder)]
        ours = _images_of(run) if others else set()
        self.others = [each for each in others if ours & {each.design.get("images"), each.design.get("pair")}]

    @property
    def current(self) -> PointSet | None:
        """The run's own last set, or else the most answered one that was drawn over the same area."""
        if self.own:
            return self.own[-1]
        fitting = [each for each in self.others if each.answered and _size_of(each.file.parent) == _size_of(self._run)]
        return max(reversed(fitting), key=lambda each: each.answered, default=None)

    @property
    def answered(self) -> list[PointSet]:
        """The current one first, since a new set takes its seed, and then the newest."""
        current = self.current
        found = [each for each in reversed([*self.others, *self.own]) if each.answered]
        return sorted(found, key=lambda each: each != current)

    @property
    def unused_seed(self) -> int:
        return max((each.seed for each in (*self.own, *self.others)), default=-1) + 1

    @property
    def next_file(self) -> Path:
        numbers = [_number(file) for file in self._run.glob(f"{CHECK_POINTS_NAME}-*.gpkg")]
        return self._run / f"{CHECK_POINTS_NAME}-{max(numbers, default=0) + 1}.gpkg"


def _number(file: Path) -> int:
    match = re.fullmatch(rf"{CHECK_POINTS_NAME}-(\d+)", file.stem)
    return int(match[1]) if match else 0


def _sets_in(folder: Path) -> Iterator[PointSet]:
    for file in sorted(filter(_number, folder.glob(f"{CHECK_POINTS_NAME}-*.gpkg")), key=_number):
        # Whether GDAL raises or returns None is QGIS's choice, for the whole process.
        with suppress(RuntimeError, AttributeError, KeyError, TypeError):
            store = ogr.Open(str(file))
            points = [(point["class"], point["design"]) for point in store.GetLayer(0)]
            text = next((design for _, design in points if design), "")
            design = dict(part.partition("=")[::2] for part in text.split())
            yield PointSet(
                file, _number(file), design, sum(bool(classes.plain(each)) for each, _ in points), len(points)
            )


def _images_of(run: Path) -> set[str]:
    """The two digests by which a design names its images. See `accuracy.changemap.Identity`."""
    found = set()
    with suppress(RuntimeError, AttributeError, InputError):
        found.add(read_manifest(run).pair)
        found.add(hashlib.sha256(gdal.Open(str(run / QUICKLOOK_FILE)).ReadRaster()).hexdigest()[:12])
    return found - {""}


def _size_of(run: Path) -> object:
    with suppress(InputError, KeyError):
        report = read_report(run)
        return report["images"]["width"], report["images"]["height"], report["area"]["total_pixels"]
    return run
