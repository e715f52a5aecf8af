"""Fill around a scene. Its footprint is convex, which parts the border from any clipped ground that touches it."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Mask
from .morphology import beyond_hull, fits
from .pieces import Ground, Pattern, Piece
from .rims import Rim, share

_SHORTEST = 48
_CONTACT = 0.4  # The hull bridges a bay or a cloud, and runs along the ground only where that was cut straight.


def border(
    piece: Piece, hits: Mask, pattern: Pattern, ground: Ground, is_cut: Callable[[Rim], bool], blur: int = 0
) -> Mask:
    """The parts of `hits` outside the convex hull of the ground, where the hull's rim `is_cut`."""
    found = np.zeros_like(hits)
    if not any(fits(side[None], 1, _SHORTEST // 4).any() for side in (hits[0], hits[-1], hits[:, 0], hits[:, -1])):
        return found
    outside = beyond_hull(piece.free & ~hits) & hits
    if np.count_nonzero(outside) < _SHORTEST:
        return found
    from scipy import ndimage

    labels, count = ndimage.label(outside)
    whole = Rim.of(piece, outside, pattern, ground)
    touching = Rim.of(Piece(piece.stored, piece.free & (outside | ~hits)), outside, pattern, ground, blur)
    lengths, owner = (
        np.bincount(labels[whole.rows, whole.cols], minlength=count + 1),
        labels[touching.rows, touching.cols],
    )
    contact = np.bincount(owner, minlength=count + 1)
    for label in np.flatnonzero((contact >= _SHORTEST * min(ground.grain, 2)) & (contact >= _CONTACT * lengths)):
        if is_cut(touching.part(owner == label)):
            found |= labels == label
    return found


def is_sharp(rim: Rim) -> bool:
    """The test for a border that nothing has blurred."""
    return share(rim.hard) >= 0.6 and share(rim.fading) <= 0.66
