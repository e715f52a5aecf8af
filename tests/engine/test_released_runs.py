"""Every command that takes a run folder, on those that version 0.1.0 wrote. The figures are the ones that it gave."""

import numpy as np
import pytest
from changescope.engine.cli.main import main
from finished import answer, features_of, report_of
from released import released_project
from synthetic import read_raster

FIRST, SECOND = "ChangeScope/run-1", "ChangeScope/run-2"
IMAGES = "images/before.tif images/after.tif"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(released_project(tmp_path))
    return tmp_path


def changescope(line):
    assert main(line.split()) == 0


def test_finishing_again_keeps_the_map_its_kinds_and_its_assessment():
    change, kinds = read_raster(f"{FIRST}/change.tif"), read_raster(f"{FIRST}/kinds.tif")
    changescope(f"finish {FIRST} --min-area-ha 0.05 --polygons --zones districts.geojson")
    report = report_of(FIRST)
    assert np.array_equal(read_raster(f"{FIRST}/change.tif"), change)
    assert np.array_equal(read_raster(f"{FIRST}/kinds.tif"), kinds)
    assert [(zone["zone"], zone["changed_pixels"]) for zone in report["area"]["zones"]] == [
        ("North", 431),
        ("South", 424),
    ]
    assert sum(patch["pixels"] for patch in features_of(f"{FIRST}/change_polygons.gpkg")) == 855
    assert (report["accuracy"]["basis"], report["area"]["changed_pixels_interval"]) == ("check_points", [672, 2002])


def test_another_threshold_applies_to_the_stored_probabilities():
    expected = read_raster(f"{SECOND}/probability.tif") >= 0.05
    assert expected.sum() > 882
    changescope(f"finish {SECOND} --threshold 0.05")
    assert np.array_equal(read_raster(f"{SECOND}/change.tif"), expected)
    assert np.sum(report_of(SECOND)["accuracy"]["matrix"]) == 184 + 150


def test_answered_check_points_give_the_assessment_that_they_gave():
    changescope(f"assess {FIRST} {FIRST}/checkpoints-1.gpkg --out assessed")
    report = report_of("assessed")
    assert report["accuracy"]["points"]["matrix"] == [[21, 0], [0, 8]]
    assert report["accuracy"]["points"]["cannot_tell"] == 1
    assert report["area"]["changed_ha_interval"] == pytest.approx([6.7221, 20.0370], abs=1e-3)


def test_check_points_that_were_left_half_answered_can_be_completed():
    points = answer(f"{SECOND}/checkpoints-1.gpkg", read_raster("images/reference.tif"))
    changescope(f"assess {SECOND} {points} --out {SECOND}")
    assert report_of(SECOND)["accuracy"]["points"]["answered"] == 30
    assert not report_of(SECOND)["warnings"]


def test_a_reference_is_compared_outside_the_training_pixels():
    changescope(f"assess {SECOND} images/reference.tif --out assessed")
    assert report_of("assessed")["accuracy"]["pixels"] == 96**2 - 184 - 150


def test_the_same_seed_draws_the_same_check_points():
    changescope(f"checkpoints {SECOND} --count 30 --out again.gpkg")
    old, new = (
        [(point["col"], point["row"], point["stratum"]) for point in features_of(path)]
        for path in (f"{SECOND}/checkpoints-1.gpkg", "again.gpkg")
    )
    assert new == old


def test_suggestions_find_the_images_that_moved_with_the_run():
    changescope(f"suggest {FIRST} --count 5 --out next.gpkg")
    samples = [sample["geometry"] for sample in features_of("ChangeScope/samples-1.gpkg")]
    points = [point["geometry"] for point in features_of("next.gpkg")]
    assert len(points) == 5 and not any(sample.Contains(point) for sample in samples for point in points)


def test_the_runs_model_gives_the_runs_map():
    changescope(f"apply {SECOND}/model.changescope {IMAGES} --out applied")
    assert read_raster("applied/probability.tif") == pytest.approx(read_raster(f"{SECOND}/probability.tif"), abs=2e-3)
    assert (read_raster("applied/kinds.tif") != read_raster(f"{SECOND}/kinds.tif")).sum() <= 2


@pytest.mark.slow
def test_the_samples_train_a_new_map_in_the_old_folder(folder):
    points = (folder / SECOND / "checkpoints-1.gpkg").read_bytes()
    samples = "--samples ChangeScope/samples-1.gpkg --samples ChangeScope/suggested-1.gpkg"
    changescope(f"detect {IMAGES} {samples} --out {SECOND}")
    counts = report_of(SECOND)["samples"]
    assert (counts["changed"]["pixels"], counts["unchanged"]["pixels"]) == (150, 184)
    assert (read_raster(f"{SECOND}/change.tif") == read_raster("images/reference.tif")).mean() > 0.98
    assert (folder / SECOND / "checkpoints-1.gpkg").read_bytes() == points
