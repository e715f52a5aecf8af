"""Names for the array types that pass between the stages."""

from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
    Floats = NDArray[np.floating[Any]]
    Integers = NDArray[np.integer[Any]]
    Mask = NDArray[np.bool_]
else:  # NumPy 1.20, which many builds of QGIS ship, has no generic array types
    Array = Floats = Integers = Mask = np.ndarray
