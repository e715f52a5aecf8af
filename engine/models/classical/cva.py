"""Change vector analysis (Malila 1980)."""

from ...arrays import Floats
from .detector import Detector
from .radiometry import root_mean_square


class Cva(Detector):
    """The length of the difference of the spectra, in standard deviations a band."""

    least = 0.1

    def measure(self, before: Floats, after: Floats) -> Floats:
        after -= before
        return root_mean_square(after)
