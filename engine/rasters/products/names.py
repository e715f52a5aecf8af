"""Tell from their names to which product and scene files belong. Nothing here imports a reader."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from .delivery import ARCHIVE

PREFIX = "PRODUCT"  # PRODUCT:"file" names the whole product to which a file belongs


@dataclass(frozen=True)
class Entry:
    """`reader` is "module.Class". The patterns are searched for in file names.

    `files` matches all files of such a product, and its groups tell one scene from another. `opens` matches those of
    them that stand for the whole product. `inside` is an array's name, by which a renamed HDF5 file is known.
    """

    reader: str
    files: str
    opens: str = "$^"
    inside: str = "$^"

    @property
    def has_band_files(self) -> bool:
        return self.reader.partition(".")[0] in ("hls", "hyperion", "sentinel2", "landsat")

    def is_opened_by(self, name: str) -> bool:
        return bool(re.search(self.opens, name, re.IGNORECASE))


_DLR = r"(METADATA\.xml|SPECTRAL_IMAGE(_COG)?(\.\w+)?\.(tiff?|geotiff|bsq|bil|bip|jp2|hdr))$"
ENTRIES = (
    Entry("hls.Hls", r"^HLS\.?([LS]30)\.(T\w{5}\.\d{7}T\d{6})?(?:.*(doy\d{7}|_\d{8}(?!\d)))?", r"(\.xml|\.json)$"),
    Entry("enmap.Enmap", r"^ENMAP01-_*(L\w\w-DT\d+_\w+?_\d{3})?", _DLR),
    Entry("desis.Desis", r"^DESIS-HSI-(L\w\w-DT\d+_\d+)?", _DLR),
    Entry("prisma.Prisma", r"^PRS_L(?:1|2[BCD])_\D*(\d{14})?", r"\.he5$", r"PRS_L\w+_HCO"),
    Entry("emit.Emit", r"^EMIT_L\w+?_\d{3}_(\d{8}T\d{6})", r"_(RFL|RAD)_.*\.nc$", r"location/glt_x"),
    Entry("hyperion.Hyperion", r"^(EO1H\w{18})_", r"_MTL\w*\.txt$"),
    Entry(
        "aviris.Aviris",
        r"^((?:ang|AV[35])\d{8}t\d{6}(?:_\d{3}(?=_))?|f\d{6}t\d\dp\d\d_?r\d\d)",
        r"((rfl|refl|corr|rdn)\w*_img|_R(FL|DN)_ORT)(\.bin)?(\.hdr)?$|_RFL_ORT\.nc$",
    ),
    Entry("tanager.Tanager", r"^(.*?)_(?:ortho|basic)_(?:sr|radiance)\w*\.h5$", r"\.h5$", r"/HYP/Data.Fields"),
    Entry(
        "planetscope.PlanetScope",
        r"^(\d{8}_\d{6}(?:_\d+)?_[0-9a-f]{4}|\d+_\d{7}_[-\d]{10}_[0-9a-f]{4})_(?:[13][AB]_|BGRN_|udm|metadata)"
        r"|^(.*composite)_(?:udm2|metadata)",
        r"(Analytic(MS)?|BGRN)(?!\w*(udm|_DN))\w*\.tiff?$|metadata\w*\.(json|xml)$",
    ),
    Entry(
        "sentinel2.Sentinel2",
        r"^MTD_(?:MSIL\w+|TL)\.xml$|(?:^|_)(?-i:S2[A-D]_|(T\d\d[A-Z]{3}_\d{8}T\d{6})|T\d\d[A-Z]{3}_)",
        r"^MTD_\w+\.xml$",
    ),
    Entry(
        "landsat.Landsat",
        r"^(?-i:L[CO]0?[89]|L[TE]0?[457]|LM0[1-5])(_\w{2,4}_\d{6}_\d{8})?",
        r"_MTL\.(txt|xml|json)$",
    ),
)
SIDECAR = re.compile(r"\.(txt|xml|json|geojson|hdr|png|jpe?g|html?|pdf|kml|ovr|md5|qml|yaml|csv)$", re.IGNORECASE)
Scene = tuple[Entry, str]


def scene_of(name: str) -> Scene | None:
    """The kind of product to which a file belongs, and the scene's name, which is empty if the file does not say."""
    for entry in ENTRIES:
        if match := re.search(entry.files, name, re.IGNORECASE):
            return entry, " ".join(filter(None, match.groups()))
    return None


def scenes_among(files: Iterable[PurePosixPath]) -> list[Scene]:
    """The scenes that have pixels among these files."""
    names = (file.name for file in files if file.suffix or "_" in file.name)
    found = dict.fromkeys(scene_of(name) for name in names if not (SIDECAR.search(name) or ARCHIVE.search(name)))
    named = {scene[0] for scene in found if scene and scene[1]}
    return [scene for scene in found if scene and (scene[1] or scene[0] not in named)]


def whole_product(path: str) -> str:
    """The name of the product of which a file is one band, or else the path as it is."""
    scene = scene_of(Path(path).name)
    is_band = scene and scene[1] and scene[0].has_band_files and _is_band(Path(path).name) and Path(path).is_file()
    return f'{PREFIX}:"{path}"' if is_band else path


def products_in(folder: Path) -> dict[str, list[Path]]:
    """The products whose files lie loose in a folder: the name that opens each, and its files."""
    files = sorted(file for file in folder.iterdir() if file.is_file() and not file.name.startswith("."))
    found = {}
    for scene in scenes_among(PurePosixPath(file.name) for file in files):
        own = [file for file in files if scene_of(file.name) == scene]
        bands = [file for file in own if _is_band(file.name)] if scene[0].has_band_files else []
        opening = [file for file in own if scene[0].is_opened_by(file.name)]
        if scene[1] and len(bands) > 1:
            found[f'{PREFIX}:"{bands[0]}"'] = own
        elif scene[1] and opening and not scene[0].has_band_files:
            found[str(max(opening, key=_preference))] = own
    return found


def _preference(file: Path) -> tuple[bool, bool, bool]:
    """Reflectance before radiance, a map grid before a swath, and an image before its metadata."""
    words = (r"_SR|RFL|corr|refl|_L2[CD]_", r"ortho|_L2D_")
    first, second = (bool(re.search(word, file.name, re.IGNORECASE)) for word in words)
    return first, second, not SIDECAR.search(file.name)


def _is_band(name: str) -> bool:
    return bool(re.search(r"(?i)[._](B\d{1,3}A?|band\d+)[._](\w*\.)?(tiff?|jp2)$", name))
