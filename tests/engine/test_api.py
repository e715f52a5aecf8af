import inspect

import numpy as np
import pytest
from changescope.engine import InputError, apply, detect
from synthetic import tiny_pair


def test_numbers_lists_and_none_mean_what_their_texts_and_defaults_do(tmp_path):
    pair = tiny_pair(tmp_path, size=48)
    given = {"before_bands": [1, 2, 4], "after_bands": np.array([1, 2, 4]), "threshold": np.float32(0.75)}
    given |= {"seed": np.int64(3), "threads": np.int64(1), "min_area_ha": None, "before_mask": None}
    given |= {"changed": np.array(["changed"]), "unchanged": None}
    job = detect(pair.before, pair.after, pair.samples, model="cva", out=tmp_path / "run", **given).report["job"]
    assert (job["images"]["before_bands"], job["images"]["after_bands"]) == ("1,2,4", "1,2,4")
    assert (job["finishing"]["threshold"], job["finishing"]["min_area_ha"], job["method"]["seed"]) == (0.75, 0, 3)
    assert (job["samples"][0]["changed"], job["samples"][0]["unchanged"]) == (["changed"], [])


def test_a_seed_must_be_whole(tmp_path):
    with pytest.raises(InputError, match="The seed cannot be"):
        detect("before.tif", "after.tif", model="cva", out=tmp_path, seed=1.5)


def test_none_selects_the_default_of_every_setting(tmp_path):
    pair = tiny_pair(tmp_path, size=48)
    names = list(inspect.signature(apply).parameters)[4:]
    plain = detect(pair.before, pair.after, model="cva", out=tmp_path / "run").report["job"]
    run = detect(pair.before, pair.after, model="cva", out=tmp_path / "run", **dict.fromkeys(names))
    assert run.report["job"] == plain
    again = apply(run.files["model"], pair.before, pair.after, out=tmp_path / "again", **dict.fromkeys(names))
    assert all(again.report["job"][part] == plain[part] for part in ("images", "finishing", "resources"))
    assert (plain["images"]["align"], plain["resources"]["memory_mb"]) == (True, 1024)
