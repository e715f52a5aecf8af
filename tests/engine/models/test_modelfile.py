import io
import json
import zipfile

import numpy as np
import pytest
from changescope.engine import InputError, apply, detect
from synthetic import tiny_pair


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"))


@pytest.fixture(scope="module")
def model(pair, tmp_path_factory):
    return detect(pair.before, pair.after, pair.samples, out=tmp_path_factory.mktemp("run")).files["model"]


def rewritten(model, path, name, change):
    with zipfile.ZipFile(model) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
        for member in source.namelist():
            content = change(source.read(member)) if member == name else source.read(member)
            if content is not None:
                target.writestr(member, content)


def npy(array):
    stream = io.BytesIO()
    np.save(stream, array)
    return stream.getvalue()


WEIGHTS = "model/perceptrons.hidden.npy"
FAULTS = {
    "newer": ("model.json", lambda text: json.dumps(json.loads(text) | {"format": 99}), "newer ChangeScope"),
    "not json": ("model.json", lambda _: b"<html>", "damaged"),
    "array missing": (WEIGHTS, lambda _: None, "damaged"),
    "array cut short": (WEIGHTS, lambda content: content[:-40], "damaged"),
    "array of another shape": (WEIGHTS, lambda _: npy(np.ones((4, 3, 32), "f4")), "damaged"),
    "array of NaN": (WEIGHTS, lambda content: npy(np.load(io.BytesIO(content)) * np.nan), "damaged"),
    "array of objects": (WEIGHTS, lambda _: npy(np.array([{}], object)), "damaged"),
    "impossible scale": ("model/features.pyramid.scales.npy", lambda _: npy(np.array([1.2, 1e9])), "damaged"),
    "impossible smoothing": ("model/diffusion.steps.npy", lambda _: npy(np.array([1, 10**6])), "damaged"),
    "anchors that do not fit": (
        "model/anchors.colours.npy",
        lambda content: npy(np.load(io.BytesIO(content))[:, :2].copy()),
        "damaged",
    ),
    "too large": (WEIGHTS, lambda _: bytes(513 << 20), "more than 512 MB"),
}


@pytest.mark.slow
@pytest.mark.parametrize("fault", [*FAULTS, "truncated", "missing"])
def test_a_bad_model_file_is_named_and_the_earlier_map_stays(fault, model, pair, tmp_path):
    bad, out = tmp_path / "bad.changescope", tmp_path / "out"
    apply(model, pair.before, pair.after, out=out)
    earlier = {file.name: file.read_bytes() for file in out.iterdir()}
    message = {"truncated": "damaged", "missing": "does not exist"}.get(fault) or FAULTS[fault][2]
    if fault == "truncated":
        bad.write_bytes(model.read_bytes()[:5000])
    elif fault in FAULTS:
        rewritten(model, bad, *FAULTS[fault][:2])
    with pytest.raises(InputError, match=f"bad.changescope .*{message}"):
        apply(bad, pair.before, pair.after, out=out)
    assert {file.name: file.read_bytes() for file in out.iterdir()} == earlier
