"""The check point file. Every point carries the whole design, so that it survives a copy to any format."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal, ogr

from ..arrays import Floats
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.inputs import Samples
from ..language import tr
from ..rasters.grid import Grid
from ..samples.classified import name_of, read_classified
from ..samples.questions import write_questions
from ..vectors import classes
from ..vectors.layers import Feature
from ..vectors.sources import TABLE_ENDINGS, is_vector, open_layers, split_layer
from ..vectors.tables import read_tables
from .changemap import Identity, MapSummary
from .design import NAMES, Points

FORMAT = 2  # adds the field "reused". A file without reused answers is written as format 1.
FIELDS = {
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
_OFF_CENTRE = 0.05  # of a pixel. A point further off was moved, or drawn on other pixels.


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
    answer: str  # one of vectors.classes, or "" for none
    moved: bool
    reused: bool = False  # its answer came from an earlier file


@dataclass(frozen=True)
class Design:
    """`identity` and `trained` are those of the map that the points were drawn for."""

    identity: Identity
    trained: tuple[float, float]
    seed: int | None  # version 0.1.0 did not record it


@dataclass(frozen=True)
class PointFile:
    """`identity` and `trained` are those of the map that the points were drawn for."""

    name: str
    identity: Identity
    trained: tuple[float, float]
    points: list[CheckPoint]


def write_points(
    path: Path,
    points: Points,
    weights: Floats,
    grid: Grid,
    summary: MapSummary,
    seed: int,
    known: Mapping[tuple[int, int], str],
) -> int:
    """Write the points in the format that the file's extension names, and return how many have a `known` answer."""
    answers = [known.get(pixel) for pixel in zip(points.cols.tolist(), points.rows.tolist())]
    reused = sum(answer is not None for answer in answers)
    identity, trained = summary.identity, summary.trained
    design = (
        f"{_SIGNATURE}{FORMAT if reused else 1} map={identity.map} extent={identity.extent} images={identity.images} "
        f"trained={trained[0]:.9g},{trained[1]:.9g} pair={identity.pair} seed={seed}"
    )
    drawn = Counter(points.stratum.tolist())
    pixels = enumerate(zip(points.stratum.tolist(), points.cols.tolist(), points.rows.tolist(), answers), 1)
    questions = (
        (
            col,
            row,
            [
                number,
                answer,
                NAMES[stratum],
                float(weights[stratum]),
                drawn[stratum],
                col,
                row,
                design,
                int(bool(answer)),
            ],
        )
        for number, (stratum, col, row, answer) in pixels
    )
    write_questions(path, "checkpoints", grid, FIELDS | ({"reused": ogr.OFTInteger} if reused else {}), questions)
    return reused


def field_values(source: Samples, field: str) -> set[str]:
    """The texts in one field of a reference. None for a raster, or where there is no such field."""
    path, named = split_layer(source.path)
    if not is_vector(path):
        return set()
    if Path(path).suffix.lower() in TABLE_ENDINGS:
        tables = read_tables(path, name_of(source), source.layer or named)
        return {str(cells[field]) for table in tables for _, cells in table.rows if cells.get(field)}
    values: set[str] = set()
    with open_layers(path, name_of(source)) as layers:
        for layer in layers:
            index = layer.FindFieldIndex(field, 1)
            if index >= 0 and (source.layer or named).lower() in ("", layer.GetName().lower()):
                values.update(feature.GetFieldAsString(index) for feature in layer)
    return values - {""}


def designs(source: Samples) -> set[str]:
    """The designs that a file's points name. None for a reference that is not a check point file."""
    return {text for text in field_values(source, "design") if text.startswith(_SIGNATURE)}


def read_design(source: Samples) -> Design:
    found = designs(source)
    try:
        (design,) = found
        values = dict(part.partition("=")[::2] for part in design.split())
        if int(values["changescope"]) > FORMAT:
            raise InputError(
                tr("{file} was made by a newer ChangeScope. Update the plugin.").format(file=name_of(source))
            )
        unchanged, changed = map(float, values["trained"].split(","))
        identity = Identity(values["map"], values["extent"], values["images"], values.get("pair", ""))
        return Design(identity, (unchanged, changed), int(values["seed"]) if "seed" in values else None)
    except (KeyError, ValueError) as error:
        raise damaged(name_of(source)) from error


def read_points(source: Samples, grid: Grid, feedback: Feedback) -> PointFile:
    """Read answered points, on the grid that they were drawn for."""
    name = name_of(source)
    design = read_design(source)
    features = read_classified(source, grid, feedback)
    ours = [(feature, answer) for feature, answer in features if classes.plain(feature.attributes.get("design"))]
    if len(ours) < len(features):
        text = tr("Points that were added to {file} by hand are not random, and were left out: {count}.")
        feedback.warn(text.format(file=name, count=len(features) - len(ours)))
    try:
        points = {_point(feature, answer, grid) for feature, answer in ours}  # A set drops duplicates.
    except (KeyError, ValueError, TypeError, OverflowError) as error:
        raise damaged(name) from error
    if len({point.number for point in points}) < len(points):
        raise damaged(name)
    return PointFile(name, design.identity, design.trained, sorted(points, key=lambda point: point.number))


def read_answers(source: Samples, grid: Grid, feedback: Feedback) -> dict[tuple[int, int], str]:
    """The answer at each (column, row) of a grid, which may be cut otherwise than the one that they were drawn for."""
    to_pixels, answers = gdal.InvGeoTransform(grid.transform), {}
    for feature, answer in read_classified(source, grid, feedback):
        if answer and feature.geometry:
            x, y = gdal.ApplyGeoTransform(to_pixels, *feature.geometry.Centroid().GetPoint_2D())
            if max(abs(x % 1 - 0.5), abs(y % 1 - 0.5)) < _OFF_CENTRE:
                answers[int(x // 1), int(y // 1)] = answer
    return answers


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
        moved = max(abs(x - col - 0.5), abs(y - row - 0.5)) > 1
    first_format = str(feature.attributes["design"]).startswith(f"{_SIGNATURE}1 ")
    reused = not first_format and bool(float(feature.attributes["reused"]))
    return CheckPoint(number, stratum, col, row, answer, moved, reused)
