"""One date of a pair: the chosen bands of an image, resampled to the pair's grid and masked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from ..rasters import quality
from ..rasters.bands import Band, true_colour
from ..rasters.grid import Window
from ..rasters.placement import Placement
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..rasters.spectral import Bandpass, Resampler, resampler
from .border import Border
from .masks import Cover


@dataclass(frozen=True)
class Date:
    """`codings` names the image's own quality and alpha bands, and `dropped` gives a reason for each band not kept."""

    raster: Raster
    bands: tuple[Band, ...]
    dropped: tuple[tuple[int, str], ...]
    codings: dict[int, str]
    border: Border | None
    placement: Placement
    mask: Cover | None
    resampler: Resampler | None = None  # makes `bands` from the file's own

    @property
    def name(self) -> str:
        return self.raster.name

    @property
    def rgb(self) -> tuple[int, ...]:
        """Indices in `bands` for a true-colour picture."""
        return true_colour(self.bands)

    @property
    def summary(self) -> dict[str, Any]:
        wavelengths = [band.wavelength for band in self.bands]
        return {
            "name": self.name,
            "acquired": time.isoformat() if (time := self.raster.acquisition.time) else None,
            "width": self.raster.grid.width,
            "height": self.raster.grid.height,
            "bands": [band.number for band in self.bands],
            "wavelengths": wavelengths if all(wavelengths) else None,
            "dropped": [{"number": number, "reason": reason} for number, reason in self.dropped],
        }

    def resampled(self, bandpasses: Sequence[Bandpass]) -> Date:
        """The same date with its bands spectrally resampled to these."""
        made = resampler(self.bands, bandpasses)
        return replace(self, bands=made.bands, resampler=made)

    def read(self, window: Window, first_only: bool = False) -> Pixels:
        """New arrays for a window of the pair's grid. `first_only` reads one band, to see where there is data."""
        numbers = [band.number for band in self.bands[: 1 if first_only else None]]
        hidden = self.mask.covers(window) if self.mask else None
        if hidden is not None and hidden.all():
            return blank(len(numbers), window)
        read = partial(self._read_own, numbers=numbers)
        if self.resampler and not first_only:
            read = partial(self.resampler.read, self._read_own)
        values, valid = resample(read, len(numbers), self.placement, window)
        return values, valid if hidden is None else valid & ~hidden

    def _read_own(self, window: Window, numbers: Sequence[int]) -> Pixels:
        if self.raster.is_unwritten(window, numbers[0]):
            return blank(len(numbers), window)
        stored = self.raster.stored(window, [*numbers, *self.codings])
        stored, flags = stored[: len(numbers)], stored[len(numbers) :]
        valid = self.raster.valid(window, stored, numbers)
        for plane, coding in zip(flags, self.codings.values()):
            valid &= ~quality.obscured(plane, coding)
        if self.border:
            valid &= ~self.border.covers(window, stored)
        return (self.raster.physical(stored, numbers), valid) if valid.any() else blank(len(numbers), window)
