"""Compare stored pixel values with the values that a file or a user states."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Mask
from ..jobs.pixel_values import Span


def within(stored: Array, span: Span) -> Mask:
    """Which values lie in a span, whose ends are rounded as the values were when they were stored."""
    low, high = span.low, span.high
    if stored.dtype.kind == "f":
        with np.errstate(over="ignore"):
            low, high = stored.dtype.type(low), stored.dtype.type(high)
    elif low == high and float(low).is_integer() and np.iinfo(stored.dtype).min <= low <= np.iinfo(stored.dtype).max:
        low = high = stored.dtype.type(low)  # or NumPy 2 would convert every value to a float
    return stored == low if low == high else (stored >= low) & (stored <= high)
