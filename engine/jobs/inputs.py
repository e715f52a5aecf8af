"""Where a job's images and samples come from, and how to read them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Images:
    """The two dates. Each is a raster file, a GDAL subdataset name, a folder of bands or a .mat cube."""

    before: str
    after: str
    before_bands: str = ""  # numbers from 1, as in "1-6,8"; empty for every usable band
    after_bands: str = ""
    before_mask: str = ""  # a raster or polygon file of cloud, the number of a quality band, or "none" to ignore one
    after_mask: str = ""
    area: str = ""  # a polygon file: nothing outside it is mapped
    align: bool = True  # correct a shift between the dates if it is measured reliably
    before_crs: str = ""  # in place of the file's own: an authority's code such as EPSG:32633, WKT or a PROJ string
    after_crs: str = ""
    before_nodata: str = ""  # more no-data values, "declared" or "none", as `pixel_values.NoData` reads them
    after_nodata: str = ""
    before_mask_values: str = ""  # the mask's values that hide the ground, as in "3,8..10", a coding's name, or "none"
    after_mask_values: str = ""


@dataclass(frozen=True)
class Samples:
    """One vector layer or label raster that says where there is change and where there is none."""

    path: str
    field: str = "class"
    layer: str = ""  # in a file that has several
    changed: tuple[str, ...] = ()  # the values that mean each class, if they are not the usual ones
    unchanged: tuple[str, ...] = ()
    label: str = ""  # "changed" or "unchanged" when the whole layer is of one class
    kind_field: str = ""  # names kinds of change; empty for a field called "kind", if there is one
    name: str = ""  # what messages call it, when `path` is only a copy of the user's layer
