"""Jobs that train models and map change."""

from dataclasses import dataclass, field
from typing import Any, Optional

from ..errors import InputError
from ..language import tr
from .assessment import Finishing
from .inputs import Images, Samples

PRESETS = ("compact", "paper")
DEVICES = ("auto", "cpu", "cuda", "mps")


def require_count(name: str, value: Any) -> None:
    if type(value) is not int or value < 1:
        raise InputError(
            tr('{name} cannot be "{value}". Give a whole number from 1 up.').format(name=name, value=value)
        )


@dataclass(frozen=True)
class Method:
    """Which model to train, and how."""

    model: str = "quick"
    preset: str = "compact"
    options: dict[str, Any] = field(default_factory=dict)  # the registry names each model's options
    seed: int = 0

    def __post_init__(self) -> None:
        if not isinstance(self.seed, int) or not 0 <= self.seed < 2**63:
            raise InputError(tr("The seed cannot be {value}. Give a whole number from 0 up.").format(value=self.seed))


@dataclass(frozen=True)
class Resources:
    """The hardware that a job may use. It does not affect the map, apart from rounding."""

    device: str = "auto"
    memory_mb: int = 1024
    threads: Optional[int] = None  # None for every core
    scheduler: str = ""  # the address of a dask.distributed cluster

    def __post_init__(self) -> None:
        for name, value in (("memory_mb", self.memory_mb), ("threads", self.threads)):
            if value is not None:
                require_count(name, value)


@dataclass(frozen=True)
class DetectJob:
    """Train a model on one pair, and map its change into the folder `out`."""

    images: Images
    out: str
    samples: tuple[Samples, ...] = ()
    method: Method = Method()
    finishing: Finishing = Finishing()
    resources: Resources = Resources()
    cascade: bool = False  # run the network only where `quick` is uncertain
    explain: bool = False  # also write a network's attention and feature maps
    every_fold: bool = False  # cross-validate a network on all folds, which multiplies its training time


@dataclass(frozen=True)
class ApplyJob:
    """Map another pair with a saved model."""

    model_file: str
    images: Images
    out: str
    finishing: Finishing = Finishing()
    resources: Resources = Resources()


@dataclass(frozen=True)
class CompareJob:
    """Run `detection` once for each model, on the same samples and folds, in folders under its `out`."""

    detection: DetectJob
    models: tuple[str, ...]


@dataclass(frozen=True)
class SuggestJob:
    """Write the points of a run that are most worth labelling next, best first."""

    run: str
    out: str
    count: int = 10


@dataclass(frozen=True)
class TilesJob:
    """Some tiles of a run, for another process. `order` describes the run, and each tile is a window's numbers."""

    order: str
    tiles: tuple[tuple[int, ...], ...]
