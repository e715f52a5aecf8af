"""The spectral angle between the dates (Kruse et al. 1993)."""

import numpy as np

from ...arrays import Floats
from ...errors import InputError
from ...features.scene import Scene
from ...language import tr
from .detector import Detector
from .radiometry import root_mean_square


class Sam(Detector):
    """The angle in radians, after the later date is radiometrically normalised to the earlier one."""

    minimum_threshold = 0.02
    takes_ratios = False  # an angle already ignores a common factor

    def learn(self, scene: Scene, before: Floats, after: Floats) -> Floats:
        if len(before) < 2:
            raise InputError(tr('The model sam needs two bands or more, but these images have one. Choose "cva".'))
        return self.measure(before, after)

    def measure(self, before: Floats, after: Floats) -> Floats:
        centre, gain = self.arrays["before"][:, :, None]
        for date in (before, after):
            date /= gain
            date += centre
            date /= np.maximum(root_mean_square(date), 1e-15)
        # From the chord, as the arc cosine of a product loses small angles to rounding.
        after -= before
        return 2 * np.arcsin(np.minimum(root_mean_square(after) / 2, 1))
