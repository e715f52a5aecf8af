"""Iteratively reweighted multivariate alteration detection (Nielsen 2007)."""

from ...arrays import Floats
from ...features.mad import Mad, fit_mad
from .reweighted import RIDGE, Reweighted


class Irmad(Reweighted):
    """Differences of canonical variates. Each date has its own combinations, so their bands may differ."""

    needs_same_bands = False

    def solve(self, before: Floats, after: Floats, iterations: int) -> Mad:
        return fit_mad(before, after, iterations, RIDGE)
