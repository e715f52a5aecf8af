import csv
import json
import os
import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import InputError, assess, detect, monitor
from changescope.engine.cli.main import main
from clusters import local_cluster
from osgeo import gdal
from synthetic import box, point, read_raster, write_features, write_raster
from timeline import (
    CLEARING,
    DAYS,
    EVENTS,
    SINCE,
    clearing_samples,
    read_alerts,
    true_dates,
    type_verdict,
    write_series,
)

FORMATS = Path(__file__).parents[2] / "formats"
WIDE = {"shape": (40, 600), "bands": 1, "events": (((250, 10, 12, 8), 27, CLEARING),)}


@pytest.fixture(scope="module")
def images(tmp_path_factory):
    return write_series(tmp_path_factory.mktemp("images é"))


def outputs(folder):
    rasters = [read_raster(Path(folder) / f"{name}.tif").tolist() for name in ("probability", "change", "date")]
    return rasters, read_alerts(folder), (Path(folder) / "months.csv").read_text()


def spoil(file):
    """Make a file unreadable, with its size and time as they were."""
    stat = file.stat()
    file.write_bytes(bytes(stat.st_size))
    os.utime(file, ns=(stat.st_atime_ns, stat.st_mtime_ns))


@pytest.mark.slow
def test_each_change_is_mapped_with_its_first_date(images, tmp_path):
    result = monitor(images, SINCE, out=tmp_path)
    dates = gdal.Open(str(result.files["date"]))
    assert np.array_equal(dates.ReadAsArray(), true_dates())
    assert dates.GetRasterBand(1).GetNoDataValue() == 0
    assert np.array_equal(read_raster(result.files["change"]), true_dates() > 0)
    alerts = read_alerts(tmp_path)
    assert [alert["first_date"] for alert in alerts] == [f"{DAYS[index]:%Y/%m/%d}" for index in (30, 28, 26)]
    assert [alert["confirmed_date"] for alert in alerts] == [f"{DAYS[index]:%Y/%m/%d}" for index in (32, 30, 28)]
    assert [(alert["status"], round(alert["area_ha"], 2)) for alert in alerts] == [("confirmed", 0.64)] * 3
    assert all(alert["confidence"] > 0.9 for alert in alerts)
    with (tmp_path / "months.csv").open() as file:
        months = {row["month"]: int(row["changed_pixels"]) for row in csv.DictReader(file)}
    assert len(months) == 12
    assert {month: count for month, count in months.items() if count} == {"2022-02": 64, "2022-04": 64, "2022-06": 64}
    assert "<th>2022-04</th>" in result.files["report"].read_text("utf-8")
    assert result.report["warnings"] == []


@pytest.mark.slow
def test_an_alert_is_provisional_until_later_images_confirm_or_withdraw_it(tmp_path):
    events = (((4, 4, 8, 8), 30, CLEARING), ((24, 24, 6, 6), 30, CLEARING, 31))
    seen = []
    for indices in (range(31), [31], [32]):
        result = monitor(write_series(tmp_path / "images", indices, events), SINCE, out=tmp_path / "run")
        seen.append([(alert["pixels"], alert["status"]) for alert in read_alerts(result.folder)])
        assert ("no alert is confirmed yet" in result.report["series"]["why_empty"]) == (32 not in indices)
    assert seen == [
        [(64, "provisional"), (36, "provisional")],
        [(64, "provisional"), (36, "withdrawn")],
        [(64, "confirmed"), (36, "withdrawn")],
    ]


@pytest.mark.slow
@pytest.mark.parametrize("taught", [False, True])
def test_an_update_reads_only_the_new_images_and_equals_a_fresh_run(images, tmp_path, taught):
    samples = clearing_samples(tmp_path / "samples.geojson") if taught else None
    for indices in (range(24), range(24, 31), [31], range(32, 36)):
        monitor(write_series(tmp_path / "images", indices), SINCE, samples, out=tmp_path / "run")
        for file in (tmp_path / "images").iterdir():
            spoil(file)
    monitor(images, SINCE, samples, out=tmp_path / "fresh")
    assert outputs(tmp_path / "run") == outputs(tmp_path / "fresh")
    assert len(list((tmp_path / "run" / "state").iterdir())) == 2


@pytest.mark.slow
@pytest.mark.parametrize("late", [10, 26])
def test_an_image_that_arrives_late_gives_what_a_fresh_run_would(images, tmp_path, late):
    for indices in (set(range(36)) - {late}, [late]):
        result = monitor(write_series(tmp_path / "images", indices), SINCE, out=tmp_path / "run")
    monitor(images, SINCE, out=tmp_path / "fresh")
    assert outputs(tmp_path / "run") == outputs(tmp_path / "fresh")
    assert "read again" in result.report["notes"][-1]


@pytest.mark.slow
def test_samples_teach_which_departures_matter_without_any_image_being_read(tmp_path):
    images = write_series(tmp_path / "images")
    monitor(images, SINCE, out=tmp_path / "run")
    for file in images.iterdir():
        spoil(file)
    result = monitor(images, SINCE, clearing_samples(tmp_path / "samples.geojson"), out=tmp_path / "run")
    assert np.array_equal(read_raster(result.files["date"]), true_dates(EVENTS[:2]))
    assert result.report["accuracy"]["kappa"] > 0.9


@pytest.mark.slow
def test_the_dates_of_samples_decide_which_of_them_count(images, tmp_path):
    more = [
        (point(36, 2), {"class": "changed", "date": "2020-06-01"}),
        (point(36, 20), {"class": "changed", "date": "2030-01-01"}),
        (box(25, 7, 6, 3), {"class": "unchanged", "date": str(DAYS[27])}),  # it was cleared only later
        (point(28, 12), {"class": "changed", "date": str(DAYS[29])}),
    ]
    report = monitor(images, SINCE, clearing_samples(tmp_path / "s.geojson", more), out=tmp_path / "run").report
    assert [report["samples"][name]["samples"] for name in ("changed", "unchanged")] == [3, 4]
    assert "changed before monitoring began" in report["warnings"][0]
    assert "changed too recently" in report["warnings"][1]
    assert report["series"]["date_error_days"] == 30


@pytest.mark.slow
def test_verdicts_survive_updates_and_teach_the_model(tmp_path):
    events = (*EVENTS, ((26, 26, 7, 7), 32, EVENTS[2][2]))  # a second flood comes after the review
    run = monitor(write_series(tmp_path / "images", range(32), events), SINCE, out=tmp_path / "run").folder
    _, flood, clearing = read_alerts(run)
    type_verdict(run, flood["fid"], verdict="no", note="=the river")
    type_verdict(run, clearing["fid"], verdict="changed")
    for indices in ([32, 33], [34, 35]):
        result = monitor(write_series(tmp_path / "images", indices, events), SINCE, out=run)
    alerts = read_alerts(run)[-3:]
    assert [(alert["status"], alert["verdict"], alert["note"]) for alert in alerts] == [
        ("confirmed", None, None),
        ("rejected", "unchanged", "=the river"),
        ("confirmed", "changed", None),
    ]
    assert (read_raster(result.files["date"]) != true_dates(EVENTS[:2])).sum() < 10  # of the second flood's 49 pixels
    assert len(read_alerts(run, "verdicts.gpkg")) == 2
    type_verdict(run, alerts[1]["fid"], verdict=None, note=None)
    monitor(tmp_path / "images", SINCE, out=run)
    assert [alert["status"] for alert in read_alerts(run)] == ["confirmed"] * 4


@pytest.mark.slow
def test_a_rejection_does_not_hide_a_later_change_in_the_same_place(tmp_path):
    events = (((4, 4, 8, 8), 26, CLEARING, 27), ((4, 4, 8, 8), 31, CLEARING))
    run = monitor(write_series(tmp_path / "images", range(27), events), SINCE, out=tmp_path / "run").folder
    type_verdict(run, 1, verdict="unchanged")
    monitor(write_series(tmp_path / "images", range(27, 36), events), SINCE, out=run)
    found = [(alert["status"], alert["first_date"], alert["verdict"]) for alert in read_alerts(run)]
    assert found == [("confirmed", f"{DAYS[31]:%Y/%m/%d}", None)]


@pytest.mark.slow
def test_finish_checkpoints_and_assess_work_on_the_run(tmp_path, capsys):
    events = (*EVENTS, ((30, 30, 3, 3), 26, CLEARING))
    images, run = write_series(tmp_path / "images", events=events), tmp_path / "run"
    assert main(["monitor", str(images), "--since", SINCE, "--out", str(run)]) == 0
    assert "Confirmed: 4" in capsys.readouterr().out
    assert main(["finish", str(run), "--min-area-ha", "0.2", "--polygons"]) == 0
    assert np.array_equal(read_raster(run / "date.tif"), true_dates())
    assert len(read_alerts(run)) == 3
    assert main(["checkpoints", str(run), "--count", "40", "--out", str(tmp_path / "points.gpkg")]) == 0
    reference = write_raster(tmp_path / "reference.tif", (true_dates(events) > 0).astype(np.uint8))
    report = assess(run, reference, out=run).report
    assert report["accuracy"]["matrix"] == [[1600 - 201, 0], [9, 192]]
    assert sum(month["changed_pixels"] for month in report["series"]["months"]) == 192
    again = monitor(images, SINCE, out=run, min_area_ha=0.2, polygons=True)
    assert again.report["accuracy"]["basis"] == "reference"  # nothing was new


@pytest.mark.slow
@pytest.mark.parametrize(
    ("since", "settings", "events", "reason"),
    [
        ("2024-01-01", {}, EVENTS, "no image from 2024-01-01 on"),
        (SINCE, {"min_area_ha": 5}, EVENTS, "smaller than the minimum mapping unit"),
        (str(DAYS[34]), {}, (), "it takes 3 images"),
        (SINCE, {}, (), "no pixel left its baseline"),
    ],
)
def test_an_empty_map_says_why(tmp_path, since, settings, events, reason):
    result = monitor(write_series(tmp_path / "images", events=events), since, out=tmp_path / "run", **settings)
    assert reason in result.report["series"]["why_empty"]
    assert reason in result.files["report"].read_text("utf-8")
    assert read_alerts(result.folder) == []


@pytest.mark.slow
def test_bad_input_is_named_and_leaves_the_folder_as_it_was(tmp_path):
    images, run = write_series(tmp_path / "images", range(30)), tmp_path / "run"
    only_changed = write_features(tmp_path / "one.geojson", [(box(4, 4, 4, 4), "changed")])
    for arguments, message in (
        ((images, "March"), '"March" is not a date'),
        ((images, "2020-03-01"), "at least 4 dates before 2020-03-01, but there are 2"),
        ((tmp_path / "none", SINCE), "none does not exist"),
        ((images, SINCE, only_changed), "one.geojson needs both changed and unchanged"),
    ):
        with pytest.raises(InputError, match=message):
            monitor(*arguments, out=run)
        assert not run.exists()
    monitor(images, SINCE, out=run)
    before = {file: file.read_bytes() for file in run.rglob("*") if file.is_file()}
    whole = (images / f"{DAYS[29]}.tif").read_bytes()
    (images / f"{DAYS[30]}.tif").write_bytes(whole[: len(whole) // 2])
    with pytest.raises(InputError, match=str(DAYS[30])):
        monitor(images, SINCE, out=run)
    with pytest.raises(InputError, match="holds the state of a monitor"):
        detect(images / f"{DAYS[0]}.tif", images / f"{DAYS[29]}.tif", out=run, model="cva")
    assert {file: file.read_bytes() for file in run.rglob("*") if file.is_file()} == before


def test_a_users_own_file_is_not_overwritten(images, tmp_path):
    (tmp_path / "alerts.gpkg").write_text("hours of work")
    with pytest.raises(InputError, match=r"alerts\.gpkg holds answers or other data"):
        monitor(images, SINCE, out=tmp_path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["hours of work"]


@pytest.mark.slow
def test_an_interrupted_run_resumes_and_a_damaged_tile_is_made_again(tmp_path):
    images, run = write_series(tmp_path / "images", **WIDE), tmp_path / "run"

    def interrupt(event):
        if event.get("stage") == "Writing the map":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        monitor(images, SINCE, out=run, progress=interrupt)
    assert not (run / "change.tif").exists()
    next(run.glob(".unfinished/*/chart-*/0_256.tile")).unlink()
    assert "2 of 3 tiles" in monitor(images, SINCE, out=run, memory_mb=1).report["notes"][-1]
    next(run.glob("state/baseline-*/0_0.tile")).write_bytes(b"cut short")
    monitor(images, SINCE, out=run)
    monitor(images, SINCE, out=tmp_path / "fresh", threads=1)
    assert outputs(run) == outputs(tmp_path / "fresh")
    alert = max(read_alerts(run), key=lambda alert: alert["pixels"])
    assert 96 <= alert["pixels"] <= 100  # one alert, though it lies on two tiles


@pytest.mark.slow
def test_a_cluster_makes_the_local_map(tmp_path):
    with local_cluster(tmp_path, workers=1) as (address, _):
        for indices in (range(30), range(30, 36)):
            images = write_series(tmp_path / "images", indices, **WIDE)
            monitor(images, SINCE, out=tmp_path / "cluster", scheduler=address)
    monitor(images, SINCE, out=tmp_path / "local")
    assert outputs(tmp_path / "cluster") == outputs(tmp_path / "local")


def test_a_stored_state_of_format_1_is_continued(tmp_path):
    """The archive has the state after 31 dates of `write_series`, a verdict, and blank files for those images."""
    with zipfile.ZipFile(FORMATS / "monitor-1.zip") as archive:
        archive.extractall(tmp_path)
    for file in (tmp_path / "images").iterdir():
        os.utime(file, ns=(0, 10**18))
    result = monitor(write_series(tmp_path / "images", range(31, 36)), SINCE, out=tmp_path / "run")
    assert np.array_equal(read_raster(result.files["date"]), true_dates())
    assert [alert["verdict"] for alert in read_alerts(result.folder)] == [None, None, "changed"]
    state = json.loads((result.folder / "monitor.json").read_text())
    shutil.rmtree(result.folder / "state")
    (result.folder / "monitor.json").write_text(json.dumps(state | {"format": state["format"] + 1}))
    with pytest.raises(InputError, match="made by a newer ChangeScope"):
        monitor(tmp_path / "images", SINCE, out=result.folder)
