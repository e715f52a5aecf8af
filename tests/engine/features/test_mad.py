import numpy as np
import pytest
from changescope.engine.features.mad import chi_square_tail
from scipy import stats


@pytest.mark.parametrize("freedom", [1, 2, 3, 8, 13, 40])
def test_the_chi_square_tail_is_scipys(freedom):
    values = np.array([0, 0.1, 1, 7, 50, 300, 1e7])
    np.testing.assert_allclose(chi_square_tail(freedom, values), stats.chi2.sf(values, freedom), atol=1e-12)
