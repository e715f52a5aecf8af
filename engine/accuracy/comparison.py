"""Compare a map with a reference, pixel by pixel."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..finishing import palette
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.cog import draft, write_cog
from ..rasters.strips import strips
from ..runfolder.files import ERRORS_FILE
from ..runfolder.schema import Accuracy
from ..samples.classified import name_of
from ..samples.diagnosis import check_sources
from ..samples.reference import open_reference
from ..vectors.classes import CHANGED, UNCHANGED
from .changemap import ChangeMap
from .metrics import EVERY, Confusion
from .training import NOT_TRAINED

_CLASS_OF_CELL = np.array(palette.ERROR_OF_CELL, np.uint8)


def compare(change_map: ChangeMap, source: Samples, folder: Path, feedback: Feedback) -> Accuracy:
    """Write errors.tif into `folder`, and return the report's "accuracy"."""
    name, grid = name_of(source), change_map.grid
    reference = open_reference(source, grid, feedback)
    confusion, training_pixels, unmapped = Confusion(), 0, 0
    with draft(grid, folder) as errors:
        errors.name_classes(palette.ERROR_CLASSES)
        for strip in strips(grid):
            truth, mapped = reference.read(strip), change_map.classes.read(strip)
            both = (truth <= 1) & (mapped <= 1)
            counted = both & (change_map.training.read(strip) == NOT_TRAINED)
            confusion += Confusion.of(truth[counted], mapped[counted])
            training_pixels += np.count_nonzero(both) - np.count_nonzero(counted)
            unmapped += np.count_nonzero(truth <= 1) - np.count_nonzero(both)
            errors.write(strip, np.where(counted, _CLASS_OF_CELL[(2 * truth + mapped) & 3], np.uint8(255)))
            feedback.progress((strip.row + strip.height) / grid.height)
        if not confusion.total:
            if not training_pixels and not unmapped:
                check_sources([source], grid, (CHANGED, UNCHANGED))
            text = (
                tr("{file} covers only pixels that the map was trained on. Use other data, or check points.")
                if training_pixels
                else tr("{file} has no class where the map has data. Choose a reference that covers the map.")
            )
            raise InputError(text.format(file=name))
        write_cog(errors.dataset, folder / ERRORS_FILE)
    if unmapped:
        text = tr("Reference pixels where the map has no data were left out: {count}.")
        feedback.note(text.format(count=unmapped))
    if not (confusion.hits + confusion.misses and confusion.rejections + confusion.false_alarms):
        feedback.warn(tr("{file} has only one class, so most figures mean little.").format(file=name))
    counts: Accuracy = {"pixels": int(confusion.total), "training_pixels": training_pixels, "unmapped_pixels": unmapped}
    return {"basis": "reference", **confusion.figures(EVERY), **counts, "reference": name}
