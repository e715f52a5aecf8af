import numpy as np
import pytest
from changescope.engine.commands import difference
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.history import DifferenceJob
from finished import PIXEL_HA, finished_run
from synthetic import TRANSFORM, read_raster


def compared(tmp_path, second, columns_east=0):
    first = finished_run(tmp_path / "a", np.tile([0, 1, 1, 1, 0, -1], (4, 1)))
    transform = (TRANSFORM[0] + 10 * columns_east, *TRANSFORM[1:])
    other = finished_run(tmp_path / "b", np.tile(second, (4, 1)), transform=transform)
    return difference.run(DifferenceJob(str(first), str(other), str(tmp_path / "d.tif")), Feedback())


def test_each_pixel_says_which_map_has_change_there(tmp_path):
    outcome = compared(tmp_path, [0, 1, 0, 0, 1, 1])
    assert read_raster(outcome["path"]).tolist() == [[0, 1, 2, 2, 3, 255]] * 4
    assert outcome["hectares"] == pytest.approx(np.array([4, 4, 8, 4]) * PIXEL_HA, rel=1e-4)


def test_maps_of_different_extents_are_compared_where_they_overlap(tmp_path):
    assert read_raster(compared(tmp_path, [1, 0, 1, 0], 2)["path"]).tolist() == [[255, 255, 1, 2, 3, 255]] * 4


def test_maps_of_different_places_are_refused(tmp_path):
    with pytest.raises(InputError, match="no ground in common"):
        compared(tmp_path, [1, 0, 1, 0], 50)
    assert not (tmp_path / "d.tif").exists()
