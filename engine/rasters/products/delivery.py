"""The files of a download, in a folder or in an archive."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from osgeo import gdal

from ...errors import InputError, listed
from ...language import tr

ARCHIVE = re.compile(r"\.(zip|tar|tgz|tar\.gz)$", re.IGNORECASE)
_RASTER_ENDINGS = (".tif", ".tiff", ".gtif", ".jp2", ".img", ".dat", ".bsq", ".png", ".jpg", ".vrt", ".nc")
_NOT_BANDS = re.compile(r"(^|[/_])(MSK_|QI_DATA/|gap_mask/)|_VCID_2|-ql\.\w+$")  # and a thumbnail
_HIDDEN = re.compile(r"(^|/)(\.|__MACOSX/)")
_MAX_METADATA_BYTES = 100_000_000


class IncompleteError(InputError):
    """A product lacks a file that its reader needs."""


@dataclass(frozen=True)
class Delivery:
    """`name` is the path that the user gave, and `chosen` the file that it names, if it is one of the product's.

    `files` are relative to `root`, which may lie inside an archive.
    """

    name: str
    root: str
    files: tuple[PurePosixPath, ...]
    chosen: PurePosixPath | None = None

    @classmethod
    def of(cls, name: str, root: str, recursive: bool, chosen: PurePosixPath | None = None) -> Delivery:
        entries = (gdal.ReadDirRecursive if recursive else gdal.ReadDir)(root) or []
        files = [entry for entry in sorted(entries) if not (_HIDDEN.search(entry) or entry.endswith("/"))]
        if not recursive:
            files = [file for file in files if (status := gdal.VSIStatL(f"{root}/{file}")) and not status.IsDirectory()]
        return cls(name, root, tuple(map(PurePosixPath, files)), chosen)

    @property
    def rasters(self) -> list[PurePosixPath]:
        """The files that may be bands. Of two with one stem, the better format comes first."""
        found = [f for f in self.files if f.suffix.lower() in _RASTER_ENDINGS and not _NOT_BANDS.search(str(f))]
        return sorted(found, key=lambda file: (file.stem, _RASTER_ENDINGS.index(file.suffix.lower())))

    def path(self, file: PurePosixPath) -> str:
        """The name by which GDAL opens one of the files."""
        return f"{self.root}/{file}"

    def find(self, *patterns: str) -> PurePosixPath | None:
        """The file whose name matches the earliest pattern. The file that the user chose, or its header, overrules."""
        found = [file for pattern in patterns for file in self.files if re.search(pattern, file.name, re.IGNORECASE)]
        chosen = re.sub(r"(?i)\.hdr$", "", self.chosen.name) if self.chosen else ""
        return next((file for file in found if chosen in (file.name, file.stem)), found[0] if found else None)

    def need(self, usual_name: str, *patterns: str) -> PurePosixPath:
        """As `find`, for a file without which the product cannot be read."""
        file = self.find(*patterns)
        if file is None:
            raise self.lacks(usual_name)
        return file

    def lacks(self, usual_name: str) -> IncompleteError:
        """The error for a file that is not there."""
        text = tr("{product} lacks its file {name}. Download or unpack the whole product.")
        return IncompleteError(text.format(product=self.name, name=usual_name))

    def several(self, names: Sequence[str]) -> InputError:
        """The error for a folder or archive with more than one product."""
        text = tr("{folder} holds several products ({names}). Put each into a folder of its own, and choose one.")
        return InputError(text.format(folder=self.name, names=listed(names)))

    def read(self, file: PurePosixPath) -> bytes:
        """The content of a metadata file."""
        return read_metadata(self.path(file))


def read_metadata(path: str) -> bytes:
    """The content of a small file, which may lie inside an archive."""
    status = gdal.VSIStatL(path)
    handle = gdal.VSIFOpenL(path, "rb") if status and status.size <= _MAX_METADATA_BYTES else None
    if handle is None:
        raise OSError(Path(path).name)
    try:
        return bytes(gdal.VSIFReadL(1, status.size, handle) or b"")
    finally:
        gdal.VSIFCloseL(handle)
