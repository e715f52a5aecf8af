"""The job that finds and downloads images, and the catalogues that are known by name."""

from dataclasses import dataclass

from ..language import translatable

EARTH_SEARCH, PLANETARY_COMPUTER = "earth-search", "planetary-computer"
SENTINEL_2, LANDSAT = "sentinel-2", "landsat"

CATALOGS = {
    EARTH_SEARCH: "https://earth-search.aws.element84.com/v1",
    PLANETARY_COMPUTER: "https://planetarycomputer.microsoft.com/api/stac/v1",
}
# The collections behind each sensor's name, best first. Earth Search's first lacks some years, which its second has.
COLLECTIONS = {SENTINEL_2: ("sentinel-2-c1-l2a", "sentinel-2-l2a"), LANDSAT: ("landsat-c2-l2",)}

THUMBNAILS = ".thumbnails"  # inside the output folder

TAKES = {
    "all": translatable("Every date"),
    "pair": translatable("Two dates"),
    "composites": translatable("A composite around each of two dates"),
    "months": translatable("A composite for each month"),
    "quarters": translatable("A composite for each quarter"),
    "years": translatable("A composite for each year"),
    "list": translatable("Only list the dates"),
}
PAIRS = ("pair", "composites")  # the takes that give a before and an after image


@dataclass(frozen=True)
class FetchJob:
    """Search a STAC API for images of an area, and download those that the folder `out` lacks."""

    area: str  # a polygon file, a raster, or "west,south,east,north" in degrees
    start: str  # as 2024-03-01
    end: str  # included; empty for today
    out: str
    catalog: str = ""  # a key of CATALOGS, or an address
    collection: str = ""  # a key of COLLECTIONS, or a collection's id
    take: str = "all"  # a key of TAKES
    dates: tuple[str, ...] = ()  # only these; for "pair" and "composites", the two in place of the proposed ones
    bands: tuple[str, ...] = ()  # the keys of assets; empty for those that show the ground
    max_cloud: float = 80.0  # percent of the area
    max_gb: float = 5.0  # a larger download is refused; 0 for no limit
    subfolder: bool = False  # write into a folder inside `out` that is named after the area and the collection
