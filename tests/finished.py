"""Run folders made from chosen probabilities, whose maps are therefore known."""

import json
from pathlib import Path

import numpy as np
from changescope.engine.feedback import Feedback
from changescope.engine.finishing.change import finish_map
from changescope.engine.jobs.assessment import Finishing
from changescope.engine.report.writing import write_report
from osgeo import gdal
from synthetic import EPSG, TRANSFORM, write_raster

# A pixel of TRANSFORM lies on its UTM zone's central meridian, where the projection shrinks lengths to 0.9996.
PIXEL_HA = 0.01 / 0.9996**2


def finished_run(
    folder, probability, finishing=None, transform=TRANSFORM, epsg=EPSG, training=None, kinds=None, **report
):
    """`training` holds 0, 1 and 255 for none. `kinds` is (votes, names). `report` adds to the report."""
    folder = Path(folder)
    folder.mkdir(parents=True, exist_ok=True)
    probability = np.asarray(probability, np.float32)
    write_raster(folder / "probability.tif", probability, transform, epsg, nodata=-1)
    picture = np.random.default_rng(report.pop("images_seed", 0)).integers(1, 255, (6, *probability.shape), np.uint8)
    write_raster(folder / "quicklook.tif", picture, transform, epsg)
    if training is not None:
        rows, cols = np.nonzero(training != 255)
        changed, held_out = training[rows, cols] == 1, probability[rows, cols]
        np.savez(folder / "training.npz", rows=rows, cols=cols, changed=changed, held_out=held_out)
    if kinds:
        votes = gdal.Open(write_raster(folder / "kind_votes.tif", kinds[0].astype(np.uint8), transform, epsg), 1)
        votes.GetRasterBand(1).SetCategoryNames(kinds[1])
        del votes
    finished = finish_map(folder, finishing or Finishing(), 0.5, Feedback())
    write_report(folder, {"model": {"title": "Quick", "threshold": 0.5}, **finished, **report})
    return folder


def report_of(folder):
    return json.loads((Path(folder) / "report.json").read_text(encoding="utf-8"))


def imperfect_map(size=120):
    """(probability, truth): the map is the true square shifted and cut, so its misses and false alarms differ."""
    truth, probability = np.zeros((size, size), bool), np.full((size, size), 0.01, np.float32)
    truth[20:60, 20:60] = True
    probability[15:65, 15:70] = 0.3
    probability[20:50, 25:65] = 0.9
    return probability, truth


def answer(path, truth, choose=lambda number, value: value):
    """Fill the class of each check point from `truth`, as a user would."""
    store = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = store.GetLayer(0)
    layer.StartTransaction()
    for point in list(layer):
        point["class"] = choose(point["point"], "changed" if truth[point["row"], point["col"]] else "unchanged")
        layer.SetFeature(point)
    layer.CommitTransaction()
    return str(path)


def features_of(path):
    store = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return [{**feature.items(), "geometry": feature.GetGeometryRef().Clone()} for feature in store.GetLayer(0)]
