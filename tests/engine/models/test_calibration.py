import numpy as np
import pytest
from changescope.engine.models.calibration import changed_share


@pytest.mark.parametrize("share", [0.02, 0.1, 0.4, 0.8])
def test_the_changed_share_of_two_gaussians_is_found(share):
    random = np.random.default_rng(0)
    values = random.normal(size=50_000) + np.where(np.arange(50_000) < share * 50_000, 1.5, -1.5)
    # For unit Gaussians at -1.5 and 1.5, the log likelihood ratio is 3 x.
    assert changed_share(3 * values) == pytest.approx(share, abs=0.005)
