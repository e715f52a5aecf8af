"""The feature set "context": each pixel's principal components, their Gaussian averages, and local texture."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..pairs.block import Block
from .blur import blur, crop, radius
from .reduction import Reduction
from .scaling import Scaling

_TEXTURES = 5
_MAGNITUDE_GAIN = 1.5  # the change magnitude is one feature among many, but the most informative
_TEXTURE_GAIN = 0.6  # with more weight on texture, speckle is mapped as change
_WIDEST_SCALE = 64


@dataclass(frozen=True)
class Context:
    """`scales` are the standard deviations of the blurs, in pixels. Texture below `variance_floor` is noise."""

    name: ClassVar[str] = "context"
    scales: tuple[float, ...] = (1.2, 3.0)
    variance_floor: float = 0.003

    def __post_init__(self) -> None:
        if not all(0 < scale <= _WIDEST_SCALE for scale in (*self.scales, self.variance_floor)):
            raise ValueError(self)

    @property
    def halo(self) -> int:
        """The pixels of context needed on each side. The gradients take one."""
        return radius(max(self.scales)) + 1

    @property
    def levels(self) -> int:
        """The pixel itself, and each scale."""
        return 1 + len(self.scales)

    def describe(self, reduction: Reduction, components: Block, step: int = 1) -> Array:
        """Features (features, rows, columns) of every step-th pixel of a block less the halo.

        They begin with the components of both dates, at the pixel and at each scale; then the IR-MAD magnitude,
        likewise; then, for each scale, the size of each whitened difference, and texture.
        """
        planes = reduction.planes(components)
        split, dates, sizes = len(planes.before), reduction.difference.shape[1], len(planes.difference)
        shape = crop(components.valid, self.halo, step).shape
        features = np.empty((self.levels * (dates + 1) + len(self.scales) * (sizes + _TEXTURES), *shape), np.float32)
        colours, magnitudes, others = np.split(features, [self.levels * dates, self.levels * (dates + 1)])
        colours, others = colours.reshape(self.levels, -1, *shape), others.reshape(len(self.scales), -1, *shape)
        colours[0, :split], colours[0, split:] = (
            crop(planes.before, self.halo, step),
            crop(planes.after, self.halo, step),
        )
        magnitudes[0] = crop(planes.magnitude[0], self.halo, step)
        absolute, products = np.abs(planes.difference), _products(planes.before[0], planes.after[0])
        valid = None if components.valid.all() else components.valid.astype(np.float32)
        for sigma, colour, magnitude, other in zip(self.scales, colours[1:], magnitudes[1:], others):
            # Pixels with no data are 0 and must not count, or the rim of each cloud would look like something new.
            weight = None if valid is None else np.maximum(blur(valid, sigma, self.halo, step), 1e-3)
            for source, target in (
                (planes.before, colour[:split]),
                (planes.after, colour[split:]),
                (planes.magnitude[0], magnitude),
                (absolute, other[:sizes]),
                (products, other[sizes:]),
            ):
                blur(source, sigma, self.halo, step, out=target)
                if weight is not None:
                    target /= weight
            other[sizes:] = _texture(colour[0], colour[split], other[sizes:], self.variance_floor)
        return features

    def fit_scaling(self, reduction: Reduction, sample: Array) -> Scaling:
        """Standardise what has no natural scale, from a `sample` (pixels, features), and add the whitened differences.

        Blurred planes keep their smaller variance: to raise it would raise what the blur left of the noise.
        """
        dates = reduction.difference.shape[1]
        colours, natural = self.levels * dates, self.levels * (dates + 1)
        gain, mean = 1 / np.maximum(sample.std(0), 0.01), sample.mean(0)
        gain[:colours], gain[colours:natural], mean[:natural] = 1, _MAGNITUDE_GAIN, 0
        gain[natural:].reshape(len(self.scales), -1)[:, -_TEXTURES:] *= _TEXTURE_GAIN
        differences = np.pad(np.kron(np.eye(self.levels), reduction.difference.T), ((0, len(gain) - colours), (0, 0)))
        matrix = np.concatenate([np.diag(gain), differences], 1).astype(np.float32)
        return Scaling(matrix, -mean @ matrix)


def _products(before: Array, after: Array) -> Array:
    """Products of each date's first component and of its gradients, whose local means give the texture measures."""
    products = np.zeros((_TEXTURES, *before.shape), np.float32)
    products[:3] = before * before, after * after, before * after
    (down1, across1), (down2, across2) = (
        (date[2:, 1:-1] - date[:-2, 1:-1], date[1:-1, 2:] - date[1:-1, :-2]) for date in (before, after)
    )
    products[3, 1:-1, 1:-1] = down1 * down2 + across1 * across2
    products[4, 1:-1, 1:-1] = down1 * down1 + across1 * across1 + down2 * down2 + across2 * across2
    return products


def _texture(before: Array, after: Array, moments: Array, floor: float) -> list[Array]:
    """Local variance of each date and of their difference, their correlation, and how well their edges agree."""
    first = np.maximum(moments[0] - before * before, 0) + floor
    second = np.maximum(moments[1] - after * after, 0) + floor
    shared = moments[2] - before * after
    return [
        np.log(first),
        np.log(second),
        np.log(np.maximum(first + second - 2 * shared, floor)),
        shared / np.sqrt(first * second),
        moments[3] / (moments[4] + floor),
    ]
