"""Learning from corrections, on a scene with two kinds of change and one kind of false alarm."""

from types import SimpleNamespace

import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.samples.labels import Labels, Sample
from synthetic import box, landscape, read_raster, write_features, write_raster

SIZE, SIDE = 192, 12
CORNERS = [(col, row) for row in range(10, SIZE - SIDE, 32) for col in range(10, SIZE - SIDE, 32)]
BUILT, HARVESTED, UNTOUCHED = CORNERS[0::4], CORNERS[1::4], CORNERS[2::4]


def square(corner, value, **fields):
    return box(corner[0] + 3, corner[1] + 3, 6, 6), {"class": value, **fields}


def covered(change, corners):
    return np.mean([change[row + 1 : row + SIDE - 1, col + 1 : col + SIDE - 1] for col, row in corners])


@pytest.fixture(scope="module")
def scene(tmp_path_factory):
    """Harvested fields look much like built ground, and the first samples show none of them."""
    folder = tmp_path_factory.mktemp("scene")
    before = landscape(4, SIZE, SIZE)
    after = before + np.random.default_rng(1).normal(0, 10, before.shape).astype(np.float32)
    for corners, shift in ((BUILT, [700, 500, 500, 0]), (HARVESTED, [700, 500, 500, 500])):
        for col, row in corners:
            after[:, row : row + SIDE, col : col + SIDE] += np.array(shift, np.float32)[:, None, None]
    images = write_raster(folder / "before.tif", before), write_raster(folder / "after.tif", after)
    first = [square(corner, "changed") for corner in BUILT[:3]] + [square(at, "unchanged") for at in UNTOUCHED[:3]]

    def run(name, drawn):
        return detect(*images, write_features(folder / f"{name}.geojson", drawn), out=folder / name)

    corrections = [square(corner, "unchanged", correction=True) for corner in HARVESTED[:5]]
    return SimpleNamespace(
        images=images, run=run, first=first, corrections=corrections, corrected=run("all", first + corrections)
    )


@pytest.mark.slow
def test_one_correction_mends_its_own_patch_and_leaves_the_real_change(scene):
    assert covered(read_raster(scene.run("first", scene.first).files["change"]), HARVESTED) > 0.9
    change = read_raster(scene.run("one", scene.first + scene.corrections[:1]).files["change"])
    assert covered(change, HARVESTED[:1]) < 0.2
    assert covered(change, BUILT) > 0.95


def test_several_corrections_mend_like_ground_where_nothing_was_drawn(scene):
    change = read_raster(scene.corrected.files["change"])
    assert covered(change, HARVESTED[5:]) < 0.1
    assert covered(change, BUILT) > 0.95


@pytest.mark.slow
def test_the_order_of_the_samples_does_not_matter(scene):
    backwards = scene.run("backwards", (scene.first + scene.corrections)[::-1])
    np.testing.assert_array_equal(*(read_raster(run.files["probability"]) for run in (backwards, scene.corrected)))


@pytest.mark.parametrize(
    ("marks", "atypical"),
    [
        ("??+--+---", "........."),  # typical samples, drawn under the preview
        ("??+---+++", "......+++"),  # and then the mistakes that were left
        ("??++-++-+", "..++.++.+"),  # mistakes all along, and some misses
        ("++??????", "++......"),  # no map was on show for the later ones
        ("----+-", "....+."),
    ],
)
def test_corrections_among_samples_that_the_map_mostly_agreed_with_are_typical(marks, atypical):
    values = {"+": True, "-": False, "?": None}
    samples = [Sample("a", n, True, attributes={"correction": values[mark]}) for n, mark in enumerate(marks)]
    samples += [Sample("b", n, True, attributes={"correction": False}) for n in range(20)]
    index = np.arange(len(marks))
    assert "".join(".+"[int(each)] for each in Labels(index, index, index, tuple(samples)).atypical) == atypical


@pytest.mark.slow
def test_a_mistake_met_while_drawing_typical_samples_is_learned_in_full(scene):
    agreeing = [(shape, fields | {"correction": False}) for shape, fields in scene.first]
    run = scene.run("typical", agreeing[:1] + scene.corrections[:2] + agreeing[1:])
    assert covered(read_raster(run.files["change"]), HARVESTED[2:]) < 0.1
    assert run.report["accuracy"]["samples_held_out"] == len(scene.first) + 2


def test_corrections_are_left_out_of_the_held_out_accuracy(scene):
    assert scene.corrected.report["accuracy"]["samples_held_out"] == len(scene.first)
    assert any("left out of the held-out accuracy" in note for note in scene.corrected.report["notes"])


@pytest.mark.slow
def test_a_correction_holds_on_its_own_pair_and_does_not_mark_that_place_on_another(scene, tmp_path):
    col, row = 20, 26
    odd = scene.run("odd", [*scene.first, square((col, row), "changed", correction=True)])
    assert read_raster(odd.files["change"])[row + 3 : row + 9, col + 3 : col + 9].all()
    again = apply(odd.files["model"], *scene.images, out=tmp_path / "again")
    np.testing.assert_array_equal(read_raster(again.files["probability"]), read_raster(odd.files["probability"]))
    mirrored = [write_raster(tmp_path / f"{n}.tif", read_raster(path)[:, ::-1]) for n, path in enumerate(scene.images)]
    assert not read_raster(odd.files["change"])[::-1][row + 3 : row + 9, col + 3 : col + 9].any()
    elsewhere = read_raster(apply(odd.files["model"], *mirrored, out=tmp_path / "other").files["change"])
    assert not elsewhere[row + 3 : row + 9, col + 3 : col + 9].any()
