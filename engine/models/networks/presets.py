"""A network's sizes, input scaling and training schedule."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace
from typing import Any


@dataclass(frozen=True)
class Schedule:
    """`steps` counts batches, and overrides `epochs`."""

    optimiser: str  # adam, adamw or sgd
    rate: float
    batch: int
    weight_decay: float = 0.0
    epochs: int = 0
    steps: int = 0
    decay: str = "cosine"  # or steps, none, or late: a warm-up, a plateau, and a fall to zero
    augment: bool = False  # balance the classes, and rotate and flip the examples
    # Noise is added only without a teacher, when it has to stand in for all the ground that no sample shows.
    shared_noise: float = 0.0  # the same noise for all pixels of an example, so that it cannot be averaged away
    pixel_noise: float = 0.0

    def length(self, examples: int) -> int:
        return self.steps or self.epochs * -(-examples // self.batch)


COMPACT_SCHEDULE = Schedule(
    "adamw", 5e-3, batch=64, weight_decay=0.05, steps=400, decay="late", augment=True, shared_noise=1.2, pixel_noise=0.5
)


@dataclass(frozen=True)
class Preset:
    sizes: Any  # the network's own dataclass
    schedule: Schedule
    scaling: str = "reduced"  # or all bands, scaled to a common "range" or each to "standard" scores
    every_pixel: bool = True

    def adjusted(self, options: dict[str, Any]) -> Preset:
        """A copy with the user's options, each of which names a field here, in the sizes or in the schedule."""

        def apply(settings: Any) -> Any:
            return replace(settings, **{f.name: options[f.name] for f in fields(settings) if f.name in options})

        schedule = replace(self.schedule, steps=0) if "epochs" in options else self.schedule
        return replace(apply(self), sizes=apply(self.sizes), schedule=apply(schedule))
