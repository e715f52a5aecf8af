"""Give QGIS one file for an image that it cannot show as one layer, such as a folder of bands or a .mat cube."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal

from ..feedback import Feedback
from ..jobs.live import ViewableJob
from ..language import tr
from ..rasters.products.cache import keep_copies
from ..rasters.products.names import whole_product
from ..rasters.raster import Raster
from ..runfolder.staging import staged
from .stretch import own_channels


def run(job: ViewableJob, feedback: Feedback) -> dict[str, Any]:
    """Only an image that no other program could read from its own file is copied.

    One band file of a product stands for the whole product. `label` names a product's sensor and date.
    """
    feedback.stage(tr("Reading the images"))
    raster = Raster(whole_product(job.image))
    dataset = raster.dataset
    shown = {"label": raster.acquisition.label if raster.acquisition.quantity else "", "channels": own_channels(raster)}
    driver = dataset.GetDriver().ShortName
    if driver not in ("VRT", "NUMPY", "MEM"):
        return {"path": dataset.GetDescription(), **shown}
    out = Path(f"{job.out}.vrt" if driver == "VRT" else f"{job.out}.tif")
    with staged(out.parent, [job.image], [out.name]) as folder:
        if driver == "VRT":
            text = keep_copies(dataset.GetMetadata("xml:VRT")[0], folder, out.parent)
            (folder / out.name).write_text(text, encoding="utf-8")
        else:
            gdal.Translate(str(folder / out.name), dataset, creationOptions=["TILED=YES", "INTERLEAVE=BAND"])
    return {"path": str(out), **shown}
