"""The pixels that a run was trained on, which must be left out of its accuracy assessment."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..arrays import Array, Floats
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.cog import draft, write_cog
from ..rasters.grid import Grid, Window
from ..rasters.strips import Layer, strips
from ..runfolder.files import FOOTPRINT_FILE, TRAINING_FILE
from ..runfolder.schema import Accuracy, Report
from ..samples.labels import Labels
from ..samples.reference import open_reference
from .metrics import Confusion

NOT_TRAINED = 255
_KAPPA_NEAR_CHANCE = 0.2


def write_training(folder: Path, labels: Labels, held_out: Floats, sources: Sequence[Samples], grid: Grid) -> None:
    """Record the training pixels, with the probability that each had while its sample was held out."""
    np.savez(folder / TRAINING_FILE, rows=labels.rows, cols=labels.cols, changed=labels.changed, held_out=held_out)
    if labels.footprint:
        write_footprint(folder, sources, grid)


def held_out_accuracy(labels: Labels, held_out: Floats, threshold: float, feedback: Feedback) -> Accuracy | None:
    tested = np.isfinite(held_out)
    if not tested.any():
        if len(labels):
            feedback.warn(tr("No accuracy was measured. Draw at least two changed and two unchanged polygons."))
        return None
    figures = Confusion.of(labels.changed[tested], held_out[tested] >= threshold).figures()
    if (figures["kappa"] or 0) < _KAPPA_NEAR_CHANCE:
        text = tr(
            "The held-out kappa is {kappa}, which is little better than chance, so the map is probably poor. "
            "Check that each sample has the right class, that the two images line up, and that the change can be "
            "seen in their bands. Then draw more samples."
        )
        feedback.warn(text.format(kappa=f"{figures['kappa'] or 0:.2f}"))
    return figures | {"basis": "held_out_samples", "samples_held_out": len(np.unique(labels.sample[tested]))}


def write_footprint(folder: Path, sources: Sequence[Samples], grid: Grid) -> None:
    """Record every pixel under the samples, for a run whose training.npz holds only a thinned share of them."""
    labels = open_reference(sources, grid, Feedback())
    with draft(grid, folder) as footprint:
        for strip in strips(grid):
            footprint.write(strip, labels.read(strip))
        write_cog(footprint.dataset, folder / FOOTPRINT_FILE)


class TrainingPixels:
    """The training pixels of the run in `folder`. A map that was made elsewhere, or by `apply`, has none."""

    def __init__(self, folder: Path, report: Report) -> None:
        path = folder / TRAINING_FILE
        self._rows = self._cols = self._changed = self._held_out = np.zeros(0, np.int64)
        self._footprint = Layer(folder / FOOTPRINT_FILE) if (folder / FOOTPRINT_FILE).exists() else None
        if path.exists() or any(counts["pixels"] for counts in (report.get("samples") or {}).values()):
            try:
                with np.load(path, allow_pickle=False) as stored:
                    self._rows, self._cols, self._changed = stored["rows"], stored["cols"], stored["changed"]
                    self._held_out = stored["held_out"]
            except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile) as error:
                raise InputError(
                    tr("{file} is missing or damaged. Run the detection again.").format(file=path)
                ) from error

    def read(self, strip: Window) -> Array:
        """The label of each pixel in whole rows of the map: 0, 1 or NOT_TRAINED."""
        shape = strip.height, strip.width
        labels = self._footprint.read(strip) if self._footprint else np.full(shape, NOT_TRAINED, np.uint8)
        inside = (self._rows >= strip.row) & (self._rows < strip.row + strip.height)
        labels[self._rows[inside] - strip.row, self._cols[inside]] = self._changed[inside]
        return labels

    def close(self) -> None:
        if self._footprint:
            self._footprint.close()

    def held_out_figures(self, threshold: float) -> Accuracy:
        """The accuracy at this threshold, of each pixel's probability while its sample was held out."""
        tested = np.isfinite(self._held_out)
        return Confusion.of(self._changed[tested], self._held_out[tested] >= np.float32(threshold)).figures()
