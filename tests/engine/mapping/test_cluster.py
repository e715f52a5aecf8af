import numpy as np
import pytest
from changescope.engine import InputError, apply, detect
from clusters import local_cluster
from synthetic import read_raster, tiny_pair


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_makes_the_local_map(tmp_path):
    pair = tiny_pair(tmp_path, size=480)
    local = detect(pair.before, pair.after, pair.samples, out=tmp_path / "local", memory_mb=1)
    with local_cluster(tmp_path) as (address, workers):
        killed_at = []

        def kill_one(event):
            if event.get("stage") == "Mapping change" and event["fraction"] > 0 and not killed_at:
                killed_at.append(event["fraction"])
                workers[0].kill()

        settings = {"scheduler": address, "memory_mb": 1}
        trained = detect(pair.before, pair.after, pair.samples, out=tmp_path / "a", progress=kill_one, **settings)
        applied = apply(local.files["model"], pair.before, pair.after, out=tmp_path / "b", **settings)
    assert killed_at[0] < 1
    for result in (trained, applied):
        np.testing.assert_allclose(*(read_raster(run.files["probability"]) for run in (result, local)), atol=1e-3)


def test_an_address_that_is_none_is_named_before_any_work(tmp_path):
    pair = tiny_pair(tmp_path)
    with pytest.raises(InputError, match=r"No scheduler answers at tcp://127\.0\.0\.1:port"):
        detect(pair.before, pair.after, pair.samples, out=tmp_path / "out", scheduler="tcp://127.0.0.1:port")
    assert not (tmp_path / "out").exists()
