import subprocess
import sys

import numpy as np
import pytest
from changescope.engine import InputError, detect
from osgeo import gdal
from synthetic import read_raster, tiny_pair, write_raster

# The process dies as in a power cut, when the first tiles are on disk.
CRASH = """
import os, sys
from changescope.engine import detect
def die(event):
    if event.get("stage") == "Mapping change" and event["fraction"] > 0:
        os._exit(9)
detect(*sys.argv[1:4], out=sys.argv[4], memory_mb=1, threads=1, progress=die)
"""


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"), size=480)


def run(pair, out, **settings):
    events = []
    result = detect(pair.before, pair.after, pair.samples, out=out, memory_mb=1, progress=events.append, **settings)
    return result, {event.get("stage") for event in events}


def crash(pair, out):
    assert subprocess.run([sys.executable, "-c", CRASH, pair.before, pair.after, pair.samples, out]).returncode == 9


@pytest.mark.slow
def test_a_killed_run_leaves_the_last_outputs_and_resumes_without_training(pair, tmp_path):
    whole, _ = run(pair, tmp_path)
    expected, earlier = read_raster(whole.files["probability"]), {f: f.read_bytes() for f in tmp_path.iterdir()}
    crash(pair, tmp_path)
    assert {file: file.read_bytes() for file in earlier} == earlier
    tiles = sorted(tmp_path.rglob("*.tile"))
    tiles[0].write_bytes(tiles[0].read_bytes()[:200])
    resumed, stages = run(pair, tmp_path)
    assert "Training" not in stages
    assert f"{len(tiles) - 1} of 225 tiles were already mapped" in " ".join(resumed.report["notes"])
    # The two were trained in different processes, whose linear algebra may round differently.
    np.testing.assert_allclose(read_raster(resumed.files["probability"]), expected, atol=0.01)
    assert resumed.report["losses"] == pytest.approx(whole.report["losses"], abs=1e-3)
    assert resumed.report["accuracy"].keys() == whole.report["accuracy"].keys()
    assert resumed.report["accuracy"]["kappa"] == pytest.approx(whole.report["accuracy"]["kappa"], abs=0.01)
    assert set(tmp_path.iterdir()) == set(earlier)


@pytest.mark.slow
def test_another_job_does_not_take_up_the_unfinished_one(pair, tmp_path):
    crash(pair, tmp_path)
    result, stages = run(pair, tmp_path, seed=1)
    assert "Training" in stages
    assert "resumed" not in " ".join(result.report["notes"])


@pytest.mark.parametrize("model", ["cva", "irmad"], ids=["the same job", "another job"])
def test_a_second_run_into_a_busy_folder_is_refused_and_the_first_ends_well(model, tmp_path):
    small, out, refusals = tiny_pair(tmp_path, size=48), tmp_path / "run", []

    def intrude(event):
        if event.get("stage") == "Mapping change" and not refusals:
            with pytest.raises(InputError, match="holds another run") as refusal:
                detect(small.before, small.after, model=model, out=out)
            refusals.append(refusal)

    first = detect(small.before, small.after, model="cva", out=out, progress=intrude)
    assert refusals
    assert (read_raster(first.files["change"]) == small.truth).mean() > 0.97
    assert not list(out.glob(".*"))


def test_tiles_are_not_taken_up_when_the_data_behind_a_vrt_was_replaced(tmp_path):
    small, vrt = tiny_pair(tmp_path, size=48), str(tmp_path / "after.vrt")
    gdal.Translate(vrt, small.after, format="VRT")

    def cancel(event):
        if event.get("stage") == "Writing the map":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        detect(small.before, vrt, model="cva", out=tmp_path / "run", progress=cancel)
    after = read_raster(small.before) + np.random.default_rng(0).normal(0, 10, (4, 48, 48))
    after[:, 20:30, 5:25] += 700
    write_raster(small.after, after.astype(np.uint16))
    change = read_raster(detect(small.before, vrt, model="cva", out=tmp_path / "run").files["change"])
    assert change[20:30, 5:25].mean() > 0.95
