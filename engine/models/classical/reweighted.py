"""What IR-MAD and ISFA share: both find differences of band combinations that are small where nothing changed."""

from __future__ import annotations

from abc import abstractmethod

import numpy as np

from ...arrays import Array, Floats
from ...features.mad import Mad
from ...features.scene import Scene
from .detector import Detector, same_bands
from .radiometry import root_mean_square

# Each iteration concentrates the weights on fewer pixels, and with many correlated bands the fit degenerates to their
# noise. Few components, few iterations and ridge regularisation prevent that.
_COMPONENTS = 8
_ITERATIONS = 5
RIDGE = 1e-3


class Reweighted(Detector):
    """The root of the chi-square statistic over its degrees of freedom: about 1 where nothing changed."""

    minimum_threshold = 1.0

    @abstractmethod
    def solve(self, before: Floats, after: Floats, iterations: int) -> Mad:
        """Fit the transformation to (channels, pixels) of each date."""

    def learn(self, scene: Scene, before: Floats, after: Floats) -> Floats:
        count = self.method.options.get("components", _COMPONENTS)
        if same_bands(scene):
            first = second = _basis(count, before, after)
        else:
            first, second = _basis(count, before), _basis(count, after)
        variates = self.solve(first @ before, second @ after, self.method.options.get("iterations", _ITERATIONS))
        self.arrays["before.weights"] = (variates.weights[:, : len(first)] @ first).astype(np.float32)
        self.arrays["after.weights"] = (variates.weights[:, len(first) :] @ second).astype(np.float32)
        self.arrays["offset"] = variates.offset.astype(np.float32)
        return self.measure(before, after)

    def measure(self, before: Floats, after: Floats) -> Floats:
        variates = self.arrays["before.weights"] @ before
        variates += self.arrays["after.weights"] @ after
        variates += self.arrays["offset"][:, None]
        return root_mean_square(variates)


def _basis(count: int, *dates: Floats) -> Array:
    """(channels, bands): the bands themselves if they are few, else the dates' strongest principal components."""
    bands = len(dates[0])
    if bands <= count:
        return np.eye(bands)
    vectors = np.linalg.eigh(sum(np.cov(date, bias=True) for date in dates))[1]
    return vectors[:, ::-1][:, :count].T * np.sqrt(count / bands)
