"""The jobs of the panel's history of runs."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DifferenceJob:
    """Write where two maps differ to the raster `out`, on the grid of the run folder `first`."""

    first: str
    second: str
    out: str


@dataclass(frozen=True)
class DeleteJob:
    """Remove a run's outputs, but none of the user's own work."""

    run: str
