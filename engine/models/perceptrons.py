"""Many small perceptrons, trained side by side in numpy.

They train in less time than torch takes to import, and so the default model needs nothing installed.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields

import numpy as np

from ..arrays import Array, Floats
from .calibration import sigmoid

_HIDDEN = 32
_STEPS = 150
_BATCH = 128
_NOISE = 0.9  # added to the features, which have about unit variance: a few polygons show little of a class
_RATE = 1e-2
_DECAY = 1e-2
_NOISE_POOL = 1 << 18
_PIXELS_IN_CACHE = 1024


@dataclass(frozen=True)
class SamplingWeights:
    """How often one perceptron draws each pixel as a negative example, and as a positive one."""

    no: Array
    yes: Array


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

    @classmethod
    def joined(cls, parts: Sequence[Perceptrons]) -> Perceptrons:
        return cls(*(np.concatenate(arrays) for arrays in zip(*(part.arrays for part in parts))))

    def with_input_scaling(self, matrix: Array, offset: Array) -> Perceptrons:
        """Fold an affine input scaling into the first layer's weights."""
        return Perceptrons(
            matrix @ self.hidden, self.hidden_bias + offset[None] @ self.hidden, self.output, self.output_bias
        )

    def logits(self, features: Array) -> Floats:
        """The members' mean logit: (features, ...) -> (...)."""
        pixels = features.reshape(len(features), features[0].size)
        hidden = np.concatenate(list(self.hidden), 1).T
        # max(x + b, 0) = max(x, -b) + b, which saves a pass over the hidden layer.
        floor, output = -self.hidden_bias.reshape(-1, 1), self.output.ravel() / len(self.output)
        logits = np.empty(pixels.shape[1], np.float32)
        for start in range(0, len(logits), _PIXELS_IN_CACHE):
            units = hidden @ pixels[:, start : start + _PIXELS_IN_CACHE]
            logits[start : start + _PIXELS_IN_CACHE] = output @ np.maximum(units, floor, out=units)
        logits += self.output_bias.mean() - output @ floor[:, 0]
        return logits.reshape(features.shape[1:])

    def gradients(self, batch: Array, targets: Array) -> tuple[float, list[Array]]:
        """The mean cross-entropy on (members, pixels, features), and each member's gradient of its own."""
        units = np.maximum(batch @ self.hidden + self.hidden_bias, 0)
        logits = units @ self.output + self.output_bias
        errors = (sigmoid(logits) - targets[:, None]) / len(targets)
        back = errors * self.output.transpose(0, 2, 1)
        back *= units > 0
        loss = float((np.logaddexp(0, logits) - logits * targets[:, None]).mean())
        return loss, [
            batch.transpose(0, 2, 1) @ back,
            back.sum(1, keepdims=True),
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
) -> Perceptrons:
    """Train one perceptron for each sampling on `features` (pixels, features), by AdamW on balanced, noisy batches.

    A member's result does not depend on the samplings after it. `report` gets the share done and the loss.
    """
    streams = [np.random.default_rng([seed, member]) for member in range(len(samplings))]
    model = _untrained(streams, features.shape[1])
    draws = np.stack([_draw(random, sampling) for random, sampling in zip(streams, samplings)], 1)
    targets = np.repeat(np.array([0, 1], np.float32), _BATCH // 2)
    # Fresh noise for each batch would take longer than all the rest, so batches take runs from one pool.
    size = _BATCH * features.shape[1]
    pool = _NOISE * np.random.default_rng(seed).standard_normal(_NOISE_POOL + size, np.float32)
    starts = np.stack([random.integers(_NOISE_POOL, size=_STEPS) for random in streams], 1)
    moments = [(np.zeros_like(array), np.zeros_like(array)) for array in model.arrays]
    losses = []
    for step in range(_STEPS):
        batch = features[draws[step]]
        for member, start in zip(batch, starts[step]):
            member += pool[start : start + size].reshape(member.shape)
        loss, gradients = model.gradients(batch, targets)
        rate = _RATE * min(1.0, 2 * (1 - step / _STEPS))
        for array, gradient, (mean, square) in zip(model.arrays, gradients, moments):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient * gradient - square)
            array *= 1 - rate * _DECAY
            array -= rate / (1 - 0.9 ** (step + 1)) * mean / (np.sqrt(square / (1 - 0.99 ** (step + 1))) + 1e-8)
        losses.append(loss)
        if report and step % 5 == 4:
            report((step + 1) / _STEPS, sum(losses[-5:]) / 5)
    return model


def _untrained(streams: Sequence[np.random.Generator], features: int) -> Perceptrons:
    def weights(inputs: int, outputs: int) -> Array:
        return np.array([random.uniform(-1, 1, (inputs, outputs)) / inputs**0.5 for random in streams], np.float32)

    biases = [np.zeros((len(streams), 1, size), np.float32) for size in (_HIDDEN, 1)]
    return Perceptrons(weights(features, _HIDDEN), biases[0], weights(_HIDDEN, 1), biases[1])


def _draw(random: np.random.Generator, sampling: SamplingWeights) -> Array:
    """(steps, batch): pixel indices, the "no" half first."""
    halves = [random.choice(len(p), (_STEPS, _BATCH // 2), p=p / p.sum()) for p in (sampling.no, sampling.yes)]
    return np.concatenate(halves, 1)
