"""Read points from delimited text or a workbook, whatever its delimiter, decimal mark and title lines."""

from __future__ import annotations

import csv
import io
import math
import re
import unicodedata
from collections.abc import Collection
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from osgeo import gdal, ogr

from ..errors import InputError, listed, missing
from ..language import tr
from ..rasters.options import gdal_options
from .classes import plain
from .encodings import decode
from .sources import WORKBOOK_ENDINGS

_Lines = list[tuple[int, list[str]]]  # each line's number, and its cells

_DEGREES = (
    ("lon", "long", "lng", "longitude", "longitud", "decimallongitude", "经度"),
    ("lat", "latitude", "latitud", "decimallatitude", "纬度"),
)
_AXES = (
    ("x", "easting", "east", "xcoord", "coordx", "pointx", "utmx", "xcoordinate", *_DEGREES[0]),
    ("y", "northing", "north", "ycoord", "coordy", "pointy", "utmy", "ycoordinate", *_DEGREES[1]),
)
_SHAPES = ("wkt", "geometry", "geom", "wktgeom", "thegeom")
_DELIMITERS = ",;\t| "
_LINES_ABOVE_HEADER = 30
_LARGEST = 500 << 20
# GDAL would otherwise take the first row for the header, and round the numbers of a column that begins with whole ones.
_AS_TYPED = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "XLS", "ODS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
_UNIT = re.compile(r"[(\[]?(-|m|ft|°|dd|deg\w*|met(er|re)s?)[)\]]?", re.IGNORECASE)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


@dataclass(frozen=True)
class Table:
    """Each row's geometry, and its cells by lower-case column name."""

    name: str  # of the sheet
    fields: list[str]
    rows: list[tuple[ogr.Geometry | None, dict[str, str]]]
    in_degrees: bool  # the columns are called longitude and latitude


def read_tables(path: str, name: str, sheet: str = "", expected: Collection[str] = ()) -> list[Table]:
    """The tables with x and y, longitude and latitude, or WKT, below any title lines. Other sheets are left out.

    `expected` are texts that a text file probably holds, which help to find its code page.
    """
    file = Path(path)
    if not file.is_file():
        raise missing(path)
    try:
        if file.stat().st_size > _LARGEST:
            raise csv.Error(path)
        if file.suffix.lower() in WORKBOOK_ENDINGS:
            return _read_workbook(path, name, sheet)
        text = decode(file.read_bytes(), expected).replace("\0", "").rstrip("\x1a")
        delimiter, start, header = _find_header(text, name)
        reader = csv.reader(islice(io.StringIO(text, None), start, None), delimiter=delimiter, skipinitialspace=True)
        lines = [(start + reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except (csv.Error, OSError, RuntimeError) as error:
        message = tr("{file} is not a vector layer that can be read, or is damaged. Check that it opens in QGIS.")
        raise InputError(message.format(file=name)) from error
    return [_table(file.stem, header, lines, delimiter, name)]


def _read_workbook(path: str, name: str, wanted: str) -> list[Table]:
    sheets, tables = _sheets(path), []
    if wanted and wanted.lower() not in map(str.lower, sheets):
        text = tr("{file} has no layer {layer}. Choose one of: {names}.")
        raise InputError(text.format(file=name, layer=wanted, names=listed(list(sheets))))
    for sheet, lines in sheets.items():
        headers = (index for index, (_, cells) in enumerate(lines[:_LINES_ABOVE_HEADER]) if _columns(_names(cells)))
        start = next(headers, None)
        if start is not None and wanted.lower() in ("", sheet.lower()):
            called = f"{name} ({sheet})" if len(sheets) > 1 else name
            tables.append(_table(sheet, _names(lines[start][1]), lines[start + 1 :], "", called))
    if not tables:
        raise _no_coordinates(name)
    return [table for table in tables if table.rows] or tables[:1]


def _sheets(path: str) -> dict[str, _Lines]:
    with gdal_options(**_AS_TYPED):
        workbook = gdal.OpenEx(path, gdal.OF_VECTOR, allowed_drivers=["XLSX", "XLS", "ODS"])
        sheets = {}
        for sheet in map(workbook.GetLayer, range(workbook.GetLayerCount())):
            rows = [[row.GetFieldAsString(index).strip() for index in range(row.GetFieldCount())] for row in sheet]
            sheets[sheet.GetName()] = list(enumerate(rows, 1))
        return sheets


def _table(sheet: str, header: list[str], lines: _Lines, delimiter: str, name: str) -> Table:
    """`delimiter` is empty for a workbook."""
    lines = [(n, cells) for n, cells in lines if any(cells) and _names(cells) != header and not _is_comment(cells)]
    columns = _columns(header)
    if lines and all(column < len(lines[0][1]) and _UNIT.fullmatch(lines[0][1][column]) for column in columns):
        del lines[0]
    numbers = [cells[column] for _, cells in lines for column in columns if column < len(cells)]
    # A workbook's numbers come with a decimal point, also beside numbers that were typed as text with a comma.
    mark = _decimal_mark(numbers, delimiter) if delimiter else ""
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
    return Table(sheet, [key for key in header if key], rows, _letters(header[columns[0]]) in _DEGREES[0])


def _find_header(text: str, name: str) -> tuple[str, int, list[str]]:
    for number, line in enumerate(islice(io.StringIO(text, None), _LINES_ABOVE_HEADER), 1):
        for delimiter in _DELIMITERS:
            header = _names(next(csv.reader([line.lstrip("#")], delimiter=delimiter, skipinitialspace=True), []))
            # A title such as "x and y of the samples" is no header.
            if _columns(header) and (delimiter != " " or not re.search("[,;\t|]", text[:4096])):
                return delimiter, number, header
    raise _no_coordinates(name)


def _no_coordinates(name: str) -> InputError:
    message = tr("{file} has no columns of coordinates. Name them x and y, or longitude and latitude, or WKT.")
    return InputError(message.format(file=name))


def _is_comment(cells: list[str]) -> bool:
    """Whether a line is a comment. A leading # is not enough: "#12" may be a name, and "#DIV/0!" a bad coordinate."""
    return cells[0].startswith("# ") or (cells[0].startswith(("#", "```")) and not any(cells[1:]))


def _names(cells: list[str]) -> list[str]:
    return [plain(cell) for cell in cells]


def _letters(name: str) -> str:
    return re.sub(r"\(.*\)|\[.*\]|[\W\d_]", "", name)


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
    point.AddPoint_2D(*(_number(cell, mark or _decimal_mark([cell], ";")) for cell in cells))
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
