import shutil
from types import SimpleNamespace

import numpy as np
import pytest
from changescope.engine import detect
from changescope.plugin.layers import outputs
from driving import choose, click, drag, press, settle, wait_until
from finished import features_of, report_of
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, QSize, Qt
from qgis.PyQt.QtTest import QTest
from synthetic import box, read_raster, tiny_pair, write_features, write_raster


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pair")
    pair = tiny_pair(folder)
    pair.run = detect(pair.before, pair.after, pair.samples, out=folder / "run").folder
    return pair


@pytest.fixture
def shown(plugin, project, pair, tmp_path):
    """The dock's Result tab, on a copy of the run whose probability rises from left to right."""
    run = shutil.copytree(pair.run, tmp_path / "run")
    write_raster(run / "probability.tif", np.tile(np.arange(96, dtype=np.float32) / 100, (96, 1)), nodata=-1)
    before, after = (project.addMapLayer(QgsRasterLayer(getattr(pair, date), date)) for date in ("before", "after"))
    session, complaints = plugin.session, []
    session.update(before=before.id(), after=after.id(), folder=str(tmp_path))
    session.message.connect(lambda text, bad: bad and complaints.append(text))
    session.show_run(run)
    plugin.iface.mainWindow().show()
    plugin.dock.show()
    plugin.dock.tabs.setCurrentIndex(1)
    settle()

    def work(button):
        click(button)
        wait_until(lambda: not session.runner.busy)

    return SimpleNamespace(**vars(plugin.dock.results), session=session, run=run, work=work, complaints=complaints)


def columns_drawn_as_change(project):
    """Of the top layer that is ticked."""
    settings, layer = QgsMapSettings(), project.layerTreeRoot().checkedLayers()[0]
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(96, 96))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [col for col in range(96) if job.renderedImage().pixelColor(col, 50).blue() < 128]


@pytest.mark.slow
def test_the_slider_redraws_at_once_and_saving_makes_the_same_map(shown, project):
    part, saved = shown.finishing, read_raster(shown.run / "change.tif")
    slider = part.slider
    drag(
        slider, [QPoint(round(slider.width() * share), slider.height() // 2) for share in (part.threshold.value(), 0.9)]
    )
    assert part.threshold.value() > 0.8
    part.threshold.selectAll()
    QTest.keyClicks(part.threshold, "0.7")
    assert (slider.value(), columns_drawn_as_change(project)) == (700, list(range(70, 96)))
    assert not shown.session.runner.busy
    assert np.array_equal(read_raster(shown.run / "change.tif"), saved)
    shown.work(part.save)
    assert outputs.run_layer(project, shown.run, "threshold") is None
    assert columns_drawn_as_change(project) == list(range(70, 96))
    assert shown.session.report["area"]["mapped_changed_pixels"] == 26 * 96
    assert not part.unsaved.isVisible()


@pytest.mark.slow
def test_going_back_to_the_models_threshold_shows_the_saved_map_again(shown, project):
    press(shown.finishing.slider, Qt.Key.Key_PageUp)
    assert shown.finishing.unsaved.isVisible()
    click(shown.finishing.reset)
    assert outputs.role_of(project.layerTreeRoot().checkedLayers()[0]) == "change"


@pytest.mark.slow
def test_polygons_and_zones_arrive_as_layers(shown, project, tmp_path):
    zones = write_features(tmp_path / "zones.geojson", [(box(0, 0, 96, 10), {"name": "North"})])
    project.addMapLayer(QgsVectorLayer(zones, "districts"))
    part = shown.finishing
    choose(part.zones, "districts")
    click(part.polygons)
    part.threshold.setValue(0.9)
    shown.work(part.save)
    (zone,) = outputs.run_layer(project, shown.run, "zones").getFeatures()
    (patch,) = outputs.run_layer(project, shown.run, "polygons").getFeatures()
    assert (zone["zone"], zone["changed_pixels"], patch["pixels"]) == ("North", "60", 6 * 96)


@pytest.mark.slow
def test_check_points_are_answered_by_key_resumed_and_assessed(shown, project, pair):
    part = shown.checking
    click(part.button)
    part.count.setValue(20)
    shown.work(part.draw)
    points = features_of(shown.run / "checkpoints-1.gpkg")
    keys = [Qt.Key.Key_C if pair.truth[point["row"], point["col"]] else Qt.Key.Key_U for point in points]
    assert [[layer.name() for layer in canvas.layers()] for canvas in part.stepper.maps.canvases] == [
        ["before"],
        ["after"],
    ]
    for key in [Qt.Key.Key_S, *keys[1:8], Qt.Key.Key_Escape]:
        press(part.stepper, key)
    assert part.status.text() == "8 of 20 points are answered."
    project.removeMapLayer(outputs.run_layer(project, shown.run, "checkpoints").id())
    click(part.answer)
    for key in keys[8:]:
        press(part.stepper, key)
    wait_until(lambda: not shown.session.runner.busy)
    answers = [point["class"] for point in features_of(shown.run / "checkpoints-1.gpkg")]
    assert answers == ["cannot tell", *("changed" if key == Qt.Key.Key_C else "unchanged" for key in keys[1:])]
    assert (shown.complaints, shown.session.report["accuracy"]["points"]["answered"]) == ([], 19)
    low, high = shown.session.report["area"]["changed_pixels_interval"]
    assert low < pair.truth.sum() < high


@pytest.mark.slow
def test_check_points_are_not_answered_on_other_images(shown):
    settings = shown.session.settings
    shown.session.update(before=settings.after, after=settings.before)
    click(shown.checking.button)
    shown.work(shown.checking.draw)
    assert shown.checking.stepper is None
    assert "Choose those images" in shown.complaints[0]


@pytest.mark.slow
def test_the_run_and_anyones_map_are_compared_with_a_reference(shown, project, pair, tmp_path):
    project.addMapLayer(QgsRasterLayer(pair.reference, "truth"))
    project.addMapLayer(
        QgsRasterLayer(write_raster(tmp_path / "theirs.tif", pair.truth.astype(np.uint8) + 1), "theirs")
    )
    part = shown.assessing
    click(part.button)
    choose(part.reference, "truth")
    shown.work(part.assess)
    assert shown.session.report["accuracy"]["pixels"] == 96**2 - 12 * 16
    assert outputs.run_layer(project, shown.run, "errors").isValid()
    choose(part.map, "theirs")
    QTest.keyClicks(part.map_values[0], "2")
    shown.work(part.assess)
    assert report_of(tmp_path / "assessment-1")["accuracy"]["kappa"] == 1
    assert "finds 100.0% of the real change" in part.outcome.text()


@pytest.mark.slow
def test_the_model_maps_next_months_image(shown, project, pair, tmp_path):
    image = read_raster(pair.after)
    image[:, :48] = 0.9 * read_raster(pair.before)[:, :48] + 40 + np.random.default_rng(0).normal(0, 10, (4, 48, 96))
    shown.session.update(
        after=project.addMapLayer(QgsRasterLayer(write_raster(tmp_path / "next.tif", image), "next")).id()
    )
    click(shown.applying.button)
    shown.work(shown.applying.apply)
    assert shown.session.run == tmp_path / "apply-1"
    mapped = read_raster(outputs.run_layer(project, shown.session.run, "change").source())
    assert mapped[:48].mean() < 0.01
    assert mapped[48:][pair.truth[48:]].mean() > 0.8
