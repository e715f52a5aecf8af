"""Open the change map that is to be assessed: a run's, or one that was made elsewhere."""

from __future__ import annotations

import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..finishing.areas import PixelAreas
from ..finishing.change import mapped_area
from ..finishing.palette import CHANGE_CLASSES
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.cog import draft, write_cog
from ..rasters.files import grid_of, open_raster
from ..rasters.strips import Layer, strips
from ..runfolder.files import CHANGE_FILE, PROBABILITY_FILE, QUICKLOOK_FILE, REPORT_FILE
from ..runfolder.manifest import read_manifest
from ..runfolder.record import read_report
from ..runfolder.schema import Area, Report
from ..samples.reference import open_reference
from .training import TrainingPixels

_DIGEST_LENGTH = 12


@dataclass(frozen=True)
class Identity:
    """Digests that tell one map from another."""

    map: str  # its classes
    extent: str  # its grid, and where it has data
    images: str  # the pair that it was made from; empty when that is unknown
    pair: str = ""  # the same by its files, which other bands or masks do not alter

    def may_share_images(self, other: Identity) -> bool:
        unknown = not (self.images and other.images)
        return unknown or self.images == other.images or (bool(self.pair) and self.pair == other.pair)


@dataclass(frozen=True)
class MapSummary:
    """A map's areas and digests. `trained` are the shares of its area under unchanged and changed samples."""

    area: Area
    trained: tuple[float, float]
    identity: Identity


class ChangeMap:
    """The change.tif in `folder`, with whatever else a run left there. `report` is empty for a foreign map."""

    def __init__(self, folder: Path, name: str, report: Report) -> None:
        self.folder, self.name, self.report = folder, name, report
        self.classes = Layer(folder / CHANGE_FILE)
        self.grid = self.classes.grid
        self.areas = PixelAreas(self.grid)
        self.training = TrainingPixels(folder, report)
        self.probability = Layer(folder / PROBABILITY_FILE) if (folder / PROBABILITY_FILE).exists() else None

    def summarise(self) -> MapSummary:
        place = [self.grid.width, self.grid.height, *(f"{value + 0.0:.9g}" for value in self.grid.transform)]
        classes, extent = hashlib.sha256(), hashlib.sha256(str(place).encode())
        sums = np.zeros(6)
        for strip in strips(self.grid):
            values, labels = self.classes.read(strip), self.training.read(strip)
            changed, valid = values == 1, values <= 1
            classes.update(np.packbits(changed, 1).tobytes())
            extent.update(np.packbits(valid, 1).tobytes())
            areas = self.areas.totals(strip, changed, valid, valid & (labels == 0), valid & (labels == 1))
            sums += [np.count_nonzero(changed), np.count_nonzero(valid), *areas]
        changed_pixels, pixels, changed_area, area, *trained = sums.tolist()
        if not pixels:
            raise InputError(tr("{file} has no data. Choose another map.").format(file=self.name))
        of_map, of_extent = (digest.hexdigest()[:_DIGEST_LENGTH] for digest in (classes, extent))
        identity = Identity(of_map, of_extent, self._images(), read_manifest(self.folder).pair)
        mapped = mapped_area((changed_pixels, pixels, changed_area, area), self.areas)
        return MapSummary(mapped, (trained[0] / area, trained[1] / area), identity)

    def close(self) -> None:
        for part in (self.classes, self.probability, self.training):
            if part:
                part.close()

    def _images(self) -> str:
        if not (self.folder / QUICKLOOK_FILE).exists():
            return ""
        picture = Layer(self.folder / QUICKLOOK_FILE)
        return hashlib.sha256(picture.read(picture.grid.window).tobytes()).hexdigest()[:_DIGEST_LENGTH]


@contextmanager
def open_map(path: str, changed: Sequence[str], unchanged: Sequence[str], feedback: Feedback) -> Iterator[ChangeMap]:
    """A run's folder or its change.tif, or any raster of two classes, whose values may be named."""
    feedback.stage(tr("Reading the map"))
    folder = Path(path).parent if Path(path).name == CHANGE_FILE and not Path(path).is_dir() else Path(path)
    if Path(path).is_dir() or all((folder / name).exists() for name in (REPORT_FILE, PROBABILITY_FILE)):
        with closing(ChangeMap(folder, str(folder / CHANGE_FILE), read_report(folder, of_a_run=True))) as change_map:
            yield change_map
        return
    with tempfile.TemporaryDirectory(prefix="changescope-") as scratch:
        _copy(Samples(path, changed=tuple(changed), unchanged=tuple(unchanged)), Path(scratch), feedback)
        with closing(ChangeMap(Path(scratch), path, {})) as change_map:
            yield change_map


def _copy(source: Samples, folder: Path, feedback: Feedback) -> None:
    grid = grid_of(open_raster(source.path))
    with draft(grid, folder) as copy:
        copy.name_classes(CHANGE_CLASSES)
        try:
            classes = open_reference(source, grid, feedback)
            for strip in strips(grid):
                copy.write(strip, classes.read(strip))
        except InputError as error:
            # The flags that the reader names are the reference's.
            message = str(error).replace("--changed", "--map-changed").replace("--unchanged", "--map-unchanged")
            raise InputError(message) from error
        write_cog(copy.dataset, folder / CHANGE_FILE)
