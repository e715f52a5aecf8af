import shutil
import subprocess
import sys

import numpy as np
import pytest
from changescope.engine.commands import detect
from changescope.engine.features.mad import fit_mad
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob, Method
from changescope.engine.jobs.inputs import Images, Samples
from synthetic import read_raster


@pytest.fixture(scope="module")
def taizhou(real_data):
    return real_data / "scenes" / "taizhou"


@pytest.fixture(scope="module")
def simulated(taizhou, tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    subprocess.run([sys.executable, taizhou.parent / "simulate_hyperspectral.py", taizhou, folder], check=True)
    return folder


def images(scene):
    return Images(str(scene / "before.tif"), str(scene / "after.tif"))


@pytest.mark.slow
@pytest.mark.parametrize("with_samples", [False, True])
@pytest.mark.parametrize(
    ("name", "model", "least"),
    [("taizhou", "cva", 0.88), ("taizhou", "irmad", 0.91), ("simulated", "irmad", 0.85), ("simulated", "isfa", 0.85)],
)
def test_kappa_reaches_its_target(request, real_data, tmp_path, name, model, least, with_samples):
    scene = request.getfixturevalue(name)
    drawn = scene / "samples_1.geojson"
    job = DetectJob(images(scene), str(tmp_path), (Samples(str(drawn)),) * with_samples, Method(model))
    outcome = detect.run(job, Feedback())
    score = [sys.executable, real_data / "scenes" / "score.py", outcome["files"]["change"], scene, drawn]
    assert float(subprocess.check_output(score)) >= least
    assert (outcome["report"]["accuracy"] is not None) == with_samples
    assert outcome["report"]["warnings"] == []


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("otbcli_MultivariateAlterationDetector"), reason="needs Orfeo ToolBox")
def test_the_first_iteration_agrees_with_orfeo_toolbox(taizhou, tmp_path):
    before, after = taizhou / "before.tif", taizhou / "after.tif"
    command = ["otbcli_MultivariateAlterationDetector", "-in1", before, "-in2", after, "-out", tmp_path / "mad.tif"]
    subprocess.run(command, check=True, capture_output=True)
    theirs = read_raster(tmp_path / "mad.tif").reshape(6, -1).astype(float)
    theirs = (theirs - theirs.mean(1, keepdims=True)) / theirs.std(1, keepdims=True)
    dates = [read_raster(path).reshape(6, -1) for path in (before, after)]
    ours = fit_mad(*dates, iterations=1).variates(np.concatenate(dates))[::-1]
    assert np.abs(np.abs(ours) - np.abs(theirs)).max() < 0.02

    # The model sees a sample of the pixels, and has a ridge. Its probability is a function of the chi-square.
    job = DetectJob(images(taizhou), str(tmp_path / "run"), method=Method("irmad", options={"iterations": 1}))
    odds = 1 / (1 / read_raster(detect.run(job, Feedback())["files"]["probability"]).ravel().clip(1e-6, 1 - 1e-6) - 1)
    resolved = (odds > 0.01) & (odds < 100)
    assert np.corrcoef(np.sqrt(odds[resolved]), (theirs**2).sum(0)[resolved])[0, 1] > 0.995
