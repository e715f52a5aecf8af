"""Area and accuracy from a stratified random sample (Olofsson et al. 2014; Stehman 2014)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Floats
from .metrics import ratios

Z95 = 1.96
_DRAWS = 20_000
_JEFFREYS = 0.5

Interval = tuple[float, float]


@dataclass(frozen=True)
class StratifiedSample:
    """`counts[stratum, true, mapped]` are answered points, and `weights` each stratum's share of the area.

    With `mixed`, the strata are another map's, as after the threshold has moved, and each may hold any mapped class.
    """

    weights: Floats
    counts: Array
    mixed: bool = False

    def within(self, counts: Array) -> StratifiedSample:
        """The sample of a part of the area, which holds `counts` of these points. Each stratum shrinks accordingly."""
        weights = self.weights * counts.sum((1, 2)) / self.counts.sum((1, 2))
        return StratifiedSample(weights / (weights.sum() or 1), counts, self.mixed)

    def matrix(self) -> Floats:
        """Shares of the area, by [true, mapped] class."""
        matrix: Floats = np.tensordot(self.weights / self.counts.sum((1, 2)), self.counts, 1)
        return matrix

    def shares(self) -> Floats:
        """Each true class's share of the area."""
        shares: Floats = self.matrix().sum(1)
        return shares

    def standard_errors(self) -> Floats:
        """The standard errors of `shares`. Each stratum needs two points."""
        sizes = self.counts.sum((1, 2))[:, None]
        rates = self.counts.sum(2) / sizes
        errors: Floats = np.sqrt(self.weights**2 @ (rates * (1 - rates) / (sizes - 1)))
        return errors

    def intervals(self) -> dict[str, Interval | None]:
        """95% intervals of two classes' figures, and of the "changed" share.

        The normal (Wald) interval gives zero variance to a large stratum in which no point changed, and is then far
        too narrow. These come from each stratum's Jeffreys posterior instead, with the boundary correction of Brown
        et al. (2001): where a class was never seen in a stratum, the lower limit of its share there is zero.
        """
        mapped = self.counts.sum(1, keepdims=True) / self.counts.sum((1, 2), keepdims=True)
        shapes = (self.counts + _JEFFREYS * (0.5 if self.mixed else mapped))[..., None]
        draws = np.random.default_rng(0).standard_gamma(shapes, (*self.counts.shape, _DRAWS))
        seen = self.counts.any(2)
        ends: dict[str, list[float]] = {}
        for absent in (0, 1):
            possible = draws * (seen | (np.arange(2) != absent))[..., None, None]
            matrices = np.tensordot(self.weights, possible / possible.sum((1, 2), keepdims=True), 1)
            for name, (part, whole) in _ratios(matrices).items():
                defined = whole > 0
                if defined.any():
                    ends.setdefault(name, []).extend(np.quantile(part[defined] / whole[defined], [0.025, 0.975]))
        intervals: dict[str, Interval | None] = {}
        for name, (part, whole) in _ratios(self.matrix()).items():
            values = [*ends[name], float(part / whole)] if whole > 0 else []
            intervals[name] = (float(min(values)), float(max(values))) if values else None
        return intervals


def _ratios(matrix: Array) -> dict[str, tuple[Array, Array]]:
    return {**ratios(matrix), "changed": (matrix[1].sum(0), matrix.sum((0, 1)))}
