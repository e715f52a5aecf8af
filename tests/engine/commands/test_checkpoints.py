import numpy as np
import pytest
from changescope.engine.commands import checkpoints
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.assessment import CheckpointsJob
from finished import answer, features_of, finished_run, imperfect_map
from synthetic import point, write_features, write_raster

PROBABILITY, TRUTH = imperfect_map()


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return finished_run(tmp_path_factory.mktemp("run"), PROBABILITY)


def drawn(run, out, count=60, **settings):
    return features_of(checkpoints.run(CheckpointsJob(str(run), str(out), count, **settings), Feedback())["path"])


@pytest.mark.parametrize("suffix", ["gpkg", "geojson", "shp"])
def test_points_lie_on_pixel_centres_with_no_class_and_carry_their_strata(run, tmp_path, suffix):
    points = drawn(run, tmp_path / f"points.{suffix}")
    assert len(points) == 60
    for one in points:
        assert not one["class"]
        assert list(one["geometry"].GetPoint_2D()) == point(one["col"], one["row"])["coordinates"]
        assert (one["stratum"] == "change") == (PROBABILITY[one["row"], one["col"]] >= 0.5)
    weights = {one["stratum"]: one["weight"] for one in points}
    assert (weights["change"], sum(weights.values())) == pytest.approx((1200 / 120**2, 1))
    assert len({one["stratum"] for one in points[:15]}) == 3


def test_the_seed_decides_the_points(run, tmp_path):
    first, again, other = ([one["col"] for one in drawn(run, tmp_path / "p.gpkg", seed=seed)] for seed in (1, 1, 2))
    assert first == again != other


def test_answers_and_other_files_are_never_overwritten(run, tmp_path):
    drawn(run, tmp_path / "points.gpkg")
    answer(tmp_path / "points.gpkg", TRUTH, lambda number, value: value if number == 60 else None)
    write_features(tmp_path / "own.geojson", [(point(1, 1), "")])
    for path in (tmp_path / "points.gpkg", tmp_path / "own.geojson"):
        content = path.read_bytes()
        with pytest.raises(InputError, match="never overwritten"):
            drawn(run, path)
        assert path.read_bytes() == content


def test_a_foreign_map_has_its_likely_misses_beside_its_change(tmp_path):
    path = write_raster(tmp_path / "theirs.tif", np.where(PROBABILITY >= 0.5, 2, 1).astype(np.uint8))
    with pytest.raises(InputError, match="--map-changed"):
        drawn(path, tmp_path / "points.gpkg")
    misses = [
        one for one in drawn(path, tmp_path / "points.gpkg", map_changed=("2",)) if one["stratum"] == "likely miss"
    ]
    assert misses
    assert all(15 <= one["row"] < 55 and 20 <= one["col"] < 70 for one in misses)


def test_a_map_without_change_can_be_sampled_at_the_suggested_size(tmp_path):
    points = drawn(finished_run(tmp_path, np.zeros((10, 10))), tmp_path / "points.gpkg", None)
    assert [(one["stratum"], one["weight"]) for one in points] == [("no change", 1)] * 100


@pytest.mark.parametrize(
    ("name", "settings"),
    [("p.txt", {}), ("p.gpkg", {"count": 0}), ("p.gpkg", {"precision": 20}), ("p.gpkg", {"seed": -1})],
)
def test_bad_settings_write_nothing(run, tmp_path, name, settings):
    with pytest.raises(InputError):
        drawn(run, tmp_path / name, **settings)
    assert not list(tmp_path.iterdir())
