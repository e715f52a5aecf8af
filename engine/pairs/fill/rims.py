"""Tell patches of fill from saturation and dark water, by how the ground meets them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields

import numpy as np

from ...arrays import Array, Floats, Integers, Mask
from .pieces import Ground, Pattern, Piece

_JUMP = 3  # times the step between the next two pixels of the ground
_FOREIGN = 0.1  # of the ground lies between the values. Beside fill that holds for nine pixels in ten.
FADING = 0.63  # Half of the rim of fill fades by chance, and three quarters or more of that of saturation.
_SHORTEST = 16


@dataclass(frozen=True)
class Rim:
    """Each place where a patch meets the ground: the patch's pixel, and how the ground's pixel differs from it."""

    rows: Integers
    cols: Integers
    abrupt: Mask  # by a step much larger than those within the ground
    foreign: Mask  # as a pixel from anywhere in the image would
    fading: Floats  # 1 where it is nearer to the patch's value than the ground further out, 0.5 where equally near

    @classmethod
    def of(cls, piece: Piece, inside: Mask, pattern: Pattern, ground: Ground, blur: int = 0, most: int = 0) -> Rim:
        """`blur` pixels on either side of the edge are passed over. `most` asks for a sample of about that size."""
        height, width = inside.shape
        parts = []
        for down, right in ((0, 1), (1, 0)):
            differ = inside[down:, right:] != inside[: height - down, : width - right]
            edges = np.flatnonzero(differ)
            stride = 2 * len(edges) // most | 1 if most else 1  # odd, to meet both sides of a patch
            row, col = np.divmod(edges[::stride], max(1, width - right))
            first = inside[row, col]
            way = np.where(first, 1, -1)
            parts.append([row + down * ~first, col + right * ~first, down * way, right * way])
        rows, cols, downs, rights = np.concatenate(parts, 1)

        def out(steps: int) -> tuple[Integers, Integers]:
            return (rows + steps * downs).clip(0, height - 1), (cols + steps * rights).clip(0, width - 1)

        places = [out(steps) for steps in (-blur, 1 + blur, 1 + 3 * blur + ground.grain, 1 + blur + 3 * ground.grain)]
        seen = (places[1][0] != places[2][0]) | (places[1][1] != places[2][1])
        for place in places[1:]:
            seen &= piece.free[place]
        places = [(row[seen], col[seen]) for row, col in places]
        judged = pattern.judged
        own, beside, beyond, far = (piece.at(judged.bands, *place) for place in places)
        weights, values = 1 / ground.spread(), np.array(judged.values)[:, None]
        step = np.abs(beside - own)
        # A pixel between two of the patch is noise that was clipped around it.
        counts = (step > 2.5 * np.array(ground.quanta)[:, None]).any(0) & ~inside[places[2]]
        abrupt = weights @ step > _JUMP * (weights @ np.abs(beyond - beside))
        foreign = ground.share_between(judged.values, beside) > _FOREIGN
        fading = (1 + np.sign(weights @ (np.abs(far - values) - np.abs(beside - values)))) / 2
        fading[inside[places[3]]] = 1
        return cls(rows[seen], cols[seen], abrupt & counts, foreign & counts, fading)

    @classmethod
    def joined(cls, rims: Sequence[Rim]) -> Rim:
        return cls(*(np.concatenate([getattr(rim, field.name) for rim in rims]) for field in fields(cls)))

    def part(self, chosen: Mask) -> Rim:
        return Rim(*(getattr(self, field.name)[chosen] for field in fields(self)))

    @property
    def hard(self) -> Mask:
        return self.abrupt | self.foreign

    def cuts(self, pattern: Pattern, ground: Ground) -> bool:
        """Whether the rim as a whole is that of fill. Only a value at an end of the range can be clipped ground."""
        fades = share(self.fading) > (FADING if ground.ends_at(pattern) else 0.72)
        return len(self.rows) >= _SHORTEST * ground.grain and share(self.hard) >= 0.6 and not fades


def share(votes: Array) -> float:
    """The mean, and 0 of none."""
    return float(votes.mean()) if len(votes) else 0.0


class Patches:
    """The connected patches of a pattern in one piece that are large and thick enough to be judged by their rims."""

    def __init__(self, piece: Piece, hits: Mask, pattern: Pattern, ground: Ground) -> None:
        from scipy import ndimage

        self.labels, count = ndimage.label(hits)
        rim = Rim.of(piece, hits, pattern, ground)
        owner = self.labels[rim.rows, rim.cols]
        area, length = np.bincount(self.labels[hits], minlength=count + 1), np.bincount(owner, minlength=count + 1)
        hard, fading = (np.bincount(owner, votes, count + 1) / length.clip(1) for votes in (rim.hard, rim.fading))
        large = (area >= ground.least) & (area >= 0.7 * length)
        # Among thousands of saturated patches some look like fill by chance, so one alone needs a long rim.
        doubt = np.sqrt(ground.grain / length.clip(1))
        self.sure = large & (doubt < 0.075) & (hard >= 0.65 + 2 * doubt) & (fading <= 0.7 - 1.8 * doubt)
        self.rimless = large & (area > 50 * length) & (length < 4 * _SHORTEST)
        self.possible = large & ~self.sure & (length > 0) & (fading <= 0.6 + 2 * doubt)
        self.doubtful_rim = rim.part((large & ~self.sure)[owner])
        self.small_rim = rim.part(~large[owner])

    def mask(self, chosen: Mask) -> Mask:
        return chosen[self.labels] if chosen.any() else np.zeros(self.labels.shape, bool)
