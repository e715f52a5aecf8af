"""Describe each pixel by its reduced planes, their surroundings and their texture."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..rasters.block import Block
from .blur import blur, crop, radius
from .reduction import Reduction

_SCALES = (1.2, 3.0)
HALO = radius(max(_SCALES))


def describe(reduction: Reduction, components: Block) -> Array:
    """(features, rows, columns) of a block less `HALO`."""
    planes = np.concatenate(reduction.planes(components))
    return np.concatenate([crop(planes, HALO), *(blur(planes, sigma, HALO) for sigma in _SCALES)])
