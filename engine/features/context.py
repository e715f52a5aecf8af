"""The feature set "context": each pixel's principal components, their Gaussian averages, and local texture.

Model files of format 1 were trained on it. New models use `Pyramid`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..pairs.block import Block
from .blur import WIDEST_SCALE, blur, crop, radius
from .cells import Cells
from .reduction import Reduction
from .texture import TEXTURES, products, texture


@dataclass(frozen=True)
class Context:
    """`scales` are the standard deviations of the blurs, in pixels. Texture below `variance_floor` is noise."""

    name: ClassVar[str] = "context"
    scales: tuple[float, ...] = (1.2, 3.0)
    variance_floor: float = 0.003

    def __post_init__(self) -> None:
        if not all(0 < scale <= WIDEST_SCALE for scale in (*self.scales, self.variance_floor)):
            raise ValueError(self)

    @property
    def halo(self) -> int:
        """The pixels of context needed on each side. The gradients take one."""
        return radius(max(self.scales)) + 1

    @property
    def levels(self) -> int:
        """The pixel itself, and each scale."""
        return 1 + len(self.scales)

    def cells(self, reduction: Reduction, components: Block) -> Cells:
        """The features of a block less the halo, in cells of one pixel, with no guide."""
        inner, features = components.window.grown(-self.halo), self.describe(reduction, components)
        return Cells(inner, features[None, None], features[:0], features[:0], components.cut(inner).valid)

    def describe(self, reduction: Reduction, components: Block, step: int = 1) -> Array:
        """Features (features, rows, columns) of every step-th pixel of a block less the halo.

        They begin with the components of both dates, at the pixel and at each scale; then the IR-MAD magnitude,
        likewise; then, for each scale, the size of each whitened difference, and texture.
        """
        planes = reduction.planes(components)
        split, dates, sizes = len(planes.before), reduction.difference.shape[1], len(planes.difference)
        shape = crop(components.valid, self.halo, step).shape
        features = np.empty((self.levels * (dates + 1) + len(self.scales) * (sizes + TEXTURES), *shape), np.float32)
        colours, magnitudes, others = np.split(features, [self.levels * dates, self.levels * (dates + 1)])
        colours, others = colours.reshape(self.levels, -1, *shape), others.reshape(len(self.scales), -1, *shape)
        colours[0, :split], colours[0, split:] = (
            crop(planes.before, self.halo, step),
            crop(planes.after, self.halo, step),
        )
        magnitudes[0] = crop(planes.magnitude[0], self.halo, step)
        absolute, moments = np.abs(planes.difference), products(planes.before[0], planes.after[0])
        valid = None if components.valid.all() else components.valid.astype(np.float32)
        for sigma, colour, magnitude, other in zip(self.scales, colours[1:], magnitudes[1:], others):
            # Pixels with no data are 0 and must not count, or the rim of each cloud would look like something new.
            weight = None if valid is None else np.maximum(blur(valid, sigma, self.halo, step), 1e-3)
            for source, target in (
                (planes.before, colour[:split]),
                (planes.after, colour[split:]),
                (planes.magnitude[0], magnitude),
                (absolute, other[:sizes]),
                (moments, other[sizes:]),
            ):
                blur(source, sigma, self.halo, step, out=target)
                if weight is not None:
                    target /= weight
            other[sizes:] = texture(colour[0], colour[split], other[sizes:], self.variance_floor)
        return features
