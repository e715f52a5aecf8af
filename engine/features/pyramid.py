"""The feature set "pyramid": each pixel's components, and context at several scales for each 2 x 2 cell of pixels.

Context varies slowly, so the first scale is computed at half the resolution, and the wider ones at a quarter.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np

from ..arrays import Array, Mask
from ..pairs.block import Block
from ..rasters.grid import Window
from .blur import WIDEST_SCALE, blur, crop, radius
from .cells import Cells
from .reduction import Reduction
from .scaling import MAGNITUDE_GAIN, Scaling
from .texture import TEXTURE_GAIN, TEXTURES, products, texture

_GUIDE_COMPONENTS = 3  # of each date
_VALUES_IN_CACHE = 1 << 18
_GUIDE_BLUR = 1.0
_NO_DATA_GUIDE = 1e3  # so unlike any colour that scores are never smoothed across the edge of the data


@dataclass(frozen=True)
class Pyramid:
    """`scales` are the standard deviations of the blurs, in pixels. Texture below `variance_floor` is noise.

    Components are clipped at `limit` standard deviations, so that a wild pixel cannot spoil its surroundings.
    A pixel's features are its components on both dates and their IR-MAD magnitude. For each scale there follow the
    local means of those, the local size of each whitened difference, and texture.
    """

    name: ClassVar[str] = "pyramid"
    scales: tuple[float, ...] = (1.1, 3.0, 8.0)
    variance_floor: float = 0.003
    limit: float = 12.0

    def __post_init__(self) -> None:
        if not all(0 < number <= WIDEST_SCALE for number in (*self.scales, self.variance_floor, self.limit)):
            raise ValueError(self)

    @property
    def halo(self) -> int:
        """The pixels of context needed on each side. The gradients take one, and the alignment of the levels three."""
        return self._reach + 4

    @property
    def _reach(self) -> int:
        return 4 * radius(max(self.scales) / 4)

    def cells(self, reduction: Reduction, components: Block) -> Cells:
        """The features of a block less the halo."""
        cells = self._unguided(reduction, components)
        return replace(cells, guide=self._guide(components, cells.window))

    def describe(self, reduction: Reduction, components: Block, step: int = 1) -> Array:
        """Features (features, rows, columns) of every step-th pixel of a block less the halo."""
        cells = self._unguided(reduction, components)
        height, width = cells.valid[::step, ::step].shape
        rows, cols = step * np.indices((height, width)).reshape(2, -1)
        return cells.at(cells.window.row + rows, cells.window.col + cols).T.reshape(-1, height, width)

    def fit_scaling(self, reduction: Reduction, sample: Array) -> Scaling:
        """Standardise what has no natural scale, from a `sample` (pixels, features), and add the whitened differences.

        Blurred components keep their smaller variance: to raise it would raise what the blur left of the noise.
        The inputs are ordered by scale, as the features are.
        """
        sizes, dates = reduction.difference.shape
        gain, mean = 1 / np.maximum(sample.std(0), 0.01), sample.mean(0)
        starts = [*self._starts(reduction), len(gain)]
        columns = []
        for start, end in zip(starts, starts[1:]):
            gain[start : start + dates], gain[start + dates], mean[start : start + dates + 1] = 1, MAGNITUDE_GAIN, 0
            gain[start + dates + 1 + sizes : end] *= TEXTURE_GAIN
            differences = np.pad(reduction.difference.T, ((start, len(gain) - start - dates), (0, 0)))
            columns += [np.diag(gain)[:, start:end], differences]
        matrix = np.concatenate(columns, 1).astype(np.float32)
        return Scaling(matrix, -mean @ matrix)

    def magnitude_inputs(self, reduction: Reduction) -> list[int]:
        """The scaled inputs that hold the IR-MAD magnitude of the pixel and of its nearest surroundings."""
        sizes, dates = reduction.difference.shape
        return [dates, 2 * dates + 1 + sizes]

    def first_wide_input(self, reduction: Reduction) -> int:
        """Where the scaled inputs of the second and wider scales begin."""
        return self.input_starts(reduction)[2]

    def input_starts(self, reduction: Reduction) -> list[int]:
        """Where the scaled inputs of the pixel and of each scale begin, each with the components of both dates."""
        return [start + level * len(reduction.difference) for level, start in enumerate(self._starts(reduction))]

    def guide_contrast(self, reduction: Reduction, sample: Array) -> float:
        """About how far the guide's colours lie from their mean, given a `sample` (pixels, features)."""
        nearest = sample[:, self._starts(reduction)[1] :][:, : reduction.difference.shape[1]]
        dates = np.split(nearest.var(0), [len(reduction.before.weights)])
        return max(float(sum(date[:_GUIDE_COMPONENTS].sum() for date in dates)) ** 0.5, 0.01)

    def _starts(self, reduction: Reduction) -> list[int]:
        """The first feature of the pixel, and of each scale."""
        sizes, dates = reduction.difference.shape
        return [0, *(dates + 1 + scale * (dates + 1 + sizes + TEXTURES) for scale in range(len(self.scales)))]

    def _unguided(self, reduction: Reduction, components: Block) -> Cells:
        inner = components.window.grown(-self.halo)
        left, top = inner.col % 4, inner.row % 4
        width, height = (-(-length // 4) * 4 for length in (left + inner.width, top + inner.height))
        outer = Window(inner.col - left, inner.row - top, width, height).grown(self._reach)
        block, split, (sizes, dates) = components.cut(outer), len(components.before), reduction.difference.shape

        cells = Window(
            inner.col - inner.col % 2, inner.row - inner.row % 2, width - left // 2 * 2, height - top // 2 * 2
        )
        own = np.empty((2, 2, dates + 1, cells.height // 2, cells.width // 2), np.float32)
        means = np.empty((dates + 1 + sizes + TEXTURES, outer.height // 2, outer.width // 2), np.float32)
        colours, absolute, moments = np.split(means, [dates + 1, dates + 1 + sizes])
        # A strip of rows stays in the processor's cache through all steps.
        for strip in outer.split(outer.width, 2 * max(1, _VALUES_IN_CACHE // (2 * outer.width * dates))):
            pixels, planes = block.cut(strip), np.empty((dates + 1, strip.height, strip.width), np.float32)
            planes[:split], planes[split:dates] = pixels.before, pixels.after
            self._clipped(planes[:dates])
            planes[dates] = reduction.change_magnitude(planes[:dates], pixels.valid)
            colours[:, (strip.row - outer.row) // 2 :][:, : strip.height // 2] = _cell_sums(planes)
            if (kept := strip.clipped(cells)).pixels:
                part = planes[(..., *kept.slices(strip))].reshape(dates + 1, kept.height // 2, 2, -1, 2)
                for row, col in ((0, 0), (0, 1), (1, 0), (1, 1)):
                    own[row, col, :, (kept.row - cells.row) // 2 :][:, : kept.height // 2] = part[:, :, row, :, col]
        np.abs(np.tensordot(reduction.difference, colours[:dates], 1), out=absolute)
        rim = components.cut(outer.grown(1))
        firsts = (self._clipped(date[:1].copy())[0] for date in (rim.before, rim.after))
        moments[:] = _cell_sums(crop(products(*firsts), 1))
        means *= 0.25
        shared = self._context(means, block.valid, split, top // 2, left // 2)
        no_guide = np.zeros((0, inner.height, inner.width), np.float32)
        return Cells(inner, own, shared, no_guide, components.cut(inner).valid)

    def _clipped(self, planes: Array) -> Array:
        """Clip (planes, rows, columns) in place. Few planes need it, and looking is several times as fast."""
        for index in np.flatnonzero(np.maximum(planes.max((1, 2)), -planes.min((1, 2))) > self.limit):
            np.clip(planes[index], -self.limit, self.limit, out=planes[index])
        return planes

    def _context(self, means: Array, valid: Mask, split: int, top: int, left: int) -> Array:
        """The features of all scales, less the reach, from the cells' means. The second date begins at `split`.

        The first `top` rows and `left` columns of cells serve only to align the levels, and are left out.
        """
        shares = None if valid.all() else _cell_sums(valid.astype(np.float32)) / 4
        levels = {2: (means, shares), 4: (_cell_sums(means) / 4, None if shares is None else _cell_sums(shares) / 4)}

        shared = np.empty((len(self.scales), *crop(means[:, top:, left:], self._reach // 2).shape), np.float32)
        for index, (sigma, target) in enumerate(zip(self.scales, shared)):
            side = 4 if index else 2
            planes, shares = levels[side]
            if not index:
                planes, shares = planes[:, top:, left:], None if shares is None else shares[top:, left:]
            level = blur(planes, sigma / side, self._reach // side, out=None if index else target)
            if shares is not None:
                # Pixels with no data are 0 and must not count, or the rim of each cloud would look like something new.
                level /= np.maximum(blur(shares, sigma / side, self._reach // side), 1e-3)
            level[-TEXTURES:] = texture(level[0], level[split], level[-TEXTURES:], self.variance_floor)
            if index:
                wide = np.empty((*level.shape[:2], target.shape[2]), np.float32)
                wide[..., left::2], wide[..., 1 - left :: 2] = level[..., left:], level
                target[:, top::2], target[:, 1 - top :: 2] = wide[:, top:], wide
        return shared.reshape(-1, *shared.shape[2:])

    def _guide(self, components: Block, window: Window) -> Array:
        block = components.cut(window.grown(radius(_GUIDE_BLUR)))
        colours = np.concatenate([block.before[:_GUIDE_COMPONENTS], block.after[:_GUIDE_COMPONENTS]])
        guide = blur(self._clipped(colours), _GUIDE_BLUR)
        if not block.valid.all():
            guide /= np.maximum(blur(block.valid.astype(np.float32), _GUIDE_BLUR), 1e-3)
            guide[:, ~block.cut(window).valid] = _NO_DATA_GUIDE
        return guide


def _cell_sums(planes: Array) -> Array:
    rows = planes[..., ::2, :] + planes[..., 1::2, :]
    return rows[..., ::2] + rows[..., 1::2]
