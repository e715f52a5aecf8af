"""Make the change map, and all that follows from it, out of the probabilities."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..jobs.assessment import Finishing
from ..language import tr
from ..monitor import Monitor
from .areas import PixelAreas
from .cog import draft, write_cog
from .layer import Layer, strips


def finish_map(folder: Path, finishing: Finishing, threshold: float, monitor: Monitor) -> dict[str, Any]:
    """Write change.tif beside probability.tif, and return the report's "area" and "finishing"."""
    monitor.stage(tr("Finishing the map"))
    threshold = threshold if finishing.threshold is None else finishing.threshold
    probability = Layer(folder / "probability.tif")
    areas = PixelAreas(probability.grid)
    totals = np.zeros(4)
    with draft(probability.grid, folder) as change:
        change.name_classes([("unchanged", "#e8e8e8"), ("changed", "#d55e00")])
        for strip in strips(probability.grid):
            values = probability.read(strip)
            changed, valid = values >= np.float32(threshold), values >= 0
            change.band.WriteArray(np.where(valid, changed, np.uint8(255)), 0, strip.row)
            totals += changed.sum(), valid.sum(), areas.total(strip, changed), areas.total(strip, valid)
        write_cog(change.dataset, folder / "change.tif")
    area = {"basis": "mapped", "mapped_changed_pixels": int(totals[0]), "total_pixels": int(totals[1])}
    area |= {"mapped_changed_ha": areas.hectares(totals[2]), "total_ha": areas.hectares(totals[3])}
    area |= {"changed_ha": areas.hectares(totals[2]), "mapped_changed_share": totals[2] / max(totals[3], 1e-12)}
    return {"area": area, "finishing": {**asdict(finishing), "threshold": threshold}}


def check_finishing(finishing: Finishing, grid: Any) -> None:
    """Refuse what cannot be done, before any long work."""
