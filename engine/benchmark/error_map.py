"""The four-colour error map of a trial."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array, Mask
from ..finishing import palette
from ..language import tr
from ..rasters.cog import draft, write_cog
from ..rasters.grid import Grid
from ..rasters.strips import strips
from ..report.pictures import Pictures
from .results import SPLITS
from .splits import UNKNOWN

FILES = {split: f"errors_{split}.tif" for split in SPLITS}


def write_errors(path: Path, grid: Grid, reference: Array, mapped: Array, scored: Mask) -> None:
    with draft(grid, path.parent) as errors:
        errors.name_classes(palette.ERROR_CLASSES)
        for strip in strips(grid):
            part = strip.slices()
            classes = np.array(palette.ERROR_OF_CELL, np.uint8)[(2 * reference[part] + mapped[part]) & 3]
            errors.write(strip, np.where(scored[part], classes, np.uint8(UNKNOWN)))
        write_cog(errors.dataset, path)


def error_pictures(folder: Path, grid: Grid, splits: Iterable[str]) -> dict[str, Any]:
    """What the page needs to show these splits' error maps."""
    pictures = Pictures(grid, None)
    return {
        "pictures": [(tr(SPLITS[split]), pictures.classes(folder / FILES[split])) for split in splits],
        "aspect": pictures.aspect,
        "legend": [
            (tr("Hit"), palette.HIT),
            (tr("Miss"), palette.MISS),
            (tr("False alarm"), palette.FALSE_ALARM),
            (tr("Unchanged"), palette.UNCHANGED),
            (tr("Not scored"), "#fff"),
        ],
    }
