"""The training loop of all four networks."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple, Protocol

import numpy as np
import torch
from torch import Tensor

from ...arrays import Mask
from ..quick import Quick
from .device import Processor
from .layers import Architecture
from .presets import Schedule


class Batch(NamedTuple):
    pair: Tensor  # (examples, 2 dates, rows, columns, channels)
    changed: Tensor  # the probability, for each pixel that the network classifies
    weight: Tensor  # likewise; 0 where there is no label; sums to 1


class Examples(Protocol):
    """The training set: labelled pixels, cut into the patches or windows that a network takes."""

    def __len__(self) -> int:
        """The number of examples in an epoch."""

    def batches(self, used: Mask, rng: np.random.Generator, teacher: Quick | None = None) -> Iterator[Batch]:
        """An endless stream of batches from the labels that the mask `used` selects, and from a teacher's."""


def rate_factor(decay: str, step: int, steps: int) -> float:
    """The learning rate at `step`, as a share of the schedule's peak rate."""
    done = step / steps
    if decay == "cosine":
        return (1 + math.cos(math.pi * done)) / 2
    if decay == "steps":
        return 0.1 ** ((done >= 0.35) + (done >= 0.7))
    if decay == "late":
        return min((step + 1) / (0.05 * steps), 1.0, (1 - done) / 0.4)
    return 1.0


class Trainer:
    """Takes a network through its schedule, one batch at a time."""

    def __init__(self, network: Architecture, schedule: Schedule, steps: int, processor: Processor) -> None:
        self.network, self.schedule, self.steps, self.processor = network, schedule, steps, processor
        self.done = 0
        self._device: torch.device | None = None
        self._scaler: torch.amp.GradScaler | None = None
        parameters, rate, decay = network.parameters(), schedule.rate, schedule.weight_decay
        self.optimiser: torch.optim.Optimizer
        if schedule.optimiser == "sgd":
            self.optimiser = torch.optim.SGD(parameters, rate, momentum=0.9, weight_decay=decay, foreach=True)
        else:
            kind = torch.optim.AdamW if schedule.optimiser == "adamw" else torch.optim.Adam
            self.optimiser = kind(parameters, rate, weight_decay=decay, foreach=True)

    def step(self, batch: Batch) -> float:
        """Learn from one batch, and return its loss."""
        for group in self.optimiser.param_groups:
            group["lr"] = self.schedule.rate * rate_factor(self.schedule.decay, self.done, self.steps)
        loss = self.processor.attempt("training", len(batch.pair), lambda on, size: self._learn(batch, on, size))
        self.done += 1
        return loss

    def _learn(self, batch: Batch, device: torch.device, size: int) -> float:
        """Accumulate gradients over parts of `size` examples, so that a small GPU follows the same schedule."""
        self.optimiser.zero_grad()
        if device != self._device:
            self._move(device)
        half = self.processor.half if device.type == "cuda" else None
        total = torch.zeros((), device=device)
        for part in zip(*(tensor.split(size) for tensor in batch)):
            with torch.autocast("cuda" if half else "cpu", half, enabled=half is not None):
                loss = self.network.loss(*(tensor.to(device) for tensor in part))
            (self._scaler.scale(loss) if self._scaler else loss).backward()
            total += loss.detach()
        if self._scaler:
            self._scaler.step(self.optimiser)
            self._scaler.update()
        else:
            self.optimiser.step()
        return total.item()

    def _move(self, device: torch.device) -> None:
        self._device = None  # memory may run out halfway
        self.network.to(device)
        self.optimiser.load_state_dict(
            self.optimiser.state_dict()
        )  # moves the optimiser's state to the weights' device
        self._device, self._scaler = device, None
        if device.type == "cuda" and self.processor.half == torch.float16:
            self._scaler = getattr(torch.amp, "GradScaler", torch.cuda.amp.GradScaler)()
