"""Find the reader of a product from the names of its files."""

from __future__ import annotations

import re
from dataclasses import dataclass
from importlib import import_module

from osgeo import gdal

from .delivery import Delivery


@dataclass(frozen=True)
class Entry:
    """`reader` is "module.Class". `pattern` matches the name of a file that only this product has."""

    reader: str
    pattern: str


ENTRIES = (
    Entry("sentinel2.Sentinel2", r"(^|_)(S2[A-D]_|T\d\d[A-Z]{3}_)"),
    Entry("landsat.Landsat", r"^(L[CO]0?[89]|L[TE]0?[457])"),
)


def open_product(root: str, name: str) -> gdal.Dataset:
    """The image in a folder or archive. `name` is the path that the user gave."""
    delivery = Delivery.of(name, root, recursive=False)
    if not delivery.rasters:
        delivery = Delivery.of(name, root, recursive=True)
    files = delivery.rasters
    if len(files) == 1:
        return gdal.Open(delivery.path(files[0]))
    readers = (entry.reader for entry in ENTRIES if any(re.search(entry.pattern, file.name) for file in files))
    module, reader = next(readers, "bandfiles.BandFiles").split(".")
    return getattr(import_module(f".{module}", __package__), reader)(delivery).open()
