"""The check point file. Every point carries the whole design, so that it survives a copy to any format."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr

from ..arrays import Floats
from ..errors import InputError
from ..finishing.polygons import UNPLACED
from ..jobs.inputs import Samples
from ..language import tr
from ..monitor import Monitor
from ..rasters.files import spatial_reference
from ..rasters.grid import Grid
from ..samples import classes
from ..samples.layers import Feature
from ..samples.reading import read_classified
from .changemap import Census, Identity
from .design import NAMES, Points

FORMAT = 1
DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".json": "GeoJSON", ".shp": "ESRI Shapefile"}
_FIELDS = {
    "point": ogr.OFTInteger,
    "class": ogr.OFTString,
    "stratum": ogr.OFTString,
    "weight": ogr.OFTReal,
    "drawn": ogr.OFTInteger,
    "col": ogr.OFTInteger,
    "row": ogr.OFTInteger,
    "design": ogr.OFTString,
}
_SIGNATURE = "changescope="


@dataclass(frozen=True)
class Stratum:
    name: str
    weight: float  # its share of the sampled area
    drawn: int


@dataclass(frozen=True)
class CheckPoint:
    number: int
    stratum: Stratum
    col: int
    row: int
    answer: str  # one of samples.classes, or "" for none
    moved: bool


@dataclass(frozen=True)
class PointFile:
    """`identity` and `trained` are those of the map that the points were drawn for."""

    name: str
    identity: Identity
    trained: tuple[float, float]
    points: list[CheckPoint]


def write_points(path: Path, points: Points, weights: Floats, grid: Grid, census: Census) -> None:
    """Write the points with an empty class, in the format that the file's extension names."""
    identity, trained = census.identity, census.trained
    design = (
        f"{_SIGNATURE}{FORMAT} map={identity.map} extent={identity.extent} images={identity.images} "
        f"trained={trained[0]:.9g},{trained[1]:.9g}"
    )
    drawn = Counter(points.stratum.tolist())
    unplaced = not grid.crs and tuple(grid.transform) == (0, 1, 0, 0, 0, 1)
    store = ogr.GetDriverByName(DRIVERS[path.suffix.lower()]).CreateDataSource(str(path))
    try:
        layer = store.CreateLayer("checkpoints", spatial_reference(grid.crs), ogr.wkbPoint, _options(grid, path))
        for name, field_type in _FIELDS.items():
            layer.CreateField(ogr.FieldDefn(name, field_type))
        layer.StartTransaction()
        for number, (stratum, col, row) in enumerate(
            zip(*(a.tolist() for a in (points.stratum, points.cols, points.rows))), 1
        ):
            feature = ogr.Feature(layer.GetLayerDefn())
            values = [number, None, NAMES[stratum], float(weights[stratum]), drawn[stratum], col, row, design]
            for name, value in zip(_FIELDS, values):
                feature.SetField(name, value)
            place = ogr.Geometry(ogr.wkbPoint)
            place.AddPoint_2D(*gdal.ApplyGeoTransform(UNPLACED if unplaced else grid.transform, col + 0.5, row + 0.5))
            feature.SetGeometry(place)
            layer.CreateFeature(feature)
        layer.CommitTransaction()
    finally:
        store.Destroy()


def _options(grid: Grid, path: Path) -> list[str]:
    """GeoJSON can name a CRS only by its code, so points in any other are written in degrees."""
    crs = spatial_reference(grid.crs)
    nameless = crs is not None and not crs.IsLocal() and not crs.GetAuthorityCode(None)
    return ["RFC7946=YES", "COORDINATE_PRECISION=10"] if nameless and DRIVERS[path.suffix.lower()] == "GeoJSON" else []


def field_names(path: str, layer: str = "") -> set[str]:
    """The fields of a vector file's layer, or of all its layers. None for any other file."""
    try:
        store = gdal.OpenEx(path, gdal.OF_VECTOR)
    except RuntimeError:
        return set()
    layers = [store.GetLayer(index) for index in range(store.GetLayerCount())]
    return {field.name.lower() for found in layers if layer in ("", found.GetName()) for field in found.schema}


def is_replaceable(path: Path) -> bool:
    """Whether the file is absent, or holds only check points on which nobody has worked."""
    if not path.exists():
        return True
    if field_names(str(path)) != set(_FIELDS):
        return False
    store = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return store.GetLayerCount() == 1 and not any(classes.plain(point["class"]) for point in store.GetLayer(0))


def designs(source: Samples) -> set[str]:
    """The designs that a file's points name. Empty for a reference that is not a check point file."""
    if "design" not in field_names(source.path, source.layer):
        return set()
    store = gdal.OpenEx(source.path, gdal.OF_VECTOR)
    layers = [store.GetLayer(index) for index in range(store.GetLayerCount())]
    chosen = [layer for layer in layers if source.layer in ("", layer.GetName())]
    texts = {str(point["design"]) for layer in chosen if layer.FindFieldIndex("design", 1) >= 0 for point in layer}
    return {text for text in texts if text.startswith(_SIGNATURE)}


def read_design(source: Samples) -> tuple[Identity, tuple[float, float]]:
    """Which map the points were drawn for, and its training pixels' shares."""
    name = source.name or Path(source.path).name
    found = designs(source)
    try:
        (values,) = (dict(part.split("=") for part in design.split()) for design in found)
        if int(values["changescope"]) > FORMAT:
            raise InputError(tr("{file} was written by a newer ChangeScope. Update the plugin.").format(file=name))
        unchanged, changed = map(float, values["trained"].split(","))
        return Identity(values["map"], values["extent"], values["images"]), (unchanged, changed)
    except (KeyError, ValueError) as error:
        raise damaged(name) from error


def read_points(source: Samples, grid: Grid, monitor: Monitor) -> PointFile:
    """Read answered points, on the grid that they were drawn for."""
    name = source.name or Path(source.path).name
    identity, trained = read_design(source)
    features = read_classified(source, grid, monitor)
    ours = [(feature, answer) for feature, answer in features if classes.plain(feature.attributes["design"])]
    if len(ours) < len(features):
        text = tr("Points that were added to {file} by hand are not random, and were left out: {count}.")
        monitor.warn(text.format(file=name, count=len(features) - len(ours)))
    try:
        points = {_point(feature, answer, grid) for feature, answer in ours}  # Exact copies fall together.
    except (KeyError, ValueError, TypeError, OverflowError) as error:
        raise damaged(name) from error
    if len({point.number for point in points}) < len(points):
        raise damaged(name)
    return PointFile(name, identity, trained, sorted(points, key=lambda point: point.number))


def damaged(name: str) -> InputError:
    text = tr(
        "The sampling design in {file} was edited or mixed with another. Use a copy in which only the class differs."
    )
    return InputError(text.format(file=name))


def _point(feature: Feature, answer: str, grid: Grid) -> CheckPoint:
    number, drawn, col, row = (int(float(feature.attributes[name])) for name in ("point", "drawn", "col", "row"))
    stratum = Stratum(str(feature.attributes["stratum"]), float(feature.attributes["weight"]), drawn)
    if not (0 <= col < grid.width and 0 <= row < grid.height):
        raise ValueError
    moved = False
    if feature.geometry:
        x, y = gdal.ApplyGeoTransform(gdal.InvGeoTransform(grid.transform), *feature.geometry.Centroid().GetPoint_2D())
        moved = max(abs(x - col - 0.5), abs(abs(y) - row - 0.5)) > 1
    return CheckPoint(number, stratum, col, row, answer, moved)
