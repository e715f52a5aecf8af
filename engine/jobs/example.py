"""The job that writes the built-in example."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ExampleJob:
    """Write the simulated pair, its samples and its true map into the folder `out`."""

    out: str
