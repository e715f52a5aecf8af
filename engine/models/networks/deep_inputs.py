"""Turn bands into the inputs of `deep`: the components of `quick`, and the pretrained encoder's planes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...features.reduction import Reduction
from ...features.scaling import MAGNITUDE_GAIN
from ...pairs.block import Block
from ...rasters.grid import Window
from . import weights
from .device import Processor
from .encoding import PLANES, Encoding, interpolated
from .unet import STRIDE

_LIMIT = 12.0  # standard deviations
_ENCODED_GAIN = 0.6


@dataclass(frozen=True)
class DeepInputs:
    """A reduced block has each date's components and, if there is an encoder, its three colours after them."""

    reduction: Reduction
    encoding: Encoding | None

    @property
    def channels(self) -> tuple[int, int]:
        """The U-Net's planes at full resolution, and those from the encoder."""
        return sum(self.reduction.difference.shape) + 1, PLANES if self.encoding else 0

    def reduce(self, block: Block) -> Block:
        components = self.reduction.components(block)
        if self.encoding is None:
            return components
        before, after = map(np.concatenate, zip((components.before, components.after), self.encoding.colours(block)))
        return Block(block.window, before, after, block.valid)

    def components(self, reduced: Block) -> Block:
        end = -3 if self.encoding else None
        return Block(reduced.window, reduced.before[:end], reduced.after[:end], reduced.valid)

    @staticmethod
    def picture(reduced: Block) -> Array:
        return np.stack([reduced.before[-3:], reduced.after[-3:]])

    def planes(self, reduced: Block) -> Array:
        """(channels, rows, columns): both dates' components, their whitened differences, and the change magnitude."""
        before, after, difference, magnitude = self.reduction.planes(self.components(reduced))
        return np.concatenate([before, after, difference, MAGNITUDE_GAIN * magnitude]).clip(-_LIMIT, _LIMIT)

    def patches(self, reduced: Block, window: Window) -> tuple[Array, Window]:
        """The encoder's planes around a window, and where they begin. There are no planes without an encoder."""
        if self.encoding is None:
            return np.zeros((0, 2, 2), np.float32), window
        return self.encoding.patches(lambda frame: self.picture(reduced.cut(frame)), window)

    @staticmethod
    def encoded(patches: Array, corner: Window, window: Window) -> Array:
        """The encoder's planes at the U-Net's coarsest level."""
        rows, cols = (np.arange(part.start, part.stop, STRIDE) + (STRIDE - 1) / 2 for part in window.slices())
        return np.float32(_ENCODED_GAIN) * interpolated(patches, corner, rows[:, None], cols)

    def save(self) -> dict[str, Array]:
        if self.encoding is None:
            return self.reduction.save()
        name, checksum = weights.TITLE.encode(), bytes.fromhex(weights.SHA256)
        named = {"encoder.name": np.frombuffer(name, np.uint8), "encoder.checksum": np.frombuffer(checksum, np.uint8)}
        return self.reduction.save() | self.encoding.save() | named

    @classmethod
    def load(cls, arrays: dict[str, Array], processor: Processor) -> DeepInputs:
        if "encoder.checksum" not in arrays:
            return cls(Reduction.load(arrays), None)
        weights.require_encoder(arrays["encoder.checksum"].tobytes().hex())
        return cls(Reduction.load(arrays), Encoding.load(arrays, processor))
