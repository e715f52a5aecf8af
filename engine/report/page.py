"""Render the report as one self-contained HTML page."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from .. import formatting
from ..finishing import palette
from ..language import language, tr
from ..rasters.strips import Layer
from ..runfolder import statuses
from ..runfolder.files import CHANGE_FILE, ERRORS_FILE, KINDS_FILE, QUICKLOOK_FILE
from ..runfolder.schema import Report
from . import wording
from .pictures import Pictures

_RESOURCES = Path(__file__).resolve().parents[2] / "resources"
_MAPS = {"change": CHANGE_FILE, "kinds": KINDS_FILE, "errors": ERRORS_FILE}
_CURVE_POINTS = 200
_ZONES_SHOWN = 40


def render(report: Report, rasters: dict[str, Path]) -> str:
    """`rasters` are the paths of the run's rasters, by file name. The page shows those that it has a place for."""
    pictures = Pictures(Layer(rasters[CHANGE_FILE]).grid, rasters.get(QUICKLOOK_FILE))
    zones = sorted(report["area"].get("zones", []), key=lambda zone: -zone["changed_pixels"])
    return _template().render(
        tr=tr,
        language=language().replace("_", "-"),
        n=formatting,
        wording=wording,
        palette=palette,
        statuses=statuses.TITLES,
        report=report,
        pictures=pictures,
        maps={key: pictures.classes(rasters[name]) for key, name in _MAPS.items() if name in rasters},
        zones=zones[:_ZONES_SHOWN],
        curve=_curve(report.get("losses") or []),
        settings=[(name, _setting(part)) for name, part in report.get("job", {}).items() if part],
    )


@cache
def _template() -> jinja2.Template:
    """Compiling it takes longer than rendering it, and a script may write many reports."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_RESOURCES),
        autoescape=True,
        undefined=jinja2.ChainableUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        optimized=False,  # Most processes render it once.
    )
    return environment.get_template("report.html.jinja")


def _curve(losses: Sequence[float | None]) -> dict[str, Any] | None:
    """The training loss as an SVG polyline in a 100 x 100 box. The y axis starts at zero, or at a negative loss."""
    values = [loss for loss in losses if loss is not None]
    low, high = min([0.0, *values]), max(values, default=0.0)
    if len(values) < 2 or high == low:
        return None
    step = -(-len(values) // _CURVE_POINTS)
    means = [sum(part) / len(part) for part in (values[start : start + step] for start in range(0, len(values), step))]
    points = (
        f"{100 * i / (len(means) - 1):.2f},{100 * (high - mean) / (high - low):.2f}" for i, mean in enumerate(means)
    )
    return {"points": " ".join(points), "low": low, "high": high, "count": len(values)}


def _setting(value: Any) -> str:
    """Format one part of the job on one line, leaving out empty values."""
    if isinstance(value, dict):
        return ", ".join(f"{key}: {text}" for key, part in value.items() if (text := _setting(part)))
    if isinstance(value, list):
        return "; ".join(map(_setting, value))
    return "" if value is None else str(value)
