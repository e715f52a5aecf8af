"""Jobs that threshold a map and assess its accuracy."""

from dataclasses import dataclass
from typing import Optional

from .inputs import Samples


@dataclass(frozen=True)
class Finishing:
    """How probabilities become the change map, and what else is made from it."""

    threshold: Optional[float] = None  # None for the model's own
    min_area_ha: float = 0.0  # the minimum mapping unit
    polygons: bool = False
    zones: str = ""  # a polygon file, for a table of changed area per zone
    zone_field: str = ""


@dataclass(frozen=True)
class FinishJob:
    """Make a run's change map again from its probabilities, without training."""

    run: str
    finishing: Finishing = Finishing()
    carry_over: str = ""  # a run's polygon file, whose edits are applied to the new polygons
    unsaved_copy: str = ""  # a copy of that file with the edits that QGIS has not saved yet


@dataclass(frozen=True)
class CheckpointsJob:
    """Draw a stratified random sample of a map, for the user to verify."""

    run: str  # or any change raster
    out: str
    count: Optional[int] = None  # None for the size that reaches `precision`
    precision: float = 0.2  # half the 95% interval, as a share of the changed area
    seed: int = 0
    map_changed: tuple[str, ...] = ()  # the values of each class, in a map that was made elsewhere
    map_unchanged: tuple[str, ...] = ()
    reuse: tuple[str, ...] = ()  # earlier check point files. The first one's seed is used, if it records one.


@dataclass(frozen=True)
class AssessJob:
    """Measure a run folder, or any change map, against check points or a reference."""

    map: str
    reference: Samples
    out: str
    map_changed: tuple[str, ...] = ()  # the values of each class, in a map that was made elsewhere
    map_unchanged: tuple[str, ...] = ()
