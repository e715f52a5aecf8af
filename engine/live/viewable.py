"""Give QGIS one file for an image that it cannot show as one layer, such as a folder of bands or a .mat cube."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal

from ..feedback import Feedback
from ..jobs.workbench import ViewableJob
from ..language import tr
from ..rasters.files import open_raster
from ..runfolder.staging import staged


def run(job: ViewableJob, feedback: Feedback) -> dict[str, Any]:
    """Only an image that no other program could read from its own file is copied."""
    feedback.stage(tr("Reading the images"))
    dataset = open_raster(job.image)
    driver = dataset.GetDriver().ShortName
    if driver not in ("VRT", "NUMPY", "MEM"):
        return {"path": dataset.GetDescription()}
    out = Path(f"{job.out}.vrt" if driver == "VRT" else f"{job.out}.tif")
    with staged(out.parent, [job.image], [out.name]) as folder:
        if driver == "VRT":
            (folder / out.name).write_text(dataset.GetMetadata("xml:VRT")[0], encoding="utf-8")
        else:
            gdal.Translate(str(folder / out.name), dataset, creationOptions=["TILED=YES", "INTERLEAVE=BAND"])
    return {"path": str(out)}
