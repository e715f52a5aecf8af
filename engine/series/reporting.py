"""The parts of a report that describe a series, and the reason why a map is empty."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..errors import listed
from ..feedback import Feedback
from ..formatting import number, percent
from ..language import tr
from ..rasters.files import crs_name
from ..rasters.strips import Layer, strips
from ..runfolder import statuses
from ..runfolder.files import IMAGES_TABLE, PROBABILITY_FILE
from ..runfolder.schema import Report, SeriesSummary
from .alerts import write_alerts
from .dating import SKIP, iso, write_table
from .inventory import TABLE
from .reviewed import latest_verdicts
from .state import State, Store

_TO_CONFIRM = 3  # images
_MOST_OF_THE_AREA = 0.5


def describe_images(state: State) -> dict[str, Any]:
    """In the form of `Pair.summary`. "before" stands for the history, and "after" for the monitored images."""
    bands, grid = state.setup.layout.bands, state.grid
    wavelengths = bands["wavelengths"] if all(bands["wavelengths"]) else None
    shared = {"width": grid.width, "height": grid.height, "bands": bands["numbers"], "wavelengths": wavelengths}
    before, after = (
        {"name": f"{iso(days[0])} – {iso(days[-1])}" if days else "–", **shared, "dropped": []}
        for days in (state.history, state.monitored)
    )
    size = {"width": grid.width, "height": grid.height, "crs": crs_name(grid.crs)}
    return {"before": before, "after": after, **size, "matched": True, "shift": None}


def write_images_table(folder: Path, state: State) -> None:
    """A copy of it, corrected, can be given as the table of dates."""
    rows = [["file", "date", "date_from", "use"]]
    for source in state.sources:
        use = "left out" if source.problem or not source.day else "history" if source.day < state.since else "monitored"
        rows.append([source.name, iso(source.day) or SKIP * (source.basis == TABLE), source.basis, use])
    write_table(folder / IMAGES_TABLE, rows)


def finish_series(
    folder: Path, source: Path, out: Path, state: State, store: Store, report: Report, feedback: Feedback
) -> SeriesSummary:
    """Date the change map in `folder`, and return the report's "series". The probabilities are in `source`."""
    reviewed = latest_verdicts(out, state.grid)
    series = report.get("series", {}).copy()
    series |= write_alerts(folder, source, state, store, reviewed, report, feedback)
    series["since"] = iso(state.since)
    series["history"], series["monitored"] = list(map(iso, state.history)), list(map(iso, state.monitored))
    is_empty = not report["area"]["mapped_changed_pixels"]
    series["why_empty"] = _why_empty(source, state, report, series) if is_empty else ""
    return series


def explain_fill(state: State, feedback: Feedback) -> None:
    if filled := [source for source in state.used if source.fill]:
        text = tr(
            "Undeclared fill is taken as no data in {names}: the values {values}. "
            'If they are data, set the no-data values to "declared".'
        )
        values = dict.fromkeys(value for source in filled for value in source.fill)
        feedback.note(text.format(names=listed([source.name for source in filled]), values=listed(list(values))))


def warn_of_jump(report: Report, feedback: Feedback) -> None:
    busiest = max(report["series"]["months"], key=lambda month: month["changed_pixels"], default=None)
    share = busiest["changed_pixels"] / max(report["area"]["total_pixels"], 1) if busiest else 0
    if busiest and share > _MOST_OF_THE_AREA:
        text = tr(
            "{share} of the area changed in {month}. Check that the images from then on have the same sensor, "
            "processing and units as the history, and no snow."
        )
        feedback.warn(text.format(share=percent(share), month=busiest["month"]))


def _why_empty(source: Path, state: State, report: Report, series: SeriesSummary) -> str:
    if not state.monitored:
        text = tr("The map is empty because there is no image from {since} on. The last one is of {last}.")
        return text.format(since=iso(state.since), last=iso(state.history[-1]))
    if not report["area"]["total_pixels"]:
        return tr("The map is empty because every image from {since} on has only cloud or no data here.").format(
            since=iso(state.since)
        )
    layer = Layer(source / PROBABILITY_FILE)
    highest = max(float(layer.read(strip).max()) for strip in strips(layer.grid))
    layer.close()
    if highest >= np.float32(report["finishing"]["threshold"]):
        return tr("The map is empty because every patch of change is smaller than the minimum mapping unit.")
    if count := series["alerts"][statuses.PROVISIONAL]:
        text = tr("The map is empty because no alert is confirmed yet. Provisional alerts that await images: {count}.")
        return text.format(count=number(count))
    if len(state.monitored) < _TO_CONFIRM:
        text = tr("The map is empty because it takes {count} images from {since} on to confirm a change.")
        return text.format(count=_TO_CONFIRM, since=iso(state.since))
    text = tr(
        "The map is empty because no pixel left its baseline far enough and for long enough. "
        "The highest probability is {highest}, and the threshold {threshold}."
    )
    return text.format(highest=number(highest, 2), threshold=number(report["finishing"]["threshold"], 2))
