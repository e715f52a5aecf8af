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
from ..runfolder.record import FORMAT
from .page import render
from .tables import write_tables
from .wording import opening


def write_report(
    folder: Path, report: dict[str, Any], run: Path | None = None, stale: Collection[str] = ()
) -> dict[str, Any]:
    """Write report.json, report.html and the tables into `folder`, and return what report.json holds.

    The pictures are of the rasters in `folder`, or else of those in `run` that are not `stale`.
    """
    whole = {"format": FORMAT, "summary": "", "accuracy": None, "warnings": [], "notes": [], "versions": _versions()}
    whole |= {**report, "format": FORMAT, "written": datetime.now().astimezone().isoformat(timespec="seconds")}
    whole["summary"] = opening(whole)
    # JSON has no NaN, and no numpy types.
    written: dict[str, Any] = json.loads(json.dumps(whole, default=_plain), parse_constant=lambda _: None)
    (folder / "report.json").write_text(json.dumps(written, indent=1), encoding="utf-8")
    rasters = {path.name: path for path in (run or folder).glob("*.tif") if path.name not in stale}
    page = render(written, rasters | {path.name: path for path in folder.glob("*.tif")})
    (folder / "report.html").write_text(page, encoding="utf-8", errors="replace")
    write_tables(folder, written)
    return written


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, Path) else value.tolist()


def _versions() -> dict[str, str]:
    libraries = {
        name: str(sys.modules[name].__version__) for name in ("numpy", "scipy", "torch") if sys.modules.get(name)
    }
    return {"changescope": __version__, "python": platform.python_version(), "gdal": gdal.__version__, **libraries}
