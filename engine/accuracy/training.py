"""The pixels that a run was trained on, which no honest figure may count."""

from __future__ import annotations

import zipfile
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from ..rasters.grid import Window
from .metrics import Confusion

NOT_TRAINED = 255


class TrainingPixels:
    """Those of the run in `folder`. A map that was made elsewhere, or by `apply`, has none."""

    def __init__(self, folder: Path) -> None:
        path = folder / "training.npz"
        self._rows = self._cols = self._changed = self._held_out = np.zeros(0, np.int64)
        if path.exists():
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
        labels = np.full((strip.height, strip.width), NOT_TRAINED, np.uint8)
        inside = (self._rows >= strip.row) & (self._rows < strip.row + strip.height)
        labels[self._rows[inside] - strip.row, self._cols[inside]] = self._changed[inside]
        return labels

    def held_out_figures(self, threshold: float) -> dict[str, Any]:
        """The accuracy at this threshold, of each pixel's probability while its sample was held out."""
        tested = np.isfinite(self._held_out)
        return Confusion.of(self._changed[tested], self._held_out[tested] >= np.float32(threshold)).figures()
