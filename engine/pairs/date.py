"""One date of a pair: the chosen bands of an image, resampled to the pair's grid and masked."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..arrays import Array, Mask
from ..rasters import quality
from ..rasters.bands import Band, true_colour
from ..rasters.grid import Window
from ..rasters.placement import Placement
from ..rasters.raster import Raster
from ..rasters.resampling import Pixels, blank, resample
from ..rasters.spectral import Bandpass, Resampler, resampler
from .fill.cover import Fill
from .masks import Cover
from .radar import Radar

_KERNEL_MARGIN = 8  # pixels around a window that resampling may read


@dataclass(frozen=True)
class Date:
    """`codings` names the image's own quality and alpha bands, and `dropped` gives a reason for each band not kept."""

    raster: Raster
    bands: tuple[Band, ...]
    dropped: tuple[tuple[int, str], ...]
    codings: dict[int, str]
    placement: Placement
    mask: Cover | None
    resampler: Resampler | None = None  # makes `bands` from the file's own
    fill: Fill | None = None
    radar: Radar | None = None

    @property
    def name(self) -> str:
        return self.raster.name

    @cached_property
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

    def read(self, window: Window) -> Pixels:
        """New arrays for a window of the pair's grid."""
        numbers = [band.number for band in self.bands]
        hidden = self.mask.covers(window) if self.mask else None
        if hidden is not None and hidden.all():
            return blank(len(numbers), window)
        read = partial(self._read_own, numbers=numbers)
        if self.resampler:
            read = partial(self.resampler.read, self._read_own)
        values, valid = resample(read, len(numbers), self.placement, window)
        return values, valid if hidden is None else valid & ~hidden

    def reading_ahead(self, window: Window) -> AbstractContextManager[None]:
        """Inside it, the parts of a window of the pair's grid cost one read together."""
        reach = self.placement.reach(window).grown(0 if self.placement.offset else _KERNEL_MARGIN)
        return self.raster.reading_ahead(reach.clipped(self.raster.grid.window))

    def shows(self, window: Window, ground: Callable[[Window], Mask]) -> Mask:
        """Where a window of the pair's grid is not masked, and `ground` holds in the image's own pixels."""

        def read(part: Window) -> Pixels:
            found = ground(part)
            if self.codings and found.any():
                found &= self._clear(self.raster.stored(part, list(self.codings)))
            return blank(1, part)[0], found

        clear = ~self.mask.covers(window) if self.mask else np.ones((window.height, window.width), bool)
        return clear & resample(read, 1, self.placement, window, codes=True)[1] if clear.any() else clear

    def _clear(self, flags: Array) -> Mask:
        return ~np.logical_or.reduce([quality.obscured(*band) for band in zip(flags, self.codings.values())])

    def _read_own(self, window: Window, numbers: Sequence[int]) -> Pixels:
        if self.raster.is_unwritten(window, numbers[0]):
            return blank(len(numbers), window)
        stored = self.raster.stored(window, [*numbers, *self.codings])
        stored, flags = stored[: len(numbers)], stored[len(numbers) :]
        valid = self.raster.valid(window, stored, numbers)
        if self.codings:
            valid &= self._clear(flags)
        if self.fill and valid.any():
            valid &= ~self.fill.covers(window, stored, valid, numbers)
        if not valid.any():
            return blank(len(numbers), window)
        values = self.raster.physical(stored, numbers)
        return self.radar.convert(values) if self.radar else values, valid
