"""The verdicts of a run on its grid, and what they make of each pixel's dates."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ..arrays import Integers, Mask
from ..feedback import Feedback
from ..rasters.grid import Grid, Window
from ..runfolder.files import VERDICTS_FILE
from ..vectors.classes import CHANGED, UNCHANGED, meaning
from ..vectors.layers import read_features
from ..vectors.shapes import Shapes
from .chart import Chart
from .dating import day_in, iso
from .state import read_state
from .verdicts import collect


class Reviewed:
    """Verdicts are numbered from 1, and each list or array has a first item that stands for none."""

    def __init__(self, folder: Path, grid: Grid) -> None:
        path = folder / VERDICTS_FILE
        features = read_features(str(path), grid, Feedback(), "verdicts") if path.exists() else []
        rows = [{}, *(feature.attributes for feature in features if feature.geometry)]
        self.labels = [meaning(row.get("class")) or "" for row in rows]
        self.notes = [str(row.get("note") or "") for row in rows]
        self.first, self._seen = (
            np.array([day_in(str(row.get(field) or "")) for row in rows]) for field in ("first_date", "seen_until")
        )
        self._accepted, self._rejected = (np.array(self.labels) == label for label in (CHANGED, UNCHANGED))
        self._shapes = Shapes([feature.geometry for feature in features if feature.geometry], grid)
        self.content = sorted((shape.ExportToWkt(), str(row)) for shape, row in zip(self._shapes.geometries, rows[1:]))

    def __bool__(self) -> bool:
        return len(self.labels) > 1

    def on(self, tile: Window, chart: Chart) -> tuple[Integers, Mask, Mask, Mask]:
        """Each pixel's verdict, and whether that accepts it, rejects it, or was a rejection that has lapsed.

        A rejection lapses when a stronger departure begins after the images that the user saw.
        """
        numbers = self._shapes.burn(tile).ravel() + 1
        rejected = self._rejected[numbers]
        lapsed = rejected & (chart.peak_onset > self._seen[numbers]) & (chart.peak >= chart.limit)
        return numbers * ~lapsed, self._accepted[numbers], rejected & ~lapsed, lapsed

    def dates(self, numbers: Integers, chart: Chart) -> tuple[Integers, Integers]:
        """The first date and that of confirmation of reviewed pixels: the chart's, or else the verdict's."""
        alarmed = chart.peak >= chart.limit
        first = np.where(alarmed | (self.first[numbers] == 0), chart.first, self.first[numbers])
        return first, np.where(alarmed, chart.confirmed, np.maximum(self._seen[numbers], first))


def latest_verdicts(out: Path, grid: Grid) -> Reviewed:
    """Those of a run folder, with any that have been typed into its alerts by now."""
    if earlier := read_state(out):
        collect(out, iso(max(earlier.monitored, default=0)))
    return Reviewed(out, grid)
