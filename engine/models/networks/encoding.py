"""Describe a pair with the pretrained encoder, in a few planes that do not depend on how it is tiled.

The encoder sees overlapping frames at fixed places of the grid, and their features fade into each other.
"""

from __future__ import annotations

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, fields

import numpy as np

from ...arrays import Array, Integers
from ...features.scene import Scene
from ...pairs.block import Block
from ...pairs.pair import Pair
from ...rasters.grid import Window
from .device import Processor
from .encoder import CHANNELS, PATCH, Encoder

_PATCHES, _OVERLAP = 16, 2  # across a frame, and shared by two
FRAME, SPACING = _PATCHES * PATCH, (_PATCHES - _OVERLAP) * PATCH
_ORIGIN = -5 * PATCH  # the first frame also holds the halo beyond the grid's corner
HALO = FRAME + PATCH
_COMPONENTS = 16
PLANES = 2 * _COMPONENTS + 1
_FRAMES_KEPT = 600


def frames_at(rows: Integers, cols: Integers) -> tuple[list[Window], Integers]:
    """The frames in whose middle part some pixels lie, and each pixel's index among them."""
    places = (np.stack([rows, cols], 1) - _ORIGIN - (FRAME - SPACING) // 2) // SPACING
    unique, index = np.unique(places, axis=0, return_inverse=True)
    return [_frame(int(row), int(col)) for row, col in unique], index.ravel()


def _frame(row: int, col: int) -> Window:
    return Window(_ORIGIN + col * SPACING, _ORIGIN + row * SPACING, FRAME, FRAME)


def interpolated(patches: Array, corner: Window, rows: Array, cols: Array) -> Array:
    """Bilinear values of (planes, patch rows, patch columns) at positions, in pixels, that broadcast together."""
    parts = []
    for places, first, count in zip((rows, cols), (corner.row, corner.col), patches.shape[1:]):
        exact = np.clip((places + 0.5 - first) / PATCH - 0.5, 0, count - 1)
        low = np.minimum(exact.astype(int), count - 2)
        parts.append([(low, (low + 1 - exact).astype(np.float32)), (low + 1, (exact - low).astype(np.float32))])
    return np.sum([patches[:, row, col] * (down * across) for row, down in parts[0] for col, across in parts[1]], 0)


@dataclass(frozen=True)
class Colours:
    """How each date is shown to the encoder: three bands, stretched between two percentiles. Each is (2, 3)."""

    bands: Array
    low: Array
    spread: Array

    @classmethod
    def of(cls, scene: Scene) -> Colours:
        pair = scene.source
        if isinstance(pair, Pair):
            bands = np.array([pair.before.rgb, pair.after.rgb])
        else:
            bands = np.array([np.arange(3) % len(date) for date in scene.spectra])
        shown = [date[rgb] for date, rgb in zip(scene.spectra, bands)]
        low, high = np.percentile(shown, [1, 99], axis=2).astype(np.float32)
        return cls(bands, low, np.where(high > low, high - low, np.float32(1)))

    def __call__(self, block: Block) -> Array:
        """(2, 3, rows, columns) from 0 to 1, and grey where there is no data."""
        shown = np.stack([block.before[self.bands[0]], block.after[self.bands[1]]])
        low, spread = self.low[..., None, None], self.spread[..., None, None]
        return np.where(block.valid, (np.clip(shown, low, low + spread) - low) / spread, np.float32(0.5))


@dataclass(frozen=True)
class Projection:
    """From the encoder's features to principal components that both dates share, and the dates' cosine similarity."""

    mean: Array  # (2, channels)
    components: Array  # (components, channels)
    similarity: Array  # its mean and its deviation

    @classmethod
    def fit(cls, features: Array) -> Projection:
        """Fit to (2, channels, patches)."""
        mean = features.mean(2)
        centred = (features - mean[..., None]).astype(np.float64)
        values, vectors = np.linalg.eigh((centred @ centred.transpose(0, 2, 1)).mean(0) / features.shape[2])
        values, vectors = np.maximum(values[-_COMPONENTS:], 1e-6), vectors[:, -_COMPONENTS:]
        vectors = vectors * np.sign(vectors[np.abs(vectors).argmax(0), np.arange(_COMPONENTS)])
        # Half whitened: the strong components keep more weight than the faint ones.
        components, cosine = (vectors / (values * values.mean()) ** 0.25).T, _cosine(centred)
        similarity = np.array([cosine.mean(), max(cosine.std(), 0.01)], np.float32)
        return cls(mean, components.astype(np.float32), similarity)

    def __call__(self, features: Array) -> Array:
        """(2, channels, rows, columns) -> (planes, rows, columns)."""
        centred = features.reshape(2, CHANNELS, -1) - self.mean[..., None]
        similarity = 2 * (_cosine(centred) - self.similarity[0]) / self.similarity[1]
        return np.concatenate([*(self.components @ centred), similarity[None]]).reshape(PLANES, *features.shape[2:])


def _cosine(dates: Array) -> Array:
    return (dates[0] * dates[1]).sum(0) / np.maximum(np.linalg.norm(dates, axis=1).prod(0), 1e-6)


class Encoding:
    """Frames are kept by their content, so that neither training nor a neighbouring tile encodes one again."""

    projection: Projection

    def __init__(self, colours: Colours, processor: Processor) -> None:
        self.colours, self._processor = colours, processor
        self._encoder: Encoder | None = None
        self._kept: OrderedDict[bytes, Array] = OrderedDict()
        self._lock = threading.Lock()

    def features(self, picture: Array) -> Array:
        """The encoder's own (2, channels, rows, columns) for one frame's picture (2, 3, rows, columns)."""
        self._encoder = self._encoder or Encoder(self._processor)
        return self._encoder(np.ascontiguousarray(picture)).numpy()

    def fit(self, pictures: Iterable[Array], features: Sequence[Array], valid: Sequence[Array]) -> None:
        """Fit the projection to the patches with data of some frames."""
        middles = [mask[PATCH // 2 :: PATCH, PATCH // 2 :: PATCH] for mask in valid]
        if sum(mask.sum() for mask in middles) <= _COMPONENTS:
            middles = [np.ones_like(mask) for mask in middles]
        self.projection = Projection.fit(np.concatenate([each[..., mask] for each, mask in zip(features, middles)], 2))
        for picture, each in zip(pictures, features):
            self._kept[_digest(picture)] = self.projection(each)

    def frame(self, picture: Array) -> Array:
        """(planes, patch rows, patch columns) of one frame."""
        key = _digest(picture)
        with self._lock:
            if key not in self._kept:
                self._kept[key] = self.projection(self.features(picture))
            self._kept.move_to_end(key)
            while len(self._kept) > _FRAMES_KEPT:
                self._kept.popitem(last=False)
            return self._kept[key]

    def patches(self, picture: Callable[[Window], Array], window: Window) -> tuple[Array, Window]:
        """The blended planes around `window`, and their first frame. `picture` gives that of any frame."""
        wanted = window.grown(PATCH // 2 + 1)
        down, across = (
            range((start - _ORIGIN - FRAME) // SPACING + 1, (start + size - 1 - _ORIGIN) // SPACING + 1)
            for start, size in ((wanted.row, wanted.height), (wanted.col, wanted.width))
        )
        corner, step = _frame(down[0], across[0]), _PATCHES - _OVERLAP
        planes = np.zeros((PLANES, len(down) * step + _OVERLAP, len(across) * step + _OVERLAP), np.float32)
        rising = np.minimum(np.arange(1, _PATCHES + 1, dtype=np.float32) / (_OVERLAP + 1), 1)
        fade = np.outer(rising * rising[::-1], rising * rising[::-1])
        for row, col in np.ndindex(len(down), len(across)):
            part = planes[:, row * step :, col * step :][:, :_PATCHES, :_PATCHES]
            part += fade * self.frame(picture(_frame(down[row], across[col])))
        return planes, corner

    def save(self) -> dict[str, Array]:
        parts = self.colours, self.projection
        return {f"encoder.{each.name}": getattr(part, each.name) for part in parts for each in fields(part)}

    @classmethod
    def load(cls, arrays: dict[str, Array], processor: Processor) -> Encoding:
        encoding = cls(Colours(*(arrays[f"encoder.{each.name}"] for each in fields(Colours))), processor)
        encoding.projection = Projection(*(arrays[f"encoder.{each.name}"] for each in fields(Projection)))
        return encoding


def _digest(picture: Array) -> bytes:
    return hashlib.sha256(np.ascontiguousarray(picture).data).digest()
