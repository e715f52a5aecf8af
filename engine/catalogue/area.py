"""The area for which images are wanted."""

from __future__ import annotations

import json
import math
import re
from dataclasses import dataclass

from osgeo import ogr, osr

from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from ..rasters.files import grid_of, on_disk, open_raster, short_name
from ..rasters.grid import Grid
from ..vectors.geometry import LONGITUDE_LATITUDE, repaired, transformed, wrapped
from ..vectors.layers import read_parts
from ..vectors.sources import is_vector

Bounds = tuple[float, float, float, float]  # west, south, east, north

_LONGEST_KM = 600
_MOST_PIXELS = 400_000_000
_KM_PER_DEGREE = 111.2
_NUMBERS = re.compile(r"[-+\d.,;\s]+")


@dataclass(frozen=True)
class Area:
    """Polygons in longitude and latitude. Where they cross the antimeridian, longitudes go on past 180."""

    shape: ogr.Geometry

    @property
    def bounds(self) -> Bounds:
        west, east, south, north = self.shape.GetEnvelope()
        return west, south, east, north

    @property
    def outline(self) -> str:
        """The vertices as text, rounded so that every version of PROJ gives the same."""
        rings = json.loads(self.shape.ExportToJson())["coordinates"]
        return " ".join(f"{x:.6f},{y:.6f}" for polygon in rings for ring in polygon for x, y in ring)

    @property
    def boxes(self) -> list[Bounds]:
        """The bounds as a catalogue takes them: in two parts if they cross the antimeridian."""
        west, south, east, north = self.bounds
        parts = [(max(west + turn, -180), min(east + turn, 180)) for turn in (-360, 0, 360)]
        return [(left, south, right, north) for left, right in parts if left < right]

    def share_under(self, footprint: ogr.Geometry | None) -> float:
        """The share of the area's bounds that a footprint covers. An item without a footprint may cover them all."""
        west, _, east, _ = self.bounds
        footprint = footprint and repaired(wrapped(footprint, west, east))
        box = rectangle(*self.bounds)
        return float(box.Intersection(footprint).GetArea() / box.GetArea()) if footprint else 1.0

    def projected(self, grid: Grid) -> ogr.Geometry:
        """The polygons in a grid's CRS."""
        (shape,) = transformed([self.shape], LONGITUDE_LATITUDE, grid.crs)
        if shape is None:
            raise InputError(tr("The area has no place in the images' CRS. Choose another area or collection."))
        return shape

    def grid_like(self, image: Grid) -> Grid:
        """The smallest grid around the area whose pixels are those of an image."""
        t = image.transform
        across, down = math.hypot(t[1], t[4]), math.hypot(t[2], t[5])
        left, right, bottom, top = self.projected(image).GetEnvelope()
        # An edge that reprojection has moved a hair past a pixel's edge adds no pixel.
        col, row = math.floor((left - t[0]) / across + 0.01), math.floor((t[3] - top) / down + 0.01)
        width = max(math.ceil((right - t[0]) / across - 0.01) - col, 1)
        height = max(math.ceil((t[3] - bottom) / down - 0.01) - row, 1)
        if width * height > _MOST_PIXELS:
            text = tr("The area would be {width} × {height} pixels, which is too many. Choose a smaller one.")
            raise InputError(text.format(width=width, height=height))
        return Grid(width, height, (t[0] + col * across, across, 0.0, t[3] - row * down, 0.0, -down), image.crs)


def read_area(source: str, feedback: Feedback) -> Area:
    """The polygons of a file, the extent of a raster, or "west,south,east,north" in degrees."""
    if not source.strip() or (_NUMBERS.fullmatch(source) and not on_disk(source)):
        shapes = [_typed(source)]
    else:
        shapes = _polygons(source, feedback) if is_vector(source) else _extent(source)
    longitude = (shapes[0].GetGeometryRef(0).GetX(0) + 180) % 360 - 180
    whole = ogr.Geometry(ogr.wkbMultiPolygon)
    for shape in shapes:
        whole.AddGeometry(wrapped(shape, longitude, longitude))
    area = Area(whole)
    west, south, east, north = area.bounds
    longest = _KM_PER_DEGREE * max(north - south, (east - west) * math.cos(math.radians((south + north) / 2)))
    if longest > _LONGEST_KM:
        text = tr("The area is {size} km across, and the limit is {limit} km. Zoom in, or choose a smaller area.")
        raise InputError(text.format(size=round(longest), limit=_LONGEST_KM))
    return area


def rectangle(west: float, south: float, east: float, north: float) -> ogr.Geometry:
    return _polygon([(west, south), (east, south), (east, north), (west, north)])


def _polygon(corners: list[tuple[float, float]]) -> ogr.Geometry:
    ring, polygon = ogr.Geometry(ogr.wkbLinearRing), ogr.Geometry(ogr.wkbPolygon)
    for corner in (*corners, corners[0]):
        ring.AddPoint_2D(*corner)
    polygon.AddGeometry(ring)
    polygon.Segmentize(ring.Length() / 64)  # straight edges are curved in another CRS
    return polygon


def _typed(text: str) -> ogr.Geometry:
    try:
        west, south, east, north = map(float, re.split(r"[,;\s]+", text.strip()))
    except ValueError:
        west = south = east = north = 0
    if not (-90 <= south < north <= 90 and max(abs(west), abs(east)) <= 360 and west != east):
        message = tr("“{text}” is not an area. Give west, south, east and north in degrees, as in 15.1,45.1,15.2,45.2.")
        raise InputError(message.format(text=text.strip()[:80]))
    return rectangle(west, south, east + 360 * (east < west), north)


def _polygons(path: str, feedback: Feedback) -> list[ogr.Geometry]:
    name, found = short_name(path), []
    for part in read_parts(path, name, feedback):
        shapes = [feature.geometry for feature in part.features if feature.geometry]
        found += _in_degrees([polygon for shape in shapes for polygon in _parts(shape)], part.crs, name)
    if not found:
        raise InputError(tr("{file} has no polygon. Draw one around the area.").format(file=name))
    return found


def _parts(shape: ogr.Geometry) -> list[ogr.Geometry]:
    if shape.GetGeometryName() == "POLYGON":
        west, east, south, north = shape.GetEnvelope()
        return [shape.Clone()] if west < east and south < north else []
    return [part for index in range(shape.GetGeometryCount()) for part in _parts(shape.GetGeometryRef(index))]


def _extent(path: str) -> list[ogr.Geometry]:
    grid = grid_of(open_raster(path))
    corners = [(0, 0), (grid.width, 0), (grid.width, grid.height), (0, grid.height)]
    if not grid.crs:
        raise _unplaced(short_name(path))
    return _in_degrees([_polygon([grid.place(*corner) for corner in corners])], grid.crs, short_name(path))


def _in_degrees(shapes: list[ogr.Geometry], crs: str, name: str) -> list[ogr.Geometry]:
    if crs and not osr.SpatialReference(crs).IsGeographic():
        for shape in shapes:
            shape.Segmentize(5000)
    moved = transformed(shapes, crs or LONGITUDE_LATITUDE, LONGITUDE_LATITUDE)
    for shape in moved:
        west, east, south, north = shape.GetEnvelope() if shape else (math.inf,) * 4
        if max(abs(west), abs(east)) > 360 or max(abs(south), abs(north)) > 90:
            raise _unplaced(name)
    return [shape for shape in moved if shape]


def _unplaced(name: str) -> InputError:
    return InputError(tr("{file} has no CRS, or a wrong one. Save it with its true CRS.").format(file=name))
