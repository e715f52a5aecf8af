"""Write a report as JSON, as a page and as tables."""

from __future__ import annotations

import json
import platform
import sys
from collections.abc import Collection
from datetime import datetime
from pathlib import Path
from typing import Any

from osgeo import gdal

from ... import __version__
from ..runfolder.files import PAGE_FILE, REPORT_FILE
from ..runfolder.record import FORMAT
from ..runfolder.schema import Report
from .page import render
from .tables import write_tables
from .wording import summary


def write_report(folder: Path, report: Report, run: Path | None = None, stale: Collection[str] = ()) -> Report:
    """Write report.json, report.html and the tables into `folder`, and return what report.json holds.

    The page shows the rasters in `folder`. One that is missing there is taken from `run`, unless it is in `stale`.
    """
    whole: Report = {
        "format": FORMAT,
        "summary": "",
        "accuracy": None,
        "warnings": [],
        "notes": [],
        "versions": _versions(),
    }
    whole |= {**report, "format": FORMAT, "written": datetime.now().astimezone().isoformat(timespec="seconds")}
    whole["summary"] = summary(whole)
    # JSON has no NaN, and no numpy types.
    written: Report = json.loads(json.dumps(whole, default=_plain), parse_constant=lambda _: None)
    (folder / REPORT_FILE).write_text(json.dumps(written, indent=1), encoding="utf-8")
    rasters = {path.name: path for path in (run or folder).glob("*.tif") if path.name not in stale}
    page = render(written, rasters | {path.name: path for path in folder.glob("*.tif")})
    (folder / PAGE_FILE).write_text(page, encoding="utf-8", errors="replace")
    write_tables(folder, written)
    return written


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, Path) else value.tolist()


def _versions() -> dict[str, str]:
    libraries = {
        name: str(sys.modules[name].__version__) for name in ("numpy", "scipy", "torch") if sys.modules.get(name)
    }
    return {"changescope": __version__, "python": platform.python_version(), "gdal": gdal.__version__, **libraries}
