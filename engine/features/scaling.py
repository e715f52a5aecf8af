"""Standardise features for a model's first layer."""

from __future__ import annotations

from typing import NamedTuple

from ..arrays import Array

MAGNITUDE_GAIN = 1.5  # the change magnitude is one feature among many, but the most informative


class Scaling(NamedTuple):
    """An affine map from features to a model's inputs. It can be folded into the model's first layer."""

    matrix: Array  # (features, inputs)
    offset: Array  # (inputs,)

    def __call__(self, features: Array) -> Array:
        """(pixels, features) -> (pixels, inputs)."""
        return features @ self.matrix + self.offset
