"""Write each patch of change as a polygon."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from osgeo import gdal, ogr

from ..feedback import Feedback
from ..rasters.cog import Draft
from ..rasters.files import spatial_reference
from ..rasters.grid import UNPLACED
from ..vectors.closing import close_store
from .areas import PixelAreas

if TYPE_CHECKING:
    from .patches import Patches

ogr.UseExceptions()

FIELDS = {"patch": ogr.OFTInteger, "pixels": ogr.OFTInteger64, "area_ha": ogr.OFTReal, "mean_probability": ogr.OFTReal}


def write_polygons(
    path: Path, numbers: Draft, patches: Patches, areas: PixelAreas, kinds: Sequence[str], feedback: Feedback
) -> None:
    """Trace `numbers`, which holds each pixel's patch, or 0."""
    if numbers.dataset.GetGeoTransform(can_return_null=True) is None:
        numbers.dataset.SetGeoTransform(UNPLACED)
    path.unlink(missing_ok=True)
    store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    try:
        layer = store.CreateLayer("change", spatial_reference(numbers.dataset.GetProjection()), ogr.wkbPolygon)
        for name, field_type in {**FIELDS, **({"kind": ogr.OFTString} if kinds else {})}.items():
            layer.CreateField(ogr.FieldDefn(name, field_type))
        layer.StartTransaction()
        gdal.Polygonize(numbers.band, numbers.band.GetMaskBand(), layer, 0)
        count = layer.GetFeatureCount()
        for fid in range(1, count + 1):
            feature = layer.GetFeature(fid)
            patch = feature.GetField("patch")
            feature.SetField("pixels", int(patches.pixels[patch]))
            feature.SetField("area_ha", areas.hectares(patches.area[patch]))
            feature.SetField("mean_probability", round(float(patches.mean_probability[patch]), 6))
            if patches.commonest_kind is not None:
                feature.SetField("kind", kinds[patches.commonest_kind[patch]])
            layer.SetFeature(feature)
            feedback.progress(fid / count)
        layer.CommitTransaction()
    finally:
        close_store(store)
