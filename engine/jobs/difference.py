"""The job that finds where two runs' maps differ."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DifferenceJob:
    """Write the raster `out`, on the grid of the run folder `first`."""

    first: str
    second: str
    out: str
