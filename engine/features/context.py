"""Describe each pixel by its reduced planes, their surroundings and their texture."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..pairs.block import Block
from .blur import blur, crop, radius
from .reduction import Reduction

_SCALES = (1.2, 3.0)
_LEVELS = 1 + len(_SCALES)
_TEXTURES = 5
_MAGNITUDE_GAIN = 1.5  # one plane among many, but the one that most often tells
_TEXTURE_GAIN = 0.6  # any more, and speckle passes for change
_FLAT = 0.003  # a variance below which texture is noise
HALO = radius(max(_SCALES)) + 1  # the gradients take one pixel


def describe(reduction: Reduction, components: Block, step: int = 1) -> Array:
    """Features (features, rows, columns) of every step-th pixel of a block less `HALO`.

    They begin with the components of both dates, at the pixel and at each scale; then the IR-MAD magnitude,
    likewise; then, for each scale, the size of each whitened difference, and texture.
    """
    planes = reduction.planes(components)
    split, dates, sizes = len(planes.before), reduction.difference.shape[1], len(planes.difference)
    shape = crop(components.valid, HALO, step).shape
    features = np.empty((_LEVELS * (dates + 1) + len(_SCALES) * (sizes + _TEXTURES), *shape), np.float32)
    colours, magnitudes, others = np.split(features, [_LEVELS * dates, _LEVELS * (dates + 1)])
    colours, others = colours.reshape(_LEVELS, -1, *shape), others.reshape(len(_SCALES), -1, *shape)
    colours[0, :split], colours[0, split:] = crop(planes.before, HALO, step), crop(planes.after, HALO, step)
    magnitudes[0] = crop(planes.magnitude[0], HALO, step)
    absolute, products = np.abs(planes.difference), _products(planes.before[0], planes.after[0])
    valid = None if components.valid.all() else components.valid.astype(np.float32)
    for sigma, colour, magnitude, other in zip(_SCALES, colours[1:], magnitudes[1:], others):
        # Pixels with no data are 0 and must not count, or the rim of each cloud would look like something new.
        weight = None if valid is None else np.maximum(blur(valid, sigma, HALO, step), 1e-3)
        for source, target in (
            (planes.before, colour[:split]),
            (planes.after, colour[split:]),
            (planes.magnitude[0], magnitude),
            (absolute, other[:sizes]),
            (products, other[sizes:]),
        ):
            blur(source, sigma, HALO, step, out=target)
            if weight is not None:
                target /= weight
        other[sizes:] = _texture(colour[0], colour[split], other[sizes:])
    return features


class Scaling(NamedTuple):
    """An affine map from features to a model's inputs. It can be folded into the model's first layer."""

    matrix: Array  # (features, inputs)
    offset: Array  # (inputs,)

    def __call__(self, features: Array) -> Array:
        """(pixels, features) -> (pixels, inputs)."""
        return features @ self.matrix + self.offset


def fit_scaling(reduction: Reduction, sample: Array) -> Scaling:
    """Standardise what has no natural scale, from a `sample` (pixels, features), and add the whitened differences.

    Blurred planes keep their smaller variance: to raise it would raise what the blur left of the noise.
    """
    dates = reduction.difference.shape[1]
    colours, natural = _LEVELS * dates, _LEVELS * (dates + 1)
    gain, mean = 1 / np.maximum(sample.std(0), 0.01), sample.mean(0)
    gain[:colours], gain[colours:natural], mean[:natural] = 1, _MAGNITUDE_GAIN, 0
    gain[natural:].reshape(len(_SCALES), -1)[:, -_TEXTURES:] *= _TEXTURE_GAIN
    differences = np.pad(np.kron(np.eye(_LEVELS), reduction.difference.T), ((0, len(gain) - colours), (0, 0)))
    matrix = np.concatenate([np.diag(gain), differences], 1).astype(np.float32)
    return Scaling(matrix, -mean @ matrix)


def _products(before: Array, after: Array) -> Array:
    """What texture is made of, from the strongest component of each date."""
    products = np.zeros((_TEXTURES, *before.shape), np.float32)
    products[:3] = before * before, after * after, before * after
    (down1, across1), (down2, across2) = (
        (date[2:, 1:-1] - date[:-2, 1:-1], date[1:-1, 2:] - date[1:-1, :-2]) for date in (before, after)
    )
    products[3, 1:-1, 1:-1] = down1 * down2 + across1 * across2
    products[4, 1:-1, 1:-1] = down1 * down1 + across1 * across1 + down2 * down2 + across2 * across2
    return products


def _texture(before: Array, after: Array, moments: Array) -> list[Array]:
    """Local variance of each date and of their difference, their correlation, and how well their edges agree."""
    first = np.maximum(moments[0] - before * before, 0) + _FLAT
    second = np.maximum(moments[1] - after * after, 0) + _FLAT
    shared = moments[2] - before * after
    return [
        np.log(first),
        np.log(second),
        np.log(np.maximum(first + second - 2 * shared, _FLAT)),
        shared / np.sqrt(first * second),
        moments[3] / (moments[4] + _FLAT),
    ]
