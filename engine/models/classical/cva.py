"""Change vector analysis (Malila 1980)."""

from ...arrays import Floats
from .detector import Detector
from .radiometry import root_mean_square


class Cva(Detector):
    """The magnitude of the change vector: the root mean square of the standardised bands' differences."""

    minimum_threshold = 0.1

    def measure(self, before: Floats, after: Floats) -> Floats:
        after -= before
        return root_mean_square(after)
