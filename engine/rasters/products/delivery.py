"""The files of a download, in a folder or in an archive."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import PurePosixPath

from osgeo import gdal

_RASTER_ENDINGS = (".tif", ".tiff", ".gtif", ".jp2", ".img", ".dat", ".bsq", ".png", ".jpg", ".vrt", ".nc")
_NOT_BANDS = re.compile(r"(^|[/_])(MSK_|QI_DATA/|__MACOSX/|gap_mask/)|(^|/)\.|_VCID_2")


@dataclass(frozen=True)
class Delivery:
    """`name` is the path that the user gave. `files` are relative to `root`, which may lie inside an archive."""

    name: str
    root: str
    files: tuple[PurePosixPath, ...]

    @classmethod
    def of(cls, name: str, root: str, recursive: bool) -> Delivery:
        entries = (gdal.ReadDirRecursive if recursive else gdal.ReadDir)(root) or []
        return cls(name, root, tuple(PurePosixPath(entry) for entry in sorted(entries)))

    def path(self, file: PurePosixPath) -> str:
        """The name by which GDAL opens one of the files."""
        return f"{self.root}/{file}"

    @property
    def rasters(self) -> list[PurePosixPath]:
        """The files that may be bands. Of two with one stem, the better format comes first."""
        found = [f for f in self.files if f.suffix.lower() in _RASTER_ENDINGS and not _NOT_BANDS.search(str(f))]
        return sorted(found, key=lambda file: (file.stem, _RASTER_ENDINGS.index(file.suffix.lower())))
