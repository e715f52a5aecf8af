"""Write a network's attention and feature maps as rasters."""

from __future__ import annotations

from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ..features.scene import Scene
from ..feedback import Feedback
from ..language import tr
from ..rasters.cog import Draft, draft, write_cog
from ..runfolder.files import EXPLAIN_FOLDER
from .tiles import Layout


def write_explanations(model: Any, scene: Scene, layout: Layout, folder: Path, feedback: Feedback) -> None:
    """One raster in `folder`/explain for each map that `model.explain` gives."""
    if not hasattr(model, "explain"):
        feedback.warn(tr("Only the networks have attention and feature maps."))
        return
    feedback.stage(tr("Mapping attention and features"))
    folder = folder / EXPLAIN_FOLDER
    folder.mkdir()
    drafts: dict[str, Draft] = {}
    with ExitStack() as stack:
        for done, tile in enumerate(layout.tiles, 1):
            block = scene.read(tile.grown(model.halo))
            valid = block.cut(tile).valid
            for name, planes in (model.explain(block) if valid.any() else {}).items():
                if name not in drafts:
                    drafts[name] = stack.enter_context(draft(scene.grid, folder, gdal.GDT_Float32, np.nan, len(planes)))
                for number, plane in enumerate(np.where(valid, planes, np.nan), 1):
                    drafts[name].dataset.GetRasterBand(number).WriteArray(plane, tile.col, tile.row)
            feedback.progress(done / len(layout.tiles))
        for name, made in drafts.items():
            write_cog(made.dataset, folder / f"{name}.tif")
