import json
import shutil
from datetime import date
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import monitor
from changescope.plugin.actions import gathering
from changescope.plugin.layers import folders
from desk import ground, on_disk
from driving import LEFT, PLAIN, choose, click, click_map, press, settle, wait_until
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapRendererSequentialJob,
    QgsTemporalNavigationObject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from synthetic import EPSG, read_raster
from timeline import DAYS, EVENTS, SINCE, clearing_samples, picture, read_alerts, true_dates, write_series

pytestmark = pytest.mark.slow


def wait(desk):
    settle()
    wait_until(lambda: not desk.session.runner.busy and desk.controllers.monitoring.worker.idle)
    settle()


def open_tab(desk):
    bar = desk.dock.tabs.tabBar()
    QTest.mouseClick(bar, LEFT, PLAIN, bar.tabRect(2).center())
    desk.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    wait(desk)
    return desk.dock.series


def choose_series(desk, folder):
    step = open_tab(desk)
    step.folder.lineEdit().setFocus()
    QTest.keyClicks(step.folder.lineEdit(), str(folder))
    press(step.folder.lineEdit(), Qt.Key.Key_Return)
    wait(desk)
    step.since.setDate(date.fromisoformat(SINCE))
    return step


def alerts_layer(desk):
    (layer,) = (each for each in desk.project.mapLayers().values() if "alerts.gpkg" in each.source())
    return layer


def colours_at_events(desk):
    """The colour in the middle of each event, as the map draws the alerts alone."""
    settings = desk.canvas.mapSettings()
    settings.setLayers([alerts_layer(desk)])
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    places = (settings.mapToPixel().transform(*ground(col + 4, row + 4)) for (col, row, _, _), *_ in EVENTS)
    return [job.renderedImage().pixelColor(round(place.x()), round(place.y())).name() for place in places]


def test_a_user_monitors_reviews_and_updates(desk, tmp_path):
    images = write_series(tmp_path / "images", range(33))
    step = choose_series(desk, images)
    assert "Dates for the baseline: 24. To monitor: 9." in step.summary.text()
    run = desk.run()
    wait(desk)
    tab = desk.dock.alerts
    assert "Confirmed:\u00a03" in tab.counts.text()
    assert len({*colours_at_events(desk), "#ffffff"}) == 4

    controller = QgsTemporalNavigationObject()
    desk.canvas.setTemporalController(controller)
    click(tab.timeline)
    assert "#ffffff" not in colours_at_events(desk)
    controller.setCurrentFrameNumber(4)  # April 2022, after the first clearing and the flood
    assert [colour != "#ffffff" for colour in colours_at_events(desk)] == [True, False, True]
    controller.setNavigationMode(QgsTemporalNavigationObject.NavigationMode.NavigationOff)
    desk.canvas.setTemporalController(None)

    click(tab.pick)
    click_map(desk.canvas, *ground(6.5, 7.5))
    wait(desk)
    assert tab.profile.caption.text() == f"First anomalous on {DAYS[26]}"
    choose(tab.profile.band, "Band 2")
    baseline, observed = tab.profile.chart.curves
    assert list(observed.y) == [picture(index)[1, 7, 6] for index in range(33)]
    assert np.abs(np.interp(observed.x, baseline.x, baseline.y) - observed.y)[:24].mean() < 60

    click(tab.review)
    stepper = tab.stepper
    for first, key in ((30, Qt.Key.Key_C), (28, Qt.Key.Key_U)):
        wait_until(lambda: stepper.days)
        assert stepper.days == [DAYS[first - 1].toordinal(), DAYS[first + 2].toordinal()]
        press(stepper, key)
    wait_until(lambda: stepper.days)
    click(stepper.arrows[0][0])
    wait_until(lambda: stepper.days[0] == DAYS[24].toordinal())
    assert on_disk(run / "verdicts.gpkg", "class", "verdicts") == [("changed",), ("unchanged",)]

    layer = alerts_layer(desk)
    layer.selectByIds([3])
    click(tab.review)
    assert tab.stepper.status.text() == "Alert 1 of 1, 1 to go"

    write_series(images, range(33, 36))
    assert desk.run() == run
    wait(desk)
    assert alerts_layer(desk) is layer
    assert [alert["status"] for alert in layer.getFeatures()] == ["confirmed", "rejected", "confirmed"]
    assert [alert["verdict"] for alert in read_alerts(run)] == ["changed", "unchanged", None]
    assert np.array_equal(read_raster(run / "date.tif"), true_dates(EVENTS[:2]))
    assert str(DAYS[35]) in tab.counts.text()


def test_dates_and_samples_are_kept_with_the_project(desk, tmp_path):
    images = write_series(tmp_path / "images")
    (images / f"{DAYS[26]}.tif").rename(images / "scan.tif")
    (images / "2022-03-05.tif").write_text("not a raster")
    step = choose_series(desk, images)
    assert "Images without a date: 1" in step.summary.text()
    click(desk.dock.running.run)
    wait(desk)
    assert "2022-03-05.tif is not a raster" in desk.message
    click(step.dates)
    table = step.table.table
    for typed in ("3/4/22", str(DAYS[26])):
        table.item(0, 1).setText(typed)
        assert ("is not a date" in step.table.status.text()) == (typed == "3/4/22")
    table.findItems("2022-03-05.tif", Qt.MatchFlag.MatchExactly)[0].setCheckState(Qt.CheckState.Unchecked)
    step.table.reject()
    desk.add(QgsVectorLayer(clearing_samples(tmp_path / "samples.geojson"), "mine"))
    choose(step.samples, "mine")
    assert desk.project.write(str(tmp_path / "project.qgz"))
    desk.project.clear()
    assert desk.reason == "Choose a folder with images of many dates."
    desk.open_project(tmp_path / "project.qgz")
    assert np.array_equal(read_raster(desk.run() / "date.tif"), true_dates(EVENTS[:2]))


def test_a_scheduled_monitor_is_opened_finished_and_checked(desk, tmp_path):
    images = write_series(tmp_path / "images", range(35))
    run = monitor(images, SINCE, clearing_samples(tmp_path / "s.geojson"), out=tmp_path / "scheduled").folder
    open_tab(desk)
    desk.controllers.monitoring.open_run(str(run))
    wait(desk)
    desk.save_map(threshold=0.6)
    write_series(images, [35])
    desk.run()  # on the Result tab
    report = json.loads((run / "report.json").read_text())
    assert (report["finishing"]["threshold"], report["samples"]["changed"]["samples"]) == (0.6, 2)
    assert len(report["series"]["monitored"]) == 12
    checking = desk.section("checking")
    checking.count.setValue(40)
    click(checking.draw)
    stepper = wait_until(lambda: checking.stepper)
    wait_until(lambda: stepper.days and stepper.profile.chart.curves)
    assert stepper.days == [DAYS[23].toordinal(), DAYS[35].toordinal()]
    assert stepper.facts.text() == stepper.profile.caption.text() == ""
    press(stepper, Qt.Key.Key_U)
    assert checking.status.text() == "1 of 40 points are answered."


def test_a_monitor_follows_the_project_when_that_is_first_saved(desk, tmp_path, monkeypatch):
    documents = tmp_path / "Documents"
    for module in (folders, gathering):
        monkeypatch.setattr(module, "documents_folder", lambda: documents)
    desk.session.update(folder="")
    monitor(write_series(documents / "images", range(35)), SINCE, out=documents / "monitor-1")
    open_tab(desk)
    desk.controllers.monitoring.open_run(str(documents / "monitor-1"))
    (tmp_path / "project").mkdir()
    assert desk.project.write(str(tmp_path / "project" / "project.qgz"))
    wait(desk)
    gathering.gather(desk.session)
    shutil.rmtree(documents)
    write_series(tmp_path / "project" / "ChangeScope" / "images", [35])
    assert desk.run() == tmp_path / "project" / "ChangeScope" / "monitor-1"
    assert desk.session.report["notes"] == ["The stored state was continued. New images: 1."]


def test_the_settings_of_format_1_are_read(desk, tmp_path):
    kept = Path(__file__).parents[3] / "formats" / "project-monitor-1.json"
    desk.project.writeEntry("ChangeScope", "monitor", kept.read_text("utf-8"))
    assert desk.project.write(str(tmp_path / "project.qgz"))
    desk.open_project(tmp_path / "project.qgz")
    settings = desk.controllers.monitoring.settings
    assert [Path(path) for path in (*settings.images, settings.out)] == [tmp_path / "images", tmp_path / "monitor-1"]
    assert (settings.since, settings.dates, settings.bands) == ("2023-01-01", {"scan.tif": "2022-02-23"}, "1-3")
