"""Accuracy metrics of a two-class confusion matrix."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..runfolder.schema import Accuracy, Figure

USUAL: tuple[Figure, ...] = ("overall", "kappa", "precision", "recall", "f1", "iou")
EVERY: tuple[Figure, ...] = (*USUAL, "users_unchanged", "producers_unchanged")


def ratios(matrix: Any) -> dict[str, tuple[Any, Any]]:
    """Each figure's numerator and denominator, from `matrix[true][mapped]`. Its cells may be arrays."""
    (rejections, false_alarms), (misses, hits) = matrix
    by_chance = (hits + false_alarms) * (false_alarms + rejections) + (hits + misses) * (misses + rejections)
    return {
        "overall": (hits + rejections, hits + rejections + misses + false_alarms),
        "kappa": (2 * (hits * rejections - misses * false_alarms), by_chance),
        "precision": (hits, hits + false_alarms),
        "recall": (hits, hits + misses),
        "f1": (2 * hits, 2 * hits + misses + false_alarms),
        "iou": (hits, hits + misses + false_alarms),
        "users_unchanged": (rejections, rejections + misses),
        "producers_unchanged": (rejections, rejections + false_alarms),
    }


@dataclass(frozen=True)
class Confusion:
    """Pixels, or shares of area, by their true and their mapped class. Confusions add up."""

    rejections: float = 0  # true negatives
    false_alarms: float = 0  # false positives, or commission errors
    misses: float = 0  # false negatives, or omission errors
    hits: float = 0  # true positives

    @classmethod
    def of(cls, truth: Array, mapped: Array) -> Confusion:
        """Count two arrays of the same shape, in which True or 1 means changed."""
        truth, mapped = np.asarray(truth, bool), np.asarray(mapped, bool)
        hits = int(np.count_nonzero(truth & mapped))
        misses, false_alarms = int(np.count_nonzero(truth)) - hits, int(np.count_nonzero(mapped)) - hits
        return cls(truth.size - hits - misses - false_alarms, false_alarms, misses, hits)

    def __add__(self, other: Confusion) -> Confusion:
        return Confusion(
            self.rejections + other.rejections,
            self.false_alarms + other.false_alarms,
            self.misses + other.misses,
            self.hits + other.hits,
        )

    @property
    def total(self) -> float:
        return self.rejections + self.false_alarms + self.misses + self.hits

    def figures(self, names: Iterable[Figure] = USUAL) -> Accuracy:
        """Fractions of 1, or None where one is undefined, such as the precision of a map without change.

        `matrix[true][mapped]` has unchanged first.
        """
        matrix = [[self.rejections, self.false_alarms], [self.misses, self.hits]]
        parts = ratios(matrix)
        values: Accuracy = {}
        for name in names:
            part, whole = parts[name]
            values[name] = part / whole if whole > 0 else None
        return {**values, "matrix": matrix}
