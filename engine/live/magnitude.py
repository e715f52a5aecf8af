"""A picture of how much each pixel has changed, to show where to draw before there is any sample."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..features.reduction import Reduction
from ..feedback import Feedback
from ..jobs.live import MagnitudeJob
from ..language import tr
from ..mapping.publishing import paths_of
from ..pairs.block import Block
from ..rasters.cog import draft, write_cog
from ..rasters.grid import Window
from ..runfolder.staging import staged
from .opened import opened

_VALUES_AT_ONCE = 16 << 20
_NODATA = 255


def run(job: MagnitudeJob, feedback: Feedback) -> dict[str, Any]:
    """Bytes from 0, for the scene's median IR-MAD statistic or less, to 100 for its top thousandth."""
    feedback.stage(tr("Reading the images"))
    pair, scene = opened(job.images)
    reduction = Reduction.fit(*scene.spectra)
    before, after = (date[:, None] for date in scene.spectra)
    sample = Block(Window(0, 0, before.shape[2], 1), before, after, np.ones(before.shape[1:], bool))
    low, high = np.percentile(reduction(sample).magnitude, [50, 99.9])
    feedback.stage(tr("Mapping change"))
    pixels = _VALUES_AT_ONCE // (len(before) + len(after))
    width = min(pair.grid.width, max(pair.block_size[0], 512))
    tiles = pair.grid.window.split(width, max(1, min(512, pixels // width)))
    out = Path(job.out)
    with staged(out.parent, paths_of(job.images), [out.name]) as folder, draft(pair.grid, folder) as raster:
        for done, tile in enumerate(tiles, 1):
            block = pair.read(tile)
            share = (reduction(block).magnitude[0] - low) / max(high - low, 1e-6)
            raster.write(tile, np.where(block.valid, np.rint(100 * share.clip(0, 1)), _NODATA).astype(np.uint8))
            feedback.progress(done / len(tiles))
        write_cog(raster.dataset, folder / out.name)
    return {"path": str(out)}
