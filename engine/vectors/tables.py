"""Read points from delimited text, whatever its delimiter, decimal mark and title lines."""

from __future__ import annotations

import csv
import io
import math
import re
import unicodedata
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from osgeo import ogr

from ..errors import InputError, missing
from ..language import tr
from .classes import plain
from .sources import decode

_DEGREES = (("lon", "long", "lng", "longitude"), ("lat", "latitude"))
_AXES = (
    ("x", "easting", "east", "xcoord", "coordx", "pointx", "utmx", "xcoordinate", *_DEGREES[0]),
    ("y", "northing", "north", "ycoord", "coordy", "pointy", "utmy", "ycoordinate", *_DEGREES[1]),
)
_SHAPES = ("wkt", "geometry", "geom", "wktgeom", "thegeom")
_DELIMITERS = ",;\t| "
_LINES_ABOVE_HEADER = 30
_LARGEST = 500 << 20
_UNIT = re.compile(r"[(\[]?(-|m|ft|°|dd|deg\w*|met(er|re)s?)[)\]]?", re.IGNORECASE)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Table:
    """Each row's geometry, and its cells by lower-case column name."""

    fields: list[str]
    rows: list[tuple[ogr.Geometry | None, dict[str, str]]]
    in_degrees: bool  # the columns are called longitude and latitude


def read_table(path: str, name: str) -> Table:
    """A table with x and y, longitude and latitude, or WKT, below any title lines."""
    if not Path(path).is_file():
        raise missing(path)
    try:
        if Path(path).stat().st_size > _LARGEST:
            raise csv.Error(path)
        text = decode(Path(path).read_bytes()).replace("\0", "").rstrip("\x1a")
        delimiter, start, header = _find_header(text, name)
        reader = csv.reader(islice(io.StringIO(text, None), start, None), delimiter=delimiter, skipinitialspace=True)
        lines = [(start + reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except (csv.Error, OSError) as error:
        message = tr("{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.")
        raise InputError(message.format(file=name)) from error
    lines = [(n, cells) for n, cells in lines if any(cells) and _names(cells) != header and not _is_comment(cells)]
    columns = _columns(header)
    if lines and all(column < len(lines[0][1]) and _UNIT.fullmatch(lines[0][1][column]) for column in columns):
        del lines[0]
    mark = _decimal_mark([cells[c] for _, cells in lines for c in columns if c < len(cells)], delimiter)
    rows = []
    for number, cells in lines:
        padded = cells + [""] * (len(header) - len(cells))
        try:
            if any(cells[len(header) :]):
                text = tr("Line {line} of {file} has more cells than the header. Put values with commas in quotes.")
                raise InputError(text.format(line=number, file=name))
            geometry = _geometry([padded[column] for column in columns], mark)
        except (ValueError, RuntimeError) as error:
            value = " ".join(" ".join(padded[column] for column in columns).split())[:60]
            text = tr("Line {line} of {file} has “{value}” for its place. Write coordinates as plain numbers.")
            raise InputError(text.format(line=number, file=name, value=value)) from error
        rows.append((geometry, {key: cell for key, cell in reversed(list(zip(header, padded))) if key}))
    return Table([key for key in header if key], rows, _letters(header[columns[0]]) in _DEGREES[0])


def _find_header(text: str, name: str) -> tuple[str, int, list[str]]:
    for number, line in enumerate(islice(io.StringIO(text, None), _LINES_ABOVE_HEADER), 1):
        for delimiter in _DELIMITERS:
            header = _names(next(csv.reader([line.lstrip("#")], delimiter=delimiter, skipinitialspace=True), []))
            # A title such as "x and y of the samples" is no header.
            if _columns(header) and (delimiter != " " or not re.search("[,;\t|]", text[:4096])):
                return delimiter, number, header
    message = tr("{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.")
    raise InputError(message.format(file=name))


def _is_comment(cells: list[str]) -> bool:
    """Whether a line is a comment. A leading # is not enough: "#12" may be a name, and "#DIV/0!" a bad coordinate."""
    return cells[0].startswith("# ") or (cells[0].startswith(("#", "```")) and not any(cells[1:]))


def _names(cells: list[str]) -> list[str]:
    return [plain(cell) for cell in cells]


def _letters(name: str) -> str:
    return re.sub(r"\(.*\)|\[.*\]|[^a-z]", "", name)


def _columns(header: list[str]) -> list[int]:
    """The columns of x and y, or that of WKT, or none."""
    names = [_letters(name) for name in header]
    # Longitude and latitude come first: they say what their CRS is, and x and y do not.
    for axes in (_DEGREES, _AXES):
        found = [next((names.index(name) for name in axis if name in names), -1) for axis in axes]
        if -1 not in found:
            return found
    return [names.index(name) for name in _SHAPES if name in names][:1]


def _decimal_mark(cells: list[str], delimiter: str) -> str:
    """The decimal mark of the first number that is not ambiguous, as 1,234 is."""
    for cell in cells:
        marks = re.findall("[.,]", cell)
        if marks and not _GROUPED.fullmatch(cell):
            return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")
    return "," if delimiter == ";" and any("," in cell for cell in cells) else "."


def _geometry(cells: list[str], mark: str) -> ogr.Geometry | None:
    if not any(map(plain, cells)):
        return None
    if len(cells) == 1:
        return ogr.CreateGeometryFromWkt(re.sub(r"^SRID=\d+;", "", cells[0]))
    point = ogr.Geometry(ogr.wkbPoint)
    point.AddPoint_2D(*(_number(cell, mark) for cell in cells))
    return point


def _number(cell: str, mark: str) -> float:
    text = re.sub(r"[\s'’°]|^=|\"", "", unicodedata.normalize("NFKC", cell)).replace("−", "-")
    group = ".,".replace(mark, "")
    if re.fullmatch(rf"[-+]?\d{{1,3}}(\{group}\d{{2,3}})*\{group}\d{{3}}(\{mark}\d*)?", text):
        text = text.replace(group, "")
    value = float(text.replace(",", "."))
    # Degrees and minutes would otherwise run together into one wrong number.
    if not math.isfinite(value) or re.search(r"°\s*\d", cell):
        raise ValueError(cell)
    return value
