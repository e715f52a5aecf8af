"""Decide which of an image's repeated values are fill, and where."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Mask
from . import candidates
from .borders import border, is_sharp
from .fringes import frayed, is_remote
from .morphology import fits, opened
from .pieces import Ground, Pattern, Piece
from .rims import FADING, Patches, Rim, share

EVERYWHERE = "everywhere"
PATCHES = "patches"  # single pixels of the ground have the value too
SURE_PATCHES = "sure patches"  # so have whole patches of it, such as saturated roofs
FRAYED = "frayed"  # patches with a fringe of other values
_ROUNDS = 4
_RIM = 2000  # pixels of a rim that suffice to judge it as a whole


@dataclass(frozen=True)
class Rule:
    """One fill of an image. `share` is the part that it took of the data that earlier ones had left."""

    pattern: Pattern
    extent: str
    ground: Ground
    share: float = 0.0

    @property
    def has_fringe(self) -> bool:
        return self.extent == FRAYED

    def covers(self, piece: Piece) -> Mask:
        """Where this fill lies in any piece of the image."""
        hits = self.pattern.matches(piece.stored) & piece.free
        if self.extent == EVERYWHERE or not hits.any():
            return hits
        found, patches = _parted(piece, hits, self.pattern, self.ground, at_edge=True)
        found |= patches.mask(patches.sure | patches.rimless | (patches.possible & (self.extent == PATCHES)))
        if self.has_fringe:
            found |= frayed(piece, hits & ~found, self.pattern, self.ground, at_edge=True) & piece.free
        return found


def search(pieces: Sequence[Piece], corners: Collection[Pattern] | None = None) -> list[Rule]:
    """The fills in pieces of one image, which are taken out of their `free` pixels.

    `corners` are the spectra that fill the image's corners, or None when the one piece is the whole image.
    """
    rules: list[Rule] = []
    tried: set[Pattern] = set()
    surfaces: list[tuple[Piece, Mask]] = []
    # One fill can hide another, as the lowest value hides the next, so the search goes on until it finds no more.
    for _ in range(_ROUNDS):
        known = len(rules)
        for pattern in _patterns(pieces, corners or ()):
            rule = None if pattern in tried else _judge(pieces, pattern, corners is None or pattern in corners)
            tried.add(pattern)
            if not rule:
                continue
            taken = [rule.covers(piece) for piece in pieces]
            if _is_surface(pieces, rule, taken, corners):
                surfaces += zip(pieces, taken)  # It is set aside, or each of its bands would be taken for fill.
            else:
                size = sum(np.count_nonzero(piece.free) for piece in pieces)
                rules.append(replace(rule, share=sum(map(np.count_nonzero, taken)) / size))
            for piece, found in zip(pieces, taken):
                piece.free[found] = False
        if len(rules) == known:
            break
        tried = {rule.pattern for rule in rules}
    for piece, surface in surfaces:
        piece.free[surface] = True
    return rules


def _patterns(pieces: Sequence[Piece], corners: Collection[Pattern]) -> Iterator[Pattern]:
    """All bands come first: where the ground has a value in one band, that band's patches spill into the ground."""
    every = tuple(range(len(pieces[0].stored)))
    yield from (*corners, *candidates.spectra(pieces))
    for band in every:
        for value in candidates.values(pieces, band):
            yield from (Pattern(every, (value,) * len(every)), Pattern((band,), (value,)))


def _is_surface(
    pieces: Sequence[Piece], rule: Rule, taken: Sequence[Mask], corners: Collection[Pattern] | None
) -> bool:
    """Whether flat patches inside the image were rather simulated or retouched.

    Those have the spectrum of a surface, or are rectangles of a value that the ground could have.
    """
    pattern, ground, first = rule.pattern, rule.ground, taken[0]
    at_edge = any(side.any() for side in (first[0], first[-1], first[:, 0], first[:, -1]))
    if max(pattern.values) <= 0 or (at_edge if corners is None else pattern in corners):
        return False
    if len(set(pattern.values)) >= min(3, max(2, len(pattern.values))):
        return True
    dtype, values = pieces[0].stored.dtype, np.array(pattern.judged.values)
    is_limit = dtype.kind != "f" and values[0] in (1, np.iinfo(dtype).max)
    if is_limit or (values > ground.level(100) + ground.spread()).all():
        return False
    sides = [mask[1:] != mask[:-1] for mask in taken]
    bends = sum(np.count_nonzero(side[:, 1:] != side[:, :-1]) for side in sides)
    return 2 * bends <= sum(map(np.count_nonzero, sides))


def _judge(pieces: Sequence[Piece], pattern: Pattern, at_edge: bool) -> Rule | None:
    """The rule for a pattern, if it is fill anywhere."""
    hits = [pattern.matches(piece.stored) & piece.free for piece in pieces]
    count = sum(np.count_nonzero(hit) for hit in hits)
    ground = Ground.of(pieces, hits, pattern.judged.bands) if count else None
    if not ground:
        return None
    values, is_whole = np.array(pattern.judged.values), len(pattern.bands) == len(pieces[0].stored)
    # Chance does not give four bands one value, so that counts in a single pixel.
    is_repeated = count >= ground.least or (len(pattern.bands) >= 4 and len(set(pattern.values)) == 1)
    is_high = bool((values >= ground.level(99)).all())
    gap = 2 * (ground.level(100) - ground.level(0)) if is_high else ground.spread()
    is_wild = bool((np.maximum(ground.level(0) - values, values - ground.level(100)) > gap).all())
    is_wild = is_wild and (is_repeated or is_high or bool((values <= 0).all()))  # A lone dark pixel can be real.
    is_wild = is_wild and not _count_near(pieces, hits, pattern, gap)
    if not (is_repeated or is_wild):
        return None

    held = [(piece, hit) for piece, hit in zip(pieces, hits) if hit.any()]
    rim = Rim.joined([Rim.of(piece, hit, pattern, ground, most=_RIM) for piece, hit in held])
    if is_high and share(rim.foreign) < 0.3 and not (is_whole and is_repeated):
        return None  # It lies amid the brightest ground: saturation, which some products flag with a value far above.
    is_step = share(rim.abrupt) >= 0.7 and (share(rim.fading) <= FADING or share(rim.abrupt) >= 0.9)
    if not (is_step or is_wild) and len(pattern.bands) > 1 and _is_ragged(held, pattern, ground):
        return None
    if is_step or is_wild or is_remote(pattern, ground):
        reach = np.maximum(2.5 * np.array(ground.quanta), ground.spread() / 50)
        if is_wild or 20 * _count_near(pieces, hits, pattern, reach) < count:
            return Rule(pattern, EVERYWHERE if is_step or is_wild else FRAYED, ground)
    is_natural = share(rim.hard) < 0.4 or (share(rim.fading) > FADING and ground.ends_at(pattern))
    if not any(_is_worth_labelling(piece, hit, pattern, ground, is_natural) for piece, hit in held):
        return None
    return _judge_patches(held, pattern, ground, at_edge)


def _judge_patches(held: Sequence[tuple[Piece, Mask]], pattern: Pattern, ground: Ground, at_edge: bool) -> Rule | None:
    """The rule for a value that the ground may have too, from the rims of its patches."""
    parts = [_parted(piece, hit, pattern, ground, at_edge) for piece, hit in held]
    doubtful = Rim.joined([patches.doubtful_rim for _, patches in parts])
    small = Rim.joined([patches.small_rim for _, patches in parts])
    may_fray = len(pattern.bands) == len(held[0][0].stored) and ground.ends_at(pattern)
    if doubtful.cuts(pattern, ground):
        extent = PATCHES
    elif may_fray and any(
        frayed(piece, hit & ~outside & ~patches.mask(patches.sure), pattern, ground, at_edge).any()
        for (piece, hit), (outside, patches) in zip(held, parts)
    ):
        return Rule(pattern, FRAYED, ground)
    elif any(outside.any() or patches.sure.any() for outside, patches in parts):
        extent = SURE_PATCHES if len(doubtful.rows) else PATCHES
    else:
        return None
    is_only_fill = not len(small.rows) or (share(small.hard) >= 0.85 and share(small.fading) <= FADING)
    is_only_fill |= len(pattern.bands) >= 4 and not ground.ends_at(pattern)  # Chance does not repeat so many values.
    return Rule(pattern, EVERYWHERE if extent == PATCHES and is_only_fill else extent, ground)


def _parted(piece: Piece, hits: Mask, pattern: Pattern, ground: Ground, at_edge: bool) -> tuple[Mask, Patches]:
    """The sharp border, and the other patches."""
    outside = border(piece, hits, pattern, ground, is_sharp) if at_edge else np.zeros_like(hits)
    return outside, Patches(replace(piece, free=piece.free & ~outside), hits & ~outside, pattern, ground)


def _is_ragged(held: Sequence[tuple[Piece, Mask]], pattern: Pattern, ground: Ground) -> bool:
    """Whether the first band's fill ends sharply, but elsewhere than the others'. Each band is then judged alone."""
    first = Pattern(pattern.bands[:1], pattern.values[:1])
    own = replace(ground, percentiles=ground.percentiles[:1], quanta=ground.quanta[:1])
    rims = [Rim.of(piece, first.matches(piece.stored) & piece.free, first, own, most=_RIM) for piece, _ in held]
    return share(Rim.joined(rims).abrupt) >= 0.85


def _count_near(pieces: Sequence[Piece], hits: Sequence[Mask], pattern: Pattern, reach: np.ndarray) -> int:
    """How many other pixels lie within `reach` of the pattern, in all its judged bands."""
    count = 0
    for piece, hit in zip(pieces, hits):
        near = piece.free & ~hit
        for band, value, distance in zip(pattern.judged.bands, pattern.judged.values, reach):
            plane = piece.stored[band]
            near &= (plane >= np.float32(value - distance)) & (plane <= np.float32(value + distance))
        count += np.count_nonzero(near)
    return count


def _is_worth_labelling(piece: Piece, hits: Mask, pattern: Pattern, ground: Ground, is_natural: bool) -> bool:
    """Whether any patch could be fill. Labelling is slow, and most patterns are only specks or smooth ground."""
    if any(edge.mean() > 0.9 for edge in (hits[0], hits[-1], hits[:, 0], hits[:, -1])):
        return True
    if not ground.ends_at(pattern) and fits(hits, 4, 4).any():
        return share(Rim.of(piece, opened(hits, 4), pattern, ground, most=_RIM).hard) > 0.25
    is_whole = len(pattern.bands) == len(piece.stored)
    if is_whole and piece.lossy:
        return ground.ends_at(pattern)
    side = (8 if is_whole else 16) * ground.grain
    shapes = ((side, side), (2, 8 * side), (8 * side, 2)) if is_natural else ((4, 4), (1, 16), (16, 1))
    return any(fits(hits, *shape).any() for shape in shapes)
