"""Time an untrained network on this computer, to tell the user how long a run will take."""

from __future__ import annotations

from collections.abc import Callable
from time import perf_counter

import torch

from ...pairs.block import Block
from ..quick import Quick
from .device import Processor
from .inference import Runner
from .inputs import Inputs
from .layers import Architecture
from .presets import Schedule
from .training import Batch, Trainer

_LONG_ENOUGH = 0.2  # seconds: a shorter call is mostly overhead
_LARGEST_SIDE = 32  # a larger window is timed by a part of it, to spare the time and the memory


def seconds_each(work: Callable[[int], object], most: int) -> float:
    """The time for one example, from calls of `work(count)` with up to `most` examples."""
    work(count := 1)  # the first call also chooses the kernels
    while True:
        count = min(4 * count, most)
        started = perf_counter()
        work(count)
        seconds = perf_counter() - started
        if seconds > _LONG_ENOUGH or count == most:
            return seconds / count


def mapping_seconds(network: Architecture, inputs: Inputs, processor: Processor, side: int) -> float:
    """For one patch or window of this side."""
    runner, part = Runner(network, inputs, processor, half=True), min(side, _LARGEST_SIDE)
    pair = torch.randn(1, 2, part, part, inputs.channels)
    most = max(1, 16 * _LARGEST_SIDE**2 // part**2)
    return (side / part) ** 2 * seconds_each(lambda count: runner.scores(pair.expand(count, -1, -1, -1, -1)), most)


def refining_seconds(quick: Quick, block: Block) -> float:
    """For one pixel: the time that a prepared `quick` takes to refine the scores of a network that it taught."""
    padded = block.mirrored(block.window.grown(quick.halo))

    def refine(_: int) -> None:
        cells = quick.describe(quick.reduce(padded))
        quick.refine(cells.guide[0], cells.guide, cells.window)

    return seconds_each(refine, 1) / block.window.pixels


def step_seconds(
    network: Architecture, inputs: Inputs, processor: Processor, side: int, schedule: Schedule, examples: int
) -> float:
    """For one training step on so many patches or windows of this side."""
    trainer, part = Trainer(network, schedule, 100, processor), min(side, _LARGEST_SIDE)
    pair = torch.randn(examples, 2, part, part, inputs.channels)
    with torch.no_grad():
        ones = torch.ones(examples, *network(pair[:1]).shape[1:-1])
    batch = Batch(pair, ones, ones / ones.numel())
    each = seconds_each(lambda count: trainer.step(Batch(*(tensor[:count] for tensor in batch))), examples)
    return (side / part) ** 2 * examples * each
