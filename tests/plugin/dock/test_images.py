"""The panel and Processing use the images as QGIS shows them."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from changescope.plugin.layers import outputs
from changescope.plugin.layers.overrides import nodata_text
from desk import ground, on_disk
from driving import choose, click, settle
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRasterLayer,
    QgsRasterRange,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from synthetic import EPSG, read_raster, tiny_pair, write_raster

CRS = QgsCoordinateReferenceSystem(f"EPSG:{EPSG}")


def set_nodata(layer, *ranges):
    """As the Transparency page of the layer's properties does."""
    for band in range(1, layer.bandCount() + 1):
        layer.dataProvider().setUserNoDataValue(band, list(ranges))
    layer.triggerRepaint()


@pytest.mark.slow
def test_a_crs_and_a_no_data_value_from_the_layers_properties_are_applied(desk):
    pair = tiny_pair(desk.folder)
    before, cloud = read_raster(pair.before), np.zeros((96, 96), np.uint8)
    before[:, 42:52, 42:52] = 777
    cloud[:4, :5] = 1
    no_crs = write_raster(desk.folder / "a.tif", before, epsg=None)
    desk.open_images(no_crs, write_raster(desk.folder / "b.tif", read_raster(pair.after), epsg=32632))
    mask = desk.add(QgsRasterLayer(write_raster(desk.folder / "cloud.tif", cloud, epsg=32631), "cloud"))
    for layer in (desk.session.before, desk.session.after, mask):
        layer.setCrs(CRS)
    set_nodata(desk.session.before, QgsRasterRange(777, 777))
    click(desk.dock.images.more)
    choose(desk.dock.images.after_mask, "cloud")
    desk.open_samples(pair.samples)
    run = desk.run()
    hidden = (cloud == 1) | (before == 777).any(0)
    mapped = read_raster(run / "change.tif")
    assert (mapped[42:52, 42:52] == 255).all() and (mapped[:4, :5] == 255).all() and (mapped[~hidden] < 2).all()
    assert outputs.run_layer(desk.project, run, "change").crs() == CRS and " ha" in desk.dock.headline.area.text()

    context = QgsProcessingContext()
    context.setProject(desk.project)
    given = {
        "BEFORE": desk.session.before,
        "AFTER": desk.session.after.source(),
        "AFTER_MASK": mask,
        "SAMPLES": pair.samples,
    }
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("changescope:detectchange")
    results, _ = algorithm.run({**given, "OUTPUT": str(desk.folder / "map.tif")}, context, QgsProcessingFeedback())
    assert np.array_equal(read_raster(results["OUTPUT"]), mapped)
    report = json.loads((Path(results["RUN"]) / "report.json").read_text(encoding="utf-8"))
    assert report["area"]["total_ha"] == pytest.approx((mapped < 2).sum() / 100, rel=0.002)


@pytest.mark.slow
def test_the_user_overrules_found_fill_and_states_a_masks_values(desk):
    pair = tiny_pair(desk.folder)
    after, codes = read_raster(pair.after), np.full((96, 96), 10, np.uint8)
    after[:, 42:52, 42:52], codes[:4, :5] = 9999, 30
    desk.open_images(pair.before, write_raster(desk.folder / "a.tif", after))
    mask, step = desk.add(QgsRasterLayer(write_raster(desk.folder / "m.tif", codes), "codes")), desk.dock.images
    click(step.more)
    choose(step.after_mask, "codes")
    for line, text in ((step.after_nodata, "declared"), (step.after_mask_values, "30")):
        QTest.keyClicks(line, text)
        QTest.keyClick(line, Qt.Key.Key_Return)
    desk.open_samples(pair.samples)
    assert np.array_equal(read_raster(desk.run() / "change.tif") == 255, codes == 30)

    given = {"BEFORE": pair.before, "AFTER": desk.session.after, "AFTER_MASK": mask, "SAMPLES": pair.samples}
    given |= {"AFTER_NODATA": "declared,9999", "AFTER_MASK_VALUES": "30", "OUTPUT": str(desk.folder / "map.tif")}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("changescope:detectchange")
    results, _ = algorithm.run(given, QgsProcessingContext(), QgsProcessingFeedback())
    assert np.array_equal(read_raster(results["OUTPUT"]) == 255, (codes == 30) | (after[0] == 9999))


def test_a_new_no_data_value_reaches_the_live_counts(desk):
    pair = tiny_pair(desk.folder)
    before = read_raster(pair.before)
    before[:, 7:11, 7:11] = 7
    desk.open_images(write_raster(desk.folder / "a.tif", before), pair.after)
    set_nodata(desk.session.before, QgsRasterRange(7, 7))
    assert desk.controllers.workers.images.before_nodata == "7"


def test_no_data_values_are_handed_on_as_the_file_stores_them(tmp_path):
    path = write_raster(tmp_path / "a.tif", np.ones((2, 4, 4), np.uint16), nodata=9)
    layer = QgsRasterLayer(path)
    assert nodata_text(layer) == ""
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    layer.dataProvider().setUserNoDataValue(2, [QgsRasterRange(250, math.nan), QgsRasterRange(0, 0)])
    assert nodata_text(layer) == "none,2:250..inf,2:0"
    gdal.Translate(str(tmp_path / "scaled.tif"), path, options="-a_scale 0.5 -a_offset -10")
    scaled = QgsRasterLayer(str(tmp_path / "scaled.tif"))
    set_nodata(scaled, QgsRasterRange(-9.5, -9.5))
    assert nodata_text(scaled) == "1" and scaled.dataProvider().block(1, scaled.extent(), 4, 4).isNoData(0, 0)


@pytest.mark.slow
def test_choosing_ones_own_pair_leaves_the_example_behind(desk):
    click(desk.dock.images.example)
    desk.wait()
    example = desk.layer.source()
    drawn = on_disk(example)
    desk.project.setCrs(desk.session.before.crs())
    desk.canvas.setDestinationCrs(desk.project.crs())
    pair = tiny_pair(desk.folder / "images")
    for date in ("before", "after"):
        desk.add(QgsRasterLayer(getattr(pair, date), date))
    choose(desk.dock.images.before, "before")
    assert desk.session.after is None and desk.layer is None
    choose(desk.dock.images.after, "after")
    settle()
    assert desk.project.crs() == CRS and desk.canvas.center().distance(QgsPointXY(*ground(48, 48))) < 10
    assert {layer.name() for layer in desk.canvas.layers()} == {"before", "after"}
    desk.draw("changed", (8, 8))
    assert desk.layer.crs() == CRS and on_disk(desk.layer.source()) == [(1, "changed")] and on_disk(example) == drawn


@pytest.mark.slow
def test_what_a_run_would_warn_of_shows_before_any_sample_is_drawn(desk):
    pair = tiny_pair(desk.folder / "images")
    coarse = desk.folder / "coarse.tif"
    gdal.Translate(str(coarse), pair.after, xRes=40, yRes=40, resampleAlg="average")
    desk.open_images(pair.before, coarse)
    desk.wait()
    warnings = desk.dock.images.warnings
    assert warnings.isVisible() and "has pixels of 10 m, but coarse.tif of 40 m" in warnings.text()
