"""Make one cloud-free image from several dates."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from osgeo import gdal

from ..arrays import Array, Integers
from ..rasters.acquisition import acquisition_of
from ..rasters.bands import describe_bands
from ..rasters.files import grid_of
from .mosaic import CLEAR, new_image, read, visibility, windows, write
from .remote import NODATA, Progress


def write_composite(sources: Sequence[Path], has_quality: bool, path: Path, progress: Progress) -> None:
    """Each pixel gets the clear observation nearest to the median of its clear ones, so its spectrum is a real one.

    `sources` share a grid, and come clearest first. A pixel that is never clear keeps its cloud, and stays masked.
    """
    dates = [gdal.Open(str(source)) for source in sources]
    dates = [date for date in dates if date.RasterCount == dates[0].RasterCount]
    grid, bands = grid_of(dates[0]), describe_bands(dates[0])
    times = sorted(time for date in dates if (time := acquisition_of(date).time))
    acquisition = replace(acquisition_of(dates[0]), time=times[0] + (times[-1] - times[0]) / 2)
    used = " ".join(str(time.date()) for time in times)
    with new_image(path, grid, bands, acquisition, COMPOSITE_OF=used) as image:
        parts = windows(grid, len(bands) * len(dates))
        for index, window in enumerate(parts):
            stack = np.array([read(date, window) for date in dates])
            if has_quality:
                spectra, shown = stack[:, :-1], visibility(stack[:, -1], bands[-1].name)
            else:
                spectra, shown = stack, (stack != NODATA).any(1) * CLEAR
            chosen = _medoids(spectra, shown == shown.max(0))
            write(image, window, np.take_along_axis(stack, chosen[None, None], 0)[0])
            progress((index + 1) / len(parts))


def _medoids(spectra: Array, usable: Array) -> Integers:
    """For (dates, bands, rows, columns), the usable date nearest to the median. Of only two, the first is taken."""
    ordered = np.sort(np.where(usable[:, None], spectra, np.inf), 0)
    count = usable.sum(0)
    low, high = (np.take_along_axis(ordered, index[None, None], 0) for index in ((count - 1) // 2, count // 2))
    distances = np.where(count > 2, np.square(spectra - (low + high) / 2).sum(1), 0)
    return np.where(usable, distances, np.inf).argmin(0)
