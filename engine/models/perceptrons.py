"""Many small perceptrons, trained side by side in numpy.

They train in less time than torch takes to import, and so the default model needs nothing installed.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, replace
from functools import lru_cache

import numpy as np

from ..arrays import Array, Floats
from .calibration import sigmoid

_HIDDEN = 32
_BATCH = 128
_REPORTS = 30
_RATE = 1e-2
_DECAY = 1e-2
_NOISE_POOL = 1 << 18
_UNITS_IN_CACHE = 1 << 16


@dataclass(frozen=True)
class SamplingWeights:
    """How often one perceptron draws each pixel as a negative example, and as a positive one."""

    no: Array
    yes: Array


@dataclass(frozen=True)
class Recipe:
    """How long to train, and how to augment the batches."""

    steps: int = 150
    noise: float = 0.9  # added to the features, which have about unit variance: a few polygons show little of a class
    # Samples lie inside patches, so wide context would look more reliable than it is at a patch's edge. From this
    # input on, a third of the pixels therefore have their inputs averaged with those of a pixel of the other class.
    first_wide_input: int | None = None


@dataclass(frozen=True)
class Perceptrons:
    """Each has one hidden layer and gives one logit. The first axis of every array counts them."""

    hidden: Array  # (members, features, units)
    hidden_bias: Array  # (members, 1, units)
    output: Array  # (members, units, 1)
    output_bias: Array  # (members, 1, 1)

    @property
    def arrays(self) -> list[Array]:
        return [getattr(self, field.name) for field in fields(self)]

    def members(self, which: slice) -> Perceptrons:
        return Perceptrons(*(array[which] for array in self.arrays))

    def shifted(self, offset: float) -> Perceptrons:
        """The same ensemble, with `offset` added to its logits."""
        return replace(self, output_bias=self.output_bias + np.float32(offset))

    def with_input_scaling(self, matrix: Array, offset: Array) -> Perceptrons:
        """Fold an affine input scaling into the first layer's weights."""
        return Perceptrons(
            matrix @ self.hidden, self.hidden_bias + offset[None] @ self.hidden, self.output, self.output_bias
        )

    def logits(self, features: Array) -> Floats:
        """The members' mean logit: (features, ...) -> (...)."""
        return self.logits_in_cells(features[None, None], features[:0])[0, 0]

    def logits_in_cells(self, own: Array, shared: Array) -> Floats:
        """As `logits`, for the features of `Cells`: (side, side, features, ...) -> (side, side, ...)."""
        side, _, count, *shape = own.shape
        cells = int(np.prod(shape))
        places, shared = own.reshape(side * side, count, cells), shared.reshape(len(shared), cells)
        hidden = np.concatenate(list(self.hidden), 1).T
        from_own, from_shared = np.ascontiguousarray(hidden[:, :count]), -hidden[:, count:]
        bias, output = -self.hidden_bias.reshape(-1, 1), self.output.ravel() / len(self.output)
        logits = np.empty((len(places), cells), np.float32)
        run = _UNITS_IN_CACHE // len(hidden)
        for part in (slice(start, start + run) for start in range(0, cells, run)):
            # max(x + b, 0) = max(x, -b) + b, which saves a pass over the hidden layer.
            floor = from_shared @ shared[:, part]
            floor += bias
            for pixels, found in zip(places, logits):
                units = from_own @ pixels[:, part]
                np.matmul(output, np.maximum(units, floor, out=units), out=found[part])
            logits[:, part] += self.output_bias.mean() - output @ floor
        return logits.reshape(side, side, *shape)

    def gradients(self, batch: Array, targets: Array) -> tuple[Array, list[Array]]:
        """The logits of (members, pixels, features), and each member's gradient of its mean cross-entropy."""
        units = batch @ self.hidden
        units += self.hidden_bias
        np.maximum(units, 0, out=units)
        logits = np.add(units @ self.output, self.output_bias, dtype=np.float32)
        errors = (sigmoid(logits) - targets[:, None]) / len(targets)
        back = errors * self.output.transpose(0, 2, 1)
        back *= units > 0
        return logits[..., 0], [
            batch.transpose(0, 2, 1) @ back,
            np.ones((1, len(targets)), np.float32) @ back,
            units.transpose(0, 2, 1) @ errors,
            errors.sum(1, keepdims=True),
        ]

    def save(self, prefix: str) -> dict[str, Array]:
        return {f"{prefix}.{field.name}": getattr(self, field.name) for field in fields(self)}

    @classmethod
    def load(cls, arrays: dict[str, Array], prefix: str) -> Perceptrons:
        return cls(*(arrays[f"{prefix}.{field.name}"] for field in fields(cls)))


def train(
    features: Array,
    samplings: Sequence[SamplingWeights],
    seed: int,
    report: Callable[[float, float], None] | None = None,
    recipe: Recipe | None = None,
    streams: Sequence[int] = (),
) -> Perceptrons:
    """Train one perceptron for each sampling on `features` (pixels, features), by AdamW on balanced, noisy batches.

    A member's result depends only on its own sampling and its stream of random numbers, which is its index unless
    `streams` names another. `report` gets the share done and the loss.
    """
    recipe = recipe or Recipe()
    steps, wide = recipe.steps, recipe.first_wide_input
    randoms = [np.random.default_rng([seed, stream]) for stream in streams or range(len(samplings))]
    weights, model = _in_one_array(_untrained(randoms, features.shape[1]))
    draws = np.stack([_draw(rng, sampling, steps) for rng, sampling in zip(randoms, samplings)], 1)
    targets = np.repeat(np.array([0, 1], np.float32), _BATCH // 2)
    # Fresh noise for each batch would take longer than all the rest, so batches take runs from one pool.
    size = _BATCH * features.shape[1]
    pool = np.float32(recipe.noise) * _noise(seed, _NOISE_POOL + size)
    starts = np.stack([rng.integers(_NOISE_POOL, size=steps) for rng in randoms], 1).tolist()
    mean, square = np.zeros((2, len(weights)), np.float32)
    recent = []
    for step in range(steps):
        batch = features.take(draws[step], 0)
        if wide is not None:
            halves = batch.reshape(len(batch), 2, _BATCH // 2, -1)[:, :, step % 3 :: 3, wide:]
            halves[:] = 0.5 * (halves[:, :1] + halves[:, 1:])
        for member, start in zip(batch, starts[step]):
            member += pool[start : start + size].reshape(member.shape)
        logits, gradients = model.gradients(batch, targets)
        gradient = np.concatenate([part.ravel() for part in gradients])
        rate = _RATE * min(1.0, 2 * (1 - step / steps))
        mean += 0.1 * (gradient - mean)
        square += 0.01 * (gradient * gradient - square)
        weights *= 1 - rate * _DECAY
        weights -= rate * (1 - 0.99 ** (step + 1)) ** 0.5 / (1 - 0.9 ** (step + 1)) * mean / (np.sqrt(square) + 1e-8)
        recent.append(logits[0])
        if report and (step + 1) * _REPORTS // steps > step * _REPORTS // steps:
            report((step + 1) / steps, float((np.logaddexp(0, recent) - recent * targets).mean()))
            recent = []
    return model


@lru_cache(maxsize=1)
def _noise(seed: int, count: int) -> Array:
    return np.random.default_rng(seed).standard_normal(count, np.float32)


def _in_one_array(model: Perceptrons) -> tuple[Array, Perceptrons]:
    """All weights in one array, which the optimiser updates at once, and the model as views of it."""
    weights = np.concatenate([array.ravel() for array in model.arrays])
    parts = np.split(weights, np.cumsum([array.size for array in model.arrays])[:-1])
    return weights, Perceptrons(*(part.reshape(array.shape) for part, array in zip(parts, model.arrays)))


def _untrained(streams: Sequence[np.random.Generator], features: int) -> Perceptrons:
    def weights(inputs: int, outputs: int) -> Array:
        return np.array([rng.uniform(-1, 1, (inputs, outputs)) / inputs**0.5 for rng in streams], np.float32)

    biases = [np.zeros((len(streams), 1, size), np.float32) for size in (_HIDDEN, 1)]
    return Perceptrons(weights(features, _HIDDEN), biases[0], weights(_HIDDEN, 1), biases[1])


def _draw(rng: np.random.Generator, sampling: SamplingWeights, steps: int) -> Array:
    """(steps, batch): pixel indices, the "no" half first. Systematic sampling gives each pixel its share closely."""
    count, halves = steps * _BATCH // 2, []
    for weights in (sampling.no, sampling.yes):
        totals = np.cumsum(weights, dtype=np.float64)
        pixels = np.searchsorted(totals, (np.arange(count) + 0.5) * totals[-1] / count)
        halves.append(pixels[rng.permutation(count)].reshape(steps, -1))
    return np.concatenate(halves, 1)
