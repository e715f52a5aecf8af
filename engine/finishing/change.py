"""Threshold the probabilities into the change map, and derive its kinds, polygons and area tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, cast

import numpy as np
from osgeo import gdal

from ..arrays import Mask
from ..errors import InputError
from ..feedback import Feedback
from ..jobs.assessment import Finishing
from ..language import tr
from ..rasters.cog import Draft, draft, write_cog
from ..rasters.files import absolute
from ..rasters.grid import Grid, Window
from ..rasters.strips import Layer, strips
from ..runfolder.files import CHANGE_FILE, KIND_VOTES_FILE, KINDS_FILE, POLYGONS_FILE, PROBABILITY_FILE
from ..runfolder.schema import Area, FinishingUsed, KindArea, Report
from . import palette
from .areas import PixelAreas
from .polygons import write_polygons
from .zones import Zones

if TYPE_CHECKING:
    from .patches import Patches

NODATA = np.uint8(255)
_AREA_TOLERANCE = 1e-6  # so that rounding does not drop a patch of exactly the minimum size


def check_finishing(finishing: Finishing, grid: Grid) -> None:
    """Validate the finishing settings before training starts."""
    _check_numbers(finishing, PixelAreas(grid))
    if finishing.zones:
        Zones(finishing, grid, Feedback())


def finish_map(
    folder: Path, finishing: Finishing, threshold: float, feedback: Feedback, source: Path | None = None
) -> Report:
    """Write change.tif and its companions into `folder`, and return the report's "area" and "finishing".

    probability.tif, and kind_votes.tif if there is one, are read from `source`, or else from `folder`.
    """
    feedback.stage(tr("Finishing the map"))
    source = source or folder
    threshold = float(threshold if finishing.threshold is None else finishing.threshold)
    probability = Layer(source / PROBABILITY_FILE)
    grid, areas = probability.grid, PixelAreas(probability.grid)
    _check_numbers(finishing, areas)
    zones = Zones(finishing, grid, feedback) if finishing.zones else None
    votes = Layer(source / KIND_VOTES_FILE) if (source / KIND_VOTES_FILE).exists() else None
    patches = _patches(probability, threshold, areas, votes) if finishing.min_area_ha or finishing.polygons else None
    kept = patches.area >= finishing.min_area_ha * (1 - _AREA_TOLERANCE) if patches else np.ones(1, bool)
    kept[0] = False
    totals = np.zeros(4)
    with ExitStack() as drafts:
        change = drafts.enter_context(draft(grid, folder))
        change.name_classes(palette.CHANGE_CLASSES)
        kinds = _Kinds(votes, drafts.enter_context(draft(grid, folder)), areas) if votes else None
        outlines = drafts.enter_context(draft(grid, folder, gdal.GDT_Int32, 0)) if finishing.polygons else None
        for strip in strips(grid):
            values = probability.read(strip)
            changed, valid = values >= np.float32(threshold), values >= 0
            if patches:
                numbers = patches.numbers(strip, changed)
                changed = kept[numbers]
                if outlines:
                    outlines.write(strip, numbers * changed)
            change.write(strip, np.where(valid, changed, NODATA))
            totals += [np.count_nonzero(changed), np.count_nonzero(valid), *areas.totals(strip, changed, valid)]
            if zones:
                zones.add(strip, changed, valid, areas)
            if kinds:
                kinds.add(strip, changed, valid)
            feedback.progress(0.8 * (strip.row + strip.height) / grid.height)
        write_cog(change.dataset, folder / CHANGE_FILE)
        area = mapped_area(totals.tolist(), areas)
        if kinds:
            write_cog(kinds.map.dataset, folder / KINDS_FILE)
            area["kinds"] = kinds.table()
        if outlines and patches:
            feedback.stage(tr("Tracing polygons"))
            names = votes.names() if votes else []
            write_polygons(folder / POLYGONS_FILE, outlines, patches, areas, names, feedback)
    if patches:
        area["patches"] = int(kept.sum())
    if zones:
        area["zones"] = zones.table(areas)
    used = asdict(finishing) | {"threshold": threshold, "zones": absolute(finishing.zones)}
    return {"area": area, "finishing": cast(FinishingUsed, used)}


def mapped_area(totals: Sequence[float], areas: PixelAreas) -> Area:
    """The report's "area", from the pixels of the change and of the whole map, and then their areas."""
    changed_pixels, pixels, changed, total = totals
    return {
        "basis": "mapped",
        "changed_ha": areas.hectares(changed),
        "mapped_changed_ha": areas.hectares(changed),
        "mapped_changed_pixels": int(changed_pixels),
        "mapped_changed_share": float(changed / total) if total else 0.0,
        "total_ha": areas.hectares(total),
        "total_pixels": int(pixels),
    }


class _Kinds:
    """The likeliest kind of each changed pixel, numbered from 1, and the area of each kind."""

    def __init__(self, votes: Layer, kinds: Draft, areas: PixelAreas) -> None:
        self._votes, self.map, self._areas = votes, kinds, areas
        self._names = votes.names()
        self._sums = np.zeros((2, 256))
        colours = [(name, palette.kind_colour(index)) for index, name in enumerate(self._names)]
        kinds.name_classes([("unchanged", palette.UNCHANGED), *colours])

    def add(self, strip: Window, changed: Mask, valid: Mask) -> None:
        votes = self._votes.read(strip)
        self.map.write(strip, np.where(valid, (votes + np.uint8(1)) * changed, NODATA))
        self._sums += [np.bincount(votes[changed], weights, 256) for weights in (None, self._areas.of(strip)[changed])]

    def table(self) -> list[KindArea]:
        return [
            {"kind": name, "changed_ha": self._areas.hectares(area), "changed_pixels": int(pixels)}
            for name, pixels, area in zip(self._names, *self._sums)
        ]


def _patches(probability: Layer, threshold: float, areas: PixelAreas, votes: Layer | None) -> Patches:
    from .patches import Patches  # scipy's import would be a tenth of a plain run.

    return Patches(probability, threshold, areas, votes)


def _check_numbers(finishing: Finishing, areas: PixelAreas) -> None:
    if finishing.threshold is not None and not 0 <= finishing.threshold <= 1:
        text = tr("The threshold {value} is not a probability. Give a number from 0 to 1.")
        raise InputError(text.format(value=finishing.threshold))
    if not 0 <= finishing.min_area_ha < math.inf:
        text = tr("The minimum mapping unit {value} is not an area. Give 0 or more hectares.")
        raise InputError(text.format(value=finishing.min_area_ha))
    if finishing.min_area_ha and not areas.known:
        raise InputError(tr("The images have no CRS, so hectares are unknown. Set the minimum mapping unit to 0."))
