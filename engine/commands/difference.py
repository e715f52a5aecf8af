"""Map where two runs differ: 0 unchanged in both, 1 changed in both, 2 only in the first, 3 only in the second."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..errors import InputError
from ..feedback import Feedback
from ..finishing.areas import PixelAreas
from ..finishing.change import NODATA
from ..finishing.palette import DIFFERENCE_CLASSES
from ..jobs.history import DifferenceJob
from ..language import tr
from ..rasters.cog import draft, write_cog
from ..rasters.strips import Layer, strips
from ..runfolder.files import CHANGE_FILE
from ..runfolder.staging import staged

_CLASS_OF_CELL = np.array([0, 3, 2, 1], np.uint8)  # by 2 * first + second


def run(job: DifferenceJob, feedback: Feedback) -> dict[str, Any]:
    feedback.stage(tr("Reading the map"))
    out = Path(job.out).resolve()
    first, second = (Layer(Path(folder) / CHANGE_FILE) for folder in (job.first, job.second))
    grid, areas, sums = first.grid, PixelAreas(first.grid), np.zeros((2, 4))
    text = tr("{first} and {second} have no ground in common. Choose two runs of one area.")
    apart = InputError(text.format(first=job.first, second=job.second))
    if second.grid != grid and not (grid.crs and second.grid.crs):
        raise apart
    with staged(out.parent, ()) as folder, draft(grid, folder) as difference:
        difference.name_classes(DIFFERENCE_CLASSES)
        if second.grid != grid:  # the draft first holds the second map, and is then overwritten strip by strip
            difference.band.Fill(int(NODATA))
            gdal.Warp(difference.dataset, second.dataset, resampleAlg="near")
            second.dataset = difference.dataset
        for strip in strips(grid):
            ours, theirs = first.read(strip), second.read(strip)
            classes = np.where((ours <= 1) & (theirs <= 1), _CLASS_OF_CELL[2 * (ours == 1) + (theirs == 1)], NODATA)
            difference.write(strip, classes)
            masks = [classes == value for value in range(4)]
            sums += np.array([[np.count_nonzero(mask) for mask in masks], areas.totals(strip, *masks)])
            feedback.progress((strip.row + strip.height) / grid.height)
        second.close()
        if not sums[0].any():
            raise apart
        write_cog(difference.dataset, folder / out.name)
    return {"path": str(out), "pixels": sums[0].astype(int).tolist(), "hectares": list(map(areas.hectares, sums[1]))}
