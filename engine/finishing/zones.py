"""Changed area in each zone of a polygon layer, such as districts."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Mask
from ..errors import InputError, listed
from ..feedback import Feedback
from ..jobs.assessment import Finishing
from ..language import tr
from ..rasters.grid import Grid, Window
from ..runfolder.schema import ZoneArea
from ..vectors.layers import Feature, read_features
from ..vectors.shapes import Shapes
from .areas import PixelAreas


class Zones:
    """Sums strips of the map by zone. A pixel belongs to each zone that holds its centre, so zones may overlap."""

    def __init__(self, finishing: Finishing, grid: Grid, feedback: Feedback) -> None:
        features = read_features(finishing.zones, grid, feedback)
        file = Path(finishing.zones).name
        polygons = [feature for feature in features if feature.geometry and feature.geometry.GetDimension() == 2]
        if not polygons:
            raise InputError(tr("{file} has no polygons. Choose a polygon layer.").format(file=file))
        field = _name_field(polygons, finishing.zone_field, file)
        self._shapes = [Shapes([feature.geometry], grid) for feature in polygons]
        bounds = (shapes.bounds[0].tolist() for shapes in self._shapes)
        self._windows = [Window(left, top, right - left, bottom - top) for left, top, right, bottom in bounds]
        if not any(window.clipped(grid.window).pixels for window in self._windows):
            raise InputError(tr("No zone of {file} lies on the map. Check the layer and its CRS.").format(file=file))
        names = [feature.attributes.get(field) for feature in polygons]
        self._names = [str(feature.id if name is None else name) for feature, name in zip(polygons, names)]
        self._sums = np.zeros((len(polygons), 4))

    def add(self, strip: Window, changed: Mask, valid: Mask, areas: PixelAreas) -> None:
        for index, (shapes, bounds) in enumerate(zip(self._shapes, self._windows)):
            window = bounds.clipped(strip)
            if window.pixels:
                inside, part = shapes.covers(window), window.slices(strip)
                masks = changed[part] & inside, valid[part] & inside
                self._sums[index] += [*map(np.count_nonzero, masks), *areas.totals(window, *masks)]

    def table(self, areas: PixelAreas) -> list[ZoneArea]:
        """A row for each name: the islands of one district are added up."""
        sums: dict[str, Any] = {}
        for name, row in zip(self._names, self._sums):
            sums[name] = sums.get(name, 0) + row
        return [
            {
                "zone": name,
                "changed_ha": areas.hectares(changed),
                "total_ha": areas.hectares(total),
                "changed_share": float(changed / total) if total else None,
                "changed_pixels": int(changed_pixels),
                "total_pixels": int(pixels),
            }
            for name, (changed_pixels, pixels, changed, total) in sums.items()
        ]


def _name_field(zones: list[Feature], wanted: str, file: str) -> str:
    fields = zones[0].attributes
    if not wanted:
        texts = (field for field in fields if any(isinstance(zone.attributes[field], str) for zone in zones))
        unique = [field for field in texts if len({zone.attributes[field] for zone in zones}) == len(zones)]
        return "name" if "name" in fields else next(iter(unique), "")
    if wanted.lower() not in fields and wanted.lower() != "fid":
        text = tr('{file} has no field "{field}". Choose one of: {fields}.')
        raise InputError(text.format(file=file, field=wanted, fields=listed(list(fields))))
    return wanted.lower()
