"""The report's tables as CSV. Their headings are in English whatever the language, for scripts."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from ..runfolder.files import (
    ACCURACY_TABLE,
    AREAS_TABLE,
    KINDS_MATRIX_TABLE,
    KINDS_TABLE,
    MATRIX_TABLE,
    MONTHS_TABLE,
    STRATA_TABLE,
    ZONES_TABLE,
)
from ..runfolder.schema import Area, Report
from .wording import FIGURES

Rows = Sequence[Sequence[Any]]
_CLASSES = ("unchanged", "changed")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def write_tables(folder: Path, report: Report) -> None:
    for name, rows in _tables(report):
        text = io.StringIO()
        csv.writer(text).writerows([_cell(value) for value in row] for row in rows)
        # Excel needs the byte order mark to read accents, but scripts misread it, so ASCII tables have none.
        (folder / name).write_bytes(text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig"))


def _cell(value: Any) -> Any:
    if isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS):
        return f"'{value}"  # A spreadsheet would evaluate it as a formula.
    return float(f"{value:.10g}") if isinstance(value, float) else value


def _tables(report: Report) -> Iterator[tuple[str, Rows]]:
    area, accuracy, kinds = report["area"], report.get("accuracy"), report.get("kinds")
    yield AREAS_TABLE, _areas(area)
    if "series" in report:
        columns = ("month", "changed_ha", "changed_pixels")
        yield MONTHS_TABLE, [columns, *(list(month.values()) for month in report["series"]["months"])]
    strata = accuracy.get("strata") if accuracy else None
    for name, records in ((ZONES_TABLE, area.get("zones")), (KINDS_TABLE, area.get("kinds")), (STRATA_TABLE, strata)):
        if records:
            yield name, [list(records[0]), *(list(record.values()) for record in records)]
    if accuracy:
        intervals = accuracy.get("intervals", {})
        figures = [
            [name, accuracy[name], *(intervals.get(name) or (None, None)), accuracy["basis"]]
            for name in FIGURES
            if name in accuracy
        ]
        yield ACCURACY_TABLE, [["figure", "value", "low", "high", "basis"], *figures]
        yield MATRIX_TABLE, _matrix(_CLASSES, accuracy["matrix"])
    if kinds and kinds.get("matrix"):
        yield KINDS_MATRIX_TABLE, _matrix(kinds["names"], kinds["matrix"])


def _areas(area: Area) -> Rows:
    rows: list[list[Any]] = [["area", "hectares", "low_ha", "high_ha", "pixels", "share", "basis"]]
    if area["basis"] == "check_points":
        estimate = [area["changed_ha"], *(area["changed_ha_interval"] or (None, None))]
        rows.append(["changed", *estimate, area["changed_pixels"], area["changed_share"], area["basis"]])
    mapped = [area["mapped_changed_ha"], None, None, area["mapped_changed_pixels"], area["mapped_changed_share"]]
    total = [area["total_ha"], None, None, area["total_pixels"], 1]
    return [*rows, ["mapped_changed", *mapped, "mapped"], ["total", *total, "mapped"]]


def _matrix(names: Sequence[str], matrix: Rows) -> Rows:
    return [["true", *(f"mapped {name}" for name in names)], *([name, *row] for name, row in zip(names, matrix))]
