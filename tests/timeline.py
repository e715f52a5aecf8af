"""Small made-up series of images, whose changes have known places and dates."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
from osgeo import ogr
from synthetic import box, write_features, write_raster

DAYS = [date(2020, 1, 5) + timedelta(30 * index) for index in range(36)]
SINCE = "2021-12-01"  # DAYS[24] is the first that is monitored
CLEARING, FLOOD = np.array([600, -900, 900]), np.array([-200, -2000, -900])
# (column, row, width, height), the index of the first date that shows it, and what it adds to each band
EVENTS = (((4, 4, 8, 8), 26, CLEARING), ((24, 6, 8, 8), 30, CLEARING), ((6, 26, 8, 8), 28, FLOOD))


def picture(index, events=EVENTS, shape=(40, 40), bands=3):
    """Red, near infrared and shortwave infrared of a forest with seasons. An event may end, at a fourth item."""
    texture = np.random.default_rng(0).normal(1, 0.05, shape)
    season = np.cos(2 * np.pi * DAYS[index].timetuple().tm_yday / 365)
    image = (np.array([500, 3000, 1500]) + season * np.array([60, -400, 100]))[:, None, None] * texture
    for (col, row, width, height), start, shift, *end in events:
        if start <= index < (end[0] if end else len(DAYS)):
            image[:, row : row + height, col : col + width] += shift[:, None, None]
    return (image + np.random.default_rng(index + 1).normal(0, 50, image.shape))[-bands:].astype(np.int16)


def write_series(folder, indices=range(36), events=EVENTS, shape=(40, 40), bands=3, **creation):
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    for index in indices:
        write_raster(folder / f"{DAYS[index]}.tif", picture(index, events, shape, bands), **creation)
    return folder


def true_dates(events=EVENTS, shape=(40, 40)):
    dates = np.zeros(shape, np.int32)
    for (col, row, width, height), start, *_ in events:
        dates[row : row + height, col : col + width] = int(f"{DAYS[start]:%Y%m%d}")
    return dates


def clearing_samples(path, more=()):
    """The first clearing is changed. The flood and two pieces of forest are not."""
    drawn = [(box(5, 5, 3, 6), "changed"), (box(8, 5, 3, 6), "changed"), (box(7, 27, 3, 6), "unchanged")]
    drawn += [(box(10, 27, 3, 6), "unchanged"), (box(30, 30, 5, 5), "unchanged"), (box(17, 17, 4, 4), "unchanged")]
    return write_features(path, [*drawn, *more])


def read_alerts(folder, name="alerts.gpkg"):
    """The attributes of each feature, with its "fid"."""
    file = ogr.Open(str(Path(folder) / name))
    return [{"fid": feature.GetFID(), **feature.items()} for feature in file.GetLayer()]


def type_verdict(folder, fid, **values):
    """Edit an alert, as a user does in the attribute table."""
    file = ogr.Open(str(Path(folder) / "alerts.gpkg"), 1)
    feature = file.GetLayer().GetFeature(fid)
    for name, value in values.items():
        feature[name] = value
    file.GetLayer().SetFeature(feature)
