"""Fill whose edge was blurred by resampling or by lossy compression, after it was written."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, Mask
from .borders import border
from .morphology import dilated, opened
from .pieces import Ground, Pattern, Piece
from .rims import Rim, share

FRAY = 16  # pixels: JPEG's ringing reaches across one block of subsampled colour

_RINGING = (0.4, 0.2, 0.1)  # of the way from the fill to the median of the ground
_SMALLEST = 100
_SHORTEST_RIM = 64
_CUBIC = 2  # pixels: the reach of cubic convolution


def is_remote(pattern: Pattern, ground: Ground) -> bool:
    """Whether the values lie so far from the ground that no dark or bright surface could reach them."""
    values, spread = np.array(pattern.judged.values), ground.spread(10)
    low, high = np.minimum(ground.level(10), 0) - 2 * spread, 20 * (np.abs(ground.level(90)) + spread)
    return bool(((values < low) | (values > high)).all())


def frayed(piece: Piece, hits: Mask, pattern: Pattern, ground: Ground, at_edge: bool) -> Mask:
    """The blurred patches of a pattern, with their fringe. `at_edge` lets the piece's edge count as the image's.

    A sharp shore or a saturated roof is blurred likewise. So a patch that is no border must be dark, and sharper.
    """
    if is_remote(pattern, ground):
        return dilated(hits, _CUBIC)
    found = _border(piece, hits, pattern, ground) if at_edge else np.zeros_like(hits)
    is_dark = (np.array(pattern.judged.values) < ground.level(50)).all()
    cores = opened(~opened(~hits, 5 if piece.lossy else 3), 8) & ~found  # Ringing leaves holes in a patch.
    if not cores.any() or not (is_dark or (at_edge and _holds_corner(cores))):
        return found
    from scipy import ndimage

    labels = ndimage.label(cores)[0]
    boxes = ndimage.find_objects(labels)
    for label in np.flatnonzero(np.bincount(labels[cores]) >= _SMALLEST):
        if is_dark or label in labels[:: len(labels) - 1, :: labels.shape[1] - 1]:
            rows, cols = (slice(max(0, side.start - 2 * FRAY), side.stop + 2 * FRAY) for side in boxes[label - 1])
            part = Piece(piece.stored[:, rows, cols], piece.free[rows, cols])
            found[rows, cols] |= _with_ringing(part, labels[rows, cols] == label, pattern, ground)
    return found


def _holds_corner(mask: Mask) -> bool:
    return bool(mask[0, 0] or mask[0, -1] or mask[-1, 0] or mask[-1, -1])


def _border(piece: Piece, hits: Mask, pattern: Pattern, ground: Ground) -> Mask:
    """A border from which the ground begins within a few pixels, or else beyond nearly equal values."""
    sides = (hits[0], hits[-1], hits[:, 0], hits[:, -1])
    if not _holds_corner(hits) and max(map(share, sides)) < 0.25:
        return np.zeros_like(hits)
    smeared = border(piece, hits, pattern, ground, lambda r: share(r.hard) >= 0.6 and share(r.fading) <= 0.72, _CUBIC)
    found, distance = dilated(smeared, _CUBIC), _distance(piece, pattern)
    for reach in _reaches(pattern, ground):
        near = ~opened(distance > reach, 3) & piece.free
        ringing = border(piece, near, pattern, ground, lambda rim: share(rim.abrupt) >= 0.5)
        if (ringing & hits).any() and _is_exact(piece, ringing, pattern):
            found |= dilated(ringing, 1) & near
    return found


def _with_ringing(piece: Piece, core: Mask, pattern: Pattern, ground: Ground) -> Mask:
    """The core and the nearly equal pixels around it, if a step lies beyond those. Otherwise nothing."""
    from scipy import ndimage

    around, distance = dilated(core, FRAY), _distance(piece, pattern)
    for reach in _reaches(pattern, ground):
        # Closing takes in the peaks of the ringing, and opening cuts off dark ground that touches the patch.
        labels = ndimage.label(opened(~opened(distance > reach, 2) & around, 5))[0]
        grown = np.isin(labels, np.unique(labels[core & (labels > 0)]))
        rim = Rim.of(piece, grown, pattern, ground)
        is_step = len(rim.rows) >= _SHORTEST_RIM and share(rim.abrupt) >= 0.75 and _is_exact(piece, grown, pattern)
        if is_step and share(Rim.of(piece, grown, pattern, ground, blur=1).fading) <= 0.65:
            return grown
    return np.zeros_like(core)


def _distance(piece: Piece, pattern: Pattern) -> Floats:
    judged = pattern.judged
    return np.add.reduce([np.abs(piece.stored[b] - np.float32(value)) for b, value in zip(judged.bands, judged.values)])


def _reaches(pattern: Pattern, ground: Ground) -> Floats:
    return np.array(_RINGING) * np.abs(ground.level(50) - pattern.judged.values).sum()


def _is_exact(piece: Piece, patch: Mask, pattern: Pattern) -> bool:
    """Away from its edge fill has exactly its value, and clipped ground has not."""
    deep = patch & ~dilated(~patch, FRAY + _CUBIC)
    return not deep.any() or share(pattern.judged.matches(piece.stored)[deep]) > 0.98
