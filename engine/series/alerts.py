"""Date a finished change map: date.tif, alerts.gpkg and the changed area by month."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr

from ..arrays import Array, Floats, Integers, Mask
from ..feedback import Feedback
from ..finishing.areas import PixelAreas
from ..language import tr
from ..process import cores
from ..rasters.cog import draft, write_cog
from ..rasters.files import spatial_reference
from ..rasters.grid import UNPLACED, Grid, Window
from ..rasters.strips import Layer, strips
from ..runfolder import statuses
from ..runfolder.files import ALERTS_FILE, CHANGE_FILE, DATE_FILE, PROBABILITY_FILE
from ..runfolder.schema import MonthArea, Report, SeriesSummary
from ..vectors.closing import close_store
from ..vectors.memory import memory_layer
from .chart import OPEN, Chart
from .dating import iso
from .grouping import CONFIRMED, FIRST, STATUS, VERDICT, Alerts, Runs
from .reviewed import Reviewed
from .scoring import TILES_AT_ONCE, probability_of
from .state import State, Store
from .verdicts import carried

_CONFIRMED, _PROVISIONAL, _WITHDRAWN, _REJECTED = range(1, 5)
_NAMES = ("", statuses.CONFIRMED, statuses.PROVISIONAL, statuses.WITHDRAWN, statuses.REJECTED)
_LEAST_PIXELS = 4  # of an alert that is not confirmed
_DATES_WITHDRAWN = 3  # for which a withdrawn alert stays listed
_FIELDS = {
    **dict.fromkeys(("first_date", "confirmed_date"), ogr.OFTDate),
    **{"status": ogr.OFTString, "area_ha": ogr.OFTReal, "pixels": ogr.OFTInteger64, "confidence": ogr.OFTReal},
    **dict.fromkeys(("verdict", "note", "carried"), ogr.OFTString),
}


def write_alerts(
    folder: Path, source: Path, state: State, store: Store, reviewed: Reviewed, report: Report, feedback: Feedback
) -> SeriesSummary:
    """Write beside the change.tif in `folder`, from the probabilities in `source`. Returns "months" and "alerts"."""
    feedback.stage(tr("Dating the change"))
    used, threads = report["finishing"], report["job"]["resources"]["threads"] or cores()
    grid, tiles, areas, runs = state.grid, state.setup.tiles, PixelAreas(state.grid), Runs(state.grid.width)
    change, probability = Layer(folder / CHANGE_FILE), Layer(source / PROBABILITY_FILE)
    days = np.arange(min(state.since, *state.history), max(state.since, *state.monitored, 0) + 1)
    numbers = np.array([int(iso(day).replace("-", "")) for day in days], np.int32)
    by_day = np.zeros((2, len(days)))

    def examine(tile: Window, changed: Mask) -> tuple[Integers, Integers, Floats, Floats]:
        chart = store.chart(tile) or Chart.start(tile.pixels, state.setup.metric)
        pixels, facts, prospect = _facts(tile, chart, changed, state, store, reviewed, used["threshold"])
        return pixels, facts, prospect, areas.of(tile).ravel()[pixels]

    with draft(grid, folder, gdal.GDT_Int32, 0) as dates, ThreadPoolExecutor(threads) as pool:
        for start in range(0, len(tiles), TILES_AT_ONCE):
            batch = tiles[start : start + TILES_AT_ONCE]
            found = pool.map(examine, batch, (change.read(tile).ravel() == 1 for tile in batch))
            for tile, (pixels, facts, prospect, area) in zip(batch, found):
                confidence = probability.read(tile).ravel()[pixels].clip(0) if len(pixels) else prospect
                runs.add(tile, pixels, facts, area, np.where(facts[STATUS] == _PROVISIONAL, prospect / 2, confidence))
                mapped, values = facts[STATUS] == _CONFIRMED, np.zeros(tile.pixels, np.int32)
                offsets = (facts[FIRST, mapped] - days[0]).clip(0, len(days) - 1)
                values[pixels[mapped]] = numbers[offsets]
                by_day += [np.bincount(offsets, weights, len(days)) for weights in (None, area[mapped])]
                dates.band.WriteArray(values.reshape(tile.height, tile.width), tile.col, tile.row)
            feedback.progress(0.7 * (start + len(batch)) / len(tiles))
        change.close()
        probability.close()
        dates.band.SetDescription("first anomalous date, as YYYYMMDD")
        written = pool.submit(write_cog, dates.dataset, folder / DATE_FILE)
        alerts = runs.grouped()
        large = (alerts.pixels >= _LEAST_PIXELS) & (alerts.area >= used["min_area_ha"])
        kept = np.flatnonzero(large | np.isin(alerts.status, (_CONFIRMED, _REJECTED)))
        kept = kept[np.lexsort((-alerts.pixels[kept], -alerts.first[kept]))]
        _write_polygons(folder / ALERTS_FILE, grid, alerts, kept, areas, reviewed)
        written.result()
    counts = np.bincount(alerts.status[kept], minlength=len(_NAMES)).tolist()
    return {"months": _months(state, numbers // 100, by_day, areas), "alerts": dict(zip(_NAMES[1:], counts[1:]))}


def _facts(
    tile: Window, chart: Chart, changed: Mask, state: State, store: Store, reviewed: Reviewed, threshold: float
) -> tuple[Integers, Integers, Floats]:
    """A tile's alert pixels, their facts as `Runs` takes them, and the probability that provisional ones will reach."""
    recent = state.monitored[-_DATES_WITHDRAWN:][0] if state.monitored else state.since
    wanted = changed | (chart.ended == OPEN) | (chart.ended >= recent)
    if reviewed:
        verdicts, accepted, rejected, lapsed = reviewed.on(tile, chart)
        wanted |= rejected
    pixels = np.flatnonzero(wanted)
    some, changed = chart.at(pixels), changed[pixels]
    # An alarm that the chart has confirmed, but that the samples or the finishing ruled out, is no alert.
    unconfirmed = ~changed & ((some.peak < some.limit) | (some.raised > some.confirmed))
    pending = unconfirmed & (some.ended == OPEN)
    prospect = np.zeros(len(pixels), np.float32)
    if pending.any() and (kept := store.baseline(tile)):
        later = some.at(np.flatnonzero(pending)).as_if_confirmed()
        prospect[pending] = probability_of(state, later, kept[0].at(pixels[pending]))
        pending &= prospect >= threshold
    facts = np.zeros((4, len(pixels)), np.int32)
    facts[STATUS] = _CONFIRMED * changed + _PROVISIONAL * pending + _WITHDRAWN * (unconfirmed & (some.ended > 0))
    facts[FIRST] = np.where(changed, np.maximum(some.first, (state.monitored or [0])[0]), some.raised)
    facts[CONFIRMED] = np.maximum(some.confirmed, facts[FIRST]) * changed
    if reviewed:
        facts[VERDICT], lapsed, rejected = verdicts[pixels], lapsed[pixels] & changed, rejected[pixels]
        judged = (accepted[pixels] & changed) | rejected
        first, confirmed = reviewed.dates(facts[VERDICT], some)
        facts[FIRST, judged], facts[CONFIRMED, judged & changed] = first[judged], confirmed[judged & changed]
        facts[STATUS, rejected & ~changed] = _REJECTED
        facts[FIRST, lapsed] = facts[CONFIRMED, lapsed] = some.peak_onset[lapsed]
    alert = facts[STATUS] > 0
    return pixels[alert], facts[:, alert], prospect[alert]


def _months(state: State, months: Integers, by_day: Array, areas: PixelAreas) -> list[MonthArea]:
    """Every month of the monitored period, also those without change."""
    start = date.fromordinal(state.since)
    return [
        {
            "month": f"{month // 100}-{month % 100:02}",
            "changed_ha": areas.hectares(by_day[1, months == month].sum()),
            "changed_pixels": int(by_day[0, months == month].sum()),
        }
        for month in np.unique(months).tolist()
        if (state.monitored and month >= 100 * start.year + start.month) or by_day[0, months == month].any()
    ]


def _write_polygons(
    path: Path, grid: Grid, alerts: Alerts, kept: Integers, areas: PixelAreas, reviewed: Reviewed
) -> None:
    """The alerts that are `kept`, with feature ids in that order."""
    numbers = np.zeros(len(alerts.pixels), np.int32)
    numbers[kept] = np.arange(1, len(kept) + 1)
    outlines = memory_layer()
    outlines.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
    if len(kept):
        with draft(grid, path.parent, gdal.GDT_Int32, 0) as painted:
            painted.dataset.SetGeoTransform(grid.transform if grid.placed else UNPLACED)
            for strip in strips(grid):
                painted.write(strip, alerts.paint(strip, numbers))
            gdal.Polygonize(painted.band, painted.band.GetMaskBand(), outlines, 0)
    store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    try:
        layer = store.CreateLayer("alerts", spatial_reference(grid.crs), ogr.wkbPolygon)
        for name, kind in _FIELDS.items():
            layer.CreateField(ogr.FieldDefn(name, kind))
        layer.StartTransaction()
        for outline in outlines:
            feature, number = ogr.Feature(layer.GetLayerDefn()), outline.GetFieldAsInteger(0)
            feature.SetFID(number)
            feature.SetGeometry(outline.GetGeometryRef())
            for index, value in enumerate(_attributes(alerts, kept[number - 1], areas, reviewed)):
                if value is not None and value != "":
                    feature.SetFieldString(index, str(value))
            layer.CreateFeature(feature)
        layer.CommitTransaction()
    finally:
        close_store(store)


def _attributes(alerts: Alerts, index: int, areas: PixelAreas, reviewed: Reviewed) -> tuple[object, ...]:
    """In the order of `_FIELDS`."""
    verdict = alerts.verdict[index]
    label, note = reviewed.labels[verdict], reviewed.notes[verdict]
    dates = iso(alerts.first[index]), iso(alerts.confirmed[index])
    size = areas.hectares(round(float(alerts.area[index]), 6)), int(alerts.pixels[index])
    confidence = round(float(alerts.probability[index]), 3)
    return *dates, _NAMES[alerts.status[index]], *size, confidence, label, note, carried(label, note)
