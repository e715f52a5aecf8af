import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from changescope.engine import assess
from changescope.engine.accuracy.training import write_footprint
from changescope.engine.cli.main import main
from changescope.engine.commands import checkpoints
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.assessment import CheckpointsJob, Finishing
from changescope.engine.jobs.inputs import Samples
from changescope.engine.rasters.strips import Layer
from finished import PIXEL_HA, answer, features_of, finished_run, imperfect_map, report_of
from osgeo import gdal
from synthetic import box, read_raster, write_features, write_raster

PROBABILITY, TRUTH = imperfect_map()
MATRIX = [[120**2 - 1750, 150], [550, 1050]]


@pytest.fixture
def run(tmp_path):
    return finished_run(tmp_path / "run", PROBABILITY)


@pytest.fixture
def reference(tmp_path):
    return write_raster(tmp_path / "reference.tif", TRUTH.astype(np.uint8))


def answered(run, name="points.geojson", count=200, **choice):
    path = checkpoints.run(CheckpointsJob(str(run), str(run.parent / name), count), Feedback())["path"]
    return answer(path, TRUTH, **choice)


def edited(path, edit):
    collection = json.loads(Path(path).read_text())
    edit(collection["features"])
    Path(path).write_text(json.dumps(collection))
    return path


def by_hand(points, value):
    """The stratified mean of `value`, over the points that have a class."""
    points = [point for point in features_of(points) if point["class"] in ("changed", "unchanged")]
    strata = {(point["stratum"], point["weight"]) for point in points}
    return sum(weight * np.mean([value(p) for p in points if p["stratum"] == name]) for name, weight in strata)


def test_a_reference_gives_plain_figures_and_an_error_map_but_no_interval(run, reference, tmp_path):
    result = assess(run, reference, out=tmp_path / "out")
    assert (result.report["accuracy"]["basis"], result.report["accuracy"]["matrix"]) == ("reference", MATRIX)
    assert "interval" not in json.dumps(result.report["accuracy"]) + json.dumps(result.report["area"])
    assert read_raster(result.files["errors"])[[100, 30, 55, 30], [100, 30, 30, 62]].tolist() == [0, 1, 2, 3]


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("otbcli_ComputeConfusionMatrix"), reason="Orfeo ToolBox is not installed")
def test_the_matrix_agrees_with_orfeo_toolbox(run, reference, tmp_path):
    command = [
        "otbcli_ComputeConfusionMatrix",
        "-in",
        run / "change.tif",
        "-out",
        tmp_path / "otb.csv",
        "-ref",
        "raster",
    ]
    command += ["-ref.raster.in", reference, "-ref.raster.nodata", "255", "-nodatalabel", "255"]
    subprocess.run(command, check=True, capture_output=True)
    assert (tmp_path / "otb.csv").read_text().startswith("#Reference labels (rows):0,1")
    theirs = np.loadtxt(tmp_path / "otb.csv", delimiter=",").tolist()
    assert theirs[0][1] != theirs[1][0]
    assert assess(run, reference, out=tmp_path / "out").report["accuracy"]["matrix"] == theirs


def test_anyones_map_is_measured_against_polygons(tmp_path):
    theirs = write_raster(tmp_path / "theirs.tif", (PROBABILITY >= 0.5).astype(np.uint8))
    polygons = [(box(20, 20, 40, 40), {"truth": "changed"}), (box(60, 20, 10, 10), {"truth": "unchanged"})]
    result = assess(theirs, write_features(tmp_path / "truth.geojson", polygons), field="truth", out=tmp_path / "out")
    assert result.report["accuracy"]["matrix"] == [[50, 50], [550, 1050]]
    assert result.report["area"]["changed_ha"] == pytest.approx(1200 * PIXEL_HA, rel=1e-5)


@pytest.mark.parametrize("inside", ["", "change.tif"])
def test_training_pixels_are_left_out(tmp_path, reference, inside):
    training = np.full(TRUTH.shape, 255)
    training[30:35, 30:35], training[100:102, 100:105] = 1, 0
    run = finished_run(tmp_path / "run", PROBABILITY, training=training)
    accuracy = assess(run / inside, reference, out=tmp_path / "out").report["accuracy"]
    assert (np.subtract(MATRIX, accuracy["matrix"]).tolist(), accuracy["training_pixels"]) == ([[10, 0], [0, 25]], 35)


def test_pixels_that_thinning_kept_from_training_are_left_out_too(run, reference, tmp_path):
    samples = write_features(tmp_path / "samples.geojson", [(box(20, 20, 40, 40), "changed")])
    write_footprint(run, [Samples(samples)], Layer(run / "change.tif").grid)
    assert assess(run, reference, out=tmp_path / "out").report["accuracy"]["matrix"] == [MATRIX[0], [0, 0]]


def test_check_points_give_the_stratified_estimate_from_the_command_line(run, tmp_path, capsys):
    points = str(tmp_path / "points.gpkg")
    assert main(["checkpoints", str(run), "--count", "300", "--out", points]) == 0
    assert main(["assess", str(run), answer(points, TRUTH), "--out", str(tmp_path / "out")]) == 0
    report = report_of(tmp_path / "out")
    share = by_hand(points, lambda point: point["class"] == "changed")
    hits = by_hand(points, lambda point: point["class"] == "changed" and point["stratum"] == "change")
    low, high = report["area"]["changed_ha_interval"]
    assert report["area"]["changed_ha"] == pytest.approx(share * 120**2 * PIXEL_HA, rel=1e-5)
    assert 1200 * PIXEL_HA < low < 1600 * PIXEL_HA < high
    assert (report["accuracy"]["basis"], report["accuracy"]["recall"]) == ("check_points", pytest.approx(hits / share))
    assert report["summary"] in capsys.readouterr().out
    assert not report["warnings"]


def test_a_census_with_training_pixels_gives_the_true_area(tmp_path):
    training = np.full((24, 24), 255)
    training[:8] = TRUTH[::5, ::5][:8]
    run = finished_run(tmp_path / "run", PROBABILITY[::5, ::5], training=training)
    points = checkpoints.run(CheckpointsJob(str(run), str(tmp_path / "all.gpkg"), 1000), Feedback())["path"]
    assert min(point["row"] for point in features_of(points)) == 8
    report = assess(run, answer(points, TRUTH[::5, ::5]), out=run).report
    assert (report["area"]["changed_pixels"], report["accuracy"]["recall"]) == (64, pytest.approx(14 / 32))


@pytest.mark.parametrize(("name", "options"), [("copy.shp", "-t_srs EPSG:4326"), ("copy.csv", "-lco GEOMETRY=AS_WKT")])
def test_a_copy_in_another_format_gives_the_same_area(run, tmp_path, name, options):
    points = answered(run)
    gdal.VectorTranslate(str(tmp_path / name), points, options=options)
    first, second = (assess(run, path, out=tmp_path / "out").report["area"] for path in (points, tmp_path / name))
    assert second["changed_ha_interval"] == pytest.approx(first["changed_ha_interval"])


@pytest.mark.parametrize("place", [{"transform": None}, {"epsg": None}])
@pytest.mark.parametrize("name", ["points.gpkg", "points.geojson"])
def test_check_points_work_without_a_crs(tmp_path, place, name):
    run = finished_run(tmp_path / "run", PROBABILITY, **place)
    report = assess(run, answered(run, name), out=run).report
    low, high = report["area"]["changed_pixels_interval"]
    assert low < 1600 < high
    assert (report["area"]["changed_ha_interval"], report["accuracy"]["points"]["answered"]) == (None, 200)


def test_unanswered_and_unsure_points_are_left_out_and_told_of(run, tmp_path):
    points = answered(
        run, choose=lambda number, value: None if number > 150 else value if number > 20 else "Cannot tell"
    )
    report = assess(run, points, out=tmp_path / "out").report
    counts = report["accuracy"]["points"]
    assert (counts["answered"], counts["cannot_tell"], counts["unanswered"]) == (130, 20, 50)
    assert report["area"]["changed_share"] == pytest.approx(by_hand(points, lambda point: point["class"] == "changed"))
    assert "Unanswered check points: 50" in report["warnings"][0]
    assert '"cannot tell" were left out: 20' in report["warnings"][1]


def test_moved_added_copied_and_deleted_points_do_not_count(run, tmp_path):
    def edit(features):
        features[0]["geometry"]["coordinates"][0] += 50
        features += [features[1], {**features[2], "properties": {"class": "changed"}}]
        del features[3]

    report = assess(run, edited(answered(run), edit), out=tmp_path / "out").report
    assert (report["accuracy"]["points"]["answered"], len(report["warnings"])) == (198, 3)


def without_a_stratum(features):
    features[:] = [feature for feature in features if feature["properties"]["stratum"] != "change"]


def of_a_newer_format(features):
    for feature in features:
        feature["properties"]["design"] = "changescope=3 unknown"


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda features: [feature["properties"].update({"class": None}) for feature in features], "Only 0 of the 200"),
        (lambda features: features[0]["properties"].update(weight=0.5), "was edited"),
        (lambda features: features[0]["properties"].update({"class": "chnaged"}), "chnaged"),
        (without_a_stratum, "was edited"),
        (of_a_newer_format, "newer ChangeScope"),
    ],
)
def test_unusable_check_points_are_refused_and_leave_the_report_whole(run, edit, message):
    earlier = report_of(run)
    with pytest.raises(InputError, match=message):
        assess(run, edited(answered(run), edit), out=run)
    assert report_of(run) == earlier


@pytest.mark.parametrize("other", [{"images_seed": 1}, {"transform": (500100, 10, 0, 5e6, 0, -10)}])
def test_points_of_other_images_or_another_place_are_refused(run, tmp_path, other):
    with pytest.raises(InputError, match="drawn for another map"):
        assess(finished_run(tmp_path / "other", PROBABILITY, **other), answered(run), out=tmp_path / "out")


def test_answers_still_serve_after_the_threshold_has_moved_with_a_warning(run, tmp_path):
    points = answered(run)
    report = assess(finished_run(tmp_path / "lower", PROBABILITY, Finishing(0.2)), points, out=tmp_path / "out").report
    assert "drawn for another map" in report["warnings"][0]
    assert report["accuracy"]["recall"] == 1
    assert report["area"]["changed_share"] == pytest.approx(by_hand(points, lambda point: point["class"] == "changed"))


def test_points_that_were_trained_on_cannot_test_the_map(run, tmp_path):
    points = answered(run)
    again = finished_run(tmp_path / "again", PROBABILITY, training=TRUTH.astype(int))
    with pytest.raises(InputError, match="trained on the check points"):
        assess(again, points, out=tmp_path / "out")


def test_another_runs_report_is_not_overwritten(run, reference, tmp_path):
    with pytest.raises(InputError, match="holds another run"):
        assess(run, reference, out=finished_run(tmp_path / "other", PROBABILITY))


def test_check_points_of_the_first_format_still_open(run, tmp_path):
    points = Path(__file__).parents[2] / "formats" / "checkpoints-1.geojson"
    theirs = shutil.copy(run / "change.tif", tmp_path / "theirs.tif")
    report = assess(theirs, points, out=tmp_path / "out").report
    assert report["area"]["changed_share"] == pytest.approx(by_hand(points, lambda point: point["class"] == "changed"))
    assert not report["warnings"]
