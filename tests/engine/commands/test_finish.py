import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import assess
from changescope.engine.accuracy.metrics import Confusion
from changescope.engine.cli.main import main
from finished import answer, finished_run, imperfect_map, report_of
from synthetic import read_raster, write_raster

PROBABILITY, TRUTH = imperfect_map()


@pytest.fixture
def run(tmp_path):
    """Trained on a row with 40 changed pixels, of which 35 are found at 0.5, and all at 0.2."""
    training = np.full(TRUTH.shape, 255)
    training[30] = TRUTH[30]
    accuracy = {"basis": "held_out_samples", **Confusion.of(TRUTH[30], PROBABILITY[30] >= 0.5).figures()}
    return finished_run(tmp_path / "run", PROBABILITY, training=training, accuracy=accuracy)


def test_a_new_threshold_remakes_the_map_and_its_held_out_figures(run):
    assert main(["finish", str(run), "--threshold", "0.2", "--polygons"]) == 0
    assert np.array_equal(read_raster(run / "change.tif"), PROBABILITY >= 0.2)
    assert report_of(run)["accuracy"]["matrix"] == [[65, 15], [0, 40]]
    assert main(["finish", str(run)]) == 0
    assert report_of(run)["accuracy"]["matrix"] == [[75, 5], [5, 35]]
    assert report_of(run)["area"]["mapped_changed_pixels"] == 1200
    assert not (run / "change_polygons.gpkg").exists()


def test_an_assessment_lasts_only_as_long_as_its_map(run, tmp_path):
    assess(run, write_raster(tmp_path / "reference.tif", TRUTH.astype(np.uint8)), out=run)
    main(["finish", str(run), "--polygons"])
    assert report_of(run)["accuracy"]["basis"] == "reference"
    assert "False alarm" in (run / "report.html").read_text(encoding="utf-8")
    main(["finish", str(run), "--min-area-ha", "20"])
    assert report_of(run)["accuracy"]["basis"] == "held_out_samples"
    assert "False alarm" not in (run / "report.html").read_text(encoding="utf-8")
    assert not (run / "errors.tif").exists()


def test_the_adjusted_area_goes_with_the_map_that_it_was_measured_on(run, tmp_path):
    main(["checkpoints", str(run), "--count", "50", "--out", str(tmp_path / "points.gpkg")])
    points = answer(tmp_path / "points.gpkg", TRUTH, lambda number, value: value if number > 1 else None)
    assessed = assess(run, points, out=run).report
    main(["finish", str(run), "--polygons"])
    assert report_of(run)["area"] == {**assessed["area"], "patches": 1}
    assert report_of(run)["warnings"] == assessed["warnings"] != []
    main(["finish", str(run), "--threshold", "0.2"])
    assert "changed_ha_interval" not in report_of(run)["area"]
    assert not report_of(run)["warnings"]
    assert not (run / "strata.csv").exists()


def test_a_failure_leaves_the_run_as_it_was(run, capsys):
    earlier = {path.name: path.read_bytes() for path in run.iterdir()}
    assert main(["finish", str(run), "--threshold", "0.2", "--zones", "absent.gpkg"]) == 2
    assert main(["finish", str(run.parent)]) == 2
    assert len(capsys.readouterr().err.splitlines()) == 2
    assert {path.name: path.read_bytes() for path in run.iterdir()} == earlier


def test_a_report_of_the_first_format_opens_and_a_newer_one_is_refused(run, capsys):
    shutil.copy(Path(__file__).parents[2] / "formats" / "report-1.json", run / "report.json")
    assert main(["finish", str(run), "--threshold", "0.2"]) == 0
    assert (report_of(run)["model"]["name"], report_of(run)["area"]["mapped_changed_pixels"]) == ("quick", 2750)
    (run / "report.json").write_text(json.dumps({"format": 2}))
    assert main(["finish", str(run)]) == 2
    assert "newer ChangeScope" in capsys.readouterr().err
