"""Find an image's date in its name or metadata, and read the table with which a user corrects dates.

Dates are ordinals, as `datetime.date.toordinal` gives them, and 0 is none. The panel uses this module too.
"""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from pathlib import Path

from ..errors import InputError, missing
from ..language import tr
from ..vectors.encodings import decode

SKIP = "skip"
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_YEAR = r"(?P<year>(?:19[7-9]|20\d)\d)"
# In the order in which they are tried.
_DAYS = (
    rf"(?<!\d){_YEAR}([-_./]?)(?P<month>\d\d)\2(?P<day>\d\d)(?:\d{{4}}|\d{{6}})?(?!\d)",
    rf"(?<!\d){_YEAR}([-_./])(?P<month>\d\d?)\2(?P<day>\d\d?)(?!\d)",
    rf"^L[COTEM]\d{{7}}{_YEAR}(?P<ordinal>\d{{3}})[A-Z]{{3}}",
    rf"(?<!\d){_YEAR}[-_.]?(?:doy)?(?P<ordinal>\d{{3}})(?:\d{{6}})?(?!\d)",
    rf"(?<!\d)(?P<day>\d\d?)[-_ ]?(?P<name>{'|'.join(_MONTHS)})[a-z]*[-_ ]?{_YEAR}(?!\d)",
    rf"(?<![a-z])(?P<name>{'|'.join(_MONTHS)})[a-z]*[-_ ](?P<day>\d\d?),?[-_ ]{_YEAR}(?!\d)",
    rf"(?<!\d)(?P<day>\d\d?)\.(?P<month>\d\d?)\.{_YEAR}(?!\d)",
)
_DAY_OR_MONTH_FIRST = re.compile(rf"(?<!\d)\d\d?([-_/])\d\d?\1{_YEAR}(?!\d)")
_WHOLE_MONTHS = (
    rf"(?<!\d){_YEAR}[-_.]?(?P<month>\d\d)(?!\d|[-_.]\d\d(?!\d))",
    rf"(?<![a-z])(?P<name>{'|'.join(_MONTHS)})[a-z]*[-_ ]?{_YEAR}(?!\d)",
)
_TAGS = ("date_acquired", "acquisition_date", "acquisitiondate", "sensing_time", "sensing_date", "date", "datetime")
_TAGS_OF_PERIODS = ("rangebeginningdate", "time_coverage_start", "nc_global#time_coverage_start", "start_datetime")


def day_in(text: str, whole_months: bool = True) -> int:
    """The first date in a name. A month alone counts as its first day. 03-04-2024 is ambiguous, and gives none."""
    months = _WHOLE_MONTHS if whole_months and not _DAY_OR_MONTH_FIRST.search(text) else ()
    for pattern in (*_DAYS, *months):
        for match in re.finditer(pattern, text, re.IGNORECASE):
            with suppress(ValueError):
                return _day_of(match.groupdict())
    return 0


def day_in_tags(tags: Mapping[str, str]) -> int:
    """The date in the metadata items that Earth Engine, NASA and other exporters write."""
    items = {key.lower(): str(value) for key, value in tags.items()}
    milliseconds = items.get("system:time_start", "")
    if re.fullmatch(r"\d{11,13}", milliseconds):
        return date(1970, 1, 1).toordinal() + int(milliseconds) // 86_400_000
    return next(filter(None, (day_in(items.get(tag, ""), False) for tag in (*_TAGS, *_TAGS_OF_PERIODS))), 0)


def day_on_axis(value: str, units: str) -> int:
    """The date of a value on a netCDF time axis, whose units are such as "days since 1970-01-01"."""
    step, _, origin = units.partition(" since ")
    per_day = {"days": 1, "hours": 24, "minutes": 1440, "seconds": 86_400}.get(step.strip().lower())
    try:
        start = date(*map(int, re.findall(r"\d+", origin)[:3])).toordinal()
        return date.fromordinal(start + int(float(value) // per_day)).toordinal() if per_day else 0
    except (ValueError, TypeError, OverflowError):
        return 0


def parse_day(text: str) -> int:
    """A date that a user typed."""
    if day := day_in(text, False):
        return day
    raise InputError(tr('"{text}" is not a date. Write it as in 2024-03-01.').format(text=" ".join(text.split())[:40]))


def iso(day: float) -> str:
    return date.fromordinal(int(day)).isoformat() if day > 0 else ""


def read_corrections(path: str) -> dict[str, int]:
    """The date of each file in a CSV table, and 0 for a file to leave out. A row with an empty date changes nothing."""
    try:
        text = decode(Path(path).read_bytes()).lstrip("\ufeff")
    except OSError as error:
        raise missing(path) from error
    header = text.partition("\n")[0]
    try:
        lines = csv.reader(io.StringIO(text, newline=None), delimiter=max(",;\t", key=header.count))
        rows = [[cell.strip() for cell in row] for row in lines if any(row)]
        names = [name.lower() for name in rows[0]]
        file, when = names.index("file"), names.index("date")
    except (csv.Error, ValueError, IndexError) as error:
        text = tr('{file} is not a table of dates. It needs the columns "file" and "date".')
        raise InputError(text.format(file=path)) from error
    corrections = {}
    for row in rows[1:]:
        if len(row) > max(file, when) and row[when]:
            name = row[file].removeprefix("'").replace("\\", "/")
            try:
                corrections[name] = 0 if row[when].lower() == SKIP else parse_day(row[when])
            except InputError as error:
                raise InputError(f"{path}, {name}: {error}") from error
    return corrections


def write_table(path: Path, rows: Iterable[Sequence[str]]) -> None:
    """Write rows of text that a spreadsheet will not take for formulas."""
    text = io.StringIO()
    csv.writer(text).writerows([f"'{cell}" if cell.startswith(tuple("=+-@")) else cell for cell in row] for row in rows)
    path.write_bytes(text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig", "replace"))


def _day_of(parts: Mapping[str, str]) -> int:
    year = int(parts["year"])
    if "ordinal" in parts:
        day = date(year, 1, 1) + timedelta(int(parts["ordinal"]) - 1)
        if day.year != year:
            raise ValueError(day)
        return day.toordinal()
    month = _MONTHS.index(parts["name"].lower()) + 1 if "name" in parts else int(parts["month"])
    return date(year, month, int(parts.get("day", 1))).toordinal()
