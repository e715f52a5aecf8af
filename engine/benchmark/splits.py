"""Divide a reference into pixels to train on and pixels to score.

A reference is bytes (rows, columns): 0 unchanged, 1 changed, and UNKNOWN.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Integers, Mask
from ..errors import InputError
from ..language import tr
from ..rasters.grid import Window
from ..samples.labels import Labels, Sample
from .papers import Protocol

UNKNOWN = 255
_MAX_TRAINING_PIXELS = 200_000
_BLOCKS = 16
_GAPS_IN_A_BLOCK = 4
_TRIES = 30


@dataclass(frozen=True)
class Split:
    labels: Labels  # each pixel is a sample of its own
    scored: Mask


def class_counts(reference: Array) -> Integers:
    """Unchanged and changed pixels."""
    return np.array([np.count_nonzero(reference == value) for value in (0, 1)])


def training_counts(reference: Array, protocol: Protocol, rng: np.random.Generator) -> Integers:
    """How many unchanged and changed pixels to train on."""
    have = class_counts(reference)
    if protocol.share is None:
        wanted = np.full(2, protocol.count)
    elif protocol.by_class:
        wanted = np.rint(protocol.share * have).astype(int)
    else:
        wanted = rng.multivariate_hypergeometric(have, round(protocol.share * have.sum()))
    if wanted.min() < 2 or (wanted >= have).any() or wanted.sum() > _MAX_TRAINING_PIXELS:
        text = tr(
            "The protocol would train on {changed} of {all_changed} changed and {unchanged} of {all_unchanged} "
            "unchanged pixels. Choose a share or count that takes two or more of each, not all, and at most {most}."
        )
        raise InputError(
            text.format(
                changed=wanted[1],
                all_changed=have[1],
                unchanged=wanted[0],
                all_unchanged=have[0],
                most=_MAX_TRAINING_PIXELS,
            )
        )
    return wanted


def random_split(reference: Array, counts: Integers, protocol: Protocol, rng: np.random.Generator) -> Split:
    """The papers' split: single pixels from anywhere in the scene."""
    labels = _draw_labels(reference, counts, rng)
    scored = reference != UNKNOWN
    if not protocol.scores_training:
        validation = round(protocol.validation * np.count_nonzero(scored))
        scored[labels.rows, labels.cols] = False
        scored[_draw(scored, validation, rng)] = False
    return Split(labels, scored)


def separate_split(reference: Array, counts: Integers, gap: int, rng: np.random.Generator) -> Split | None:
    """Train in half of the scene's blocks, and score only more than `gap` pixels from those.

    It trains on `counts` pixels, or as near to that as the blocks allow. None if no division has both classes
    on both sides.
    """
    whole = Window(0, 0, reference.shape[1], reference.shape[0])
    blocks = _blocks(whole, gap)
    held = np.array([class_counts(reference[block.slices()]) for block in blocks])
    divisions = [rng.permutation(len(blocks))[: len(blocks) // 2] for _ in range(_TRIES)]
    # The sort is stable, so the choice among the divisions that hold enough pixels is still random.
    for chosen in sorted(divisions, key=lambda chosen: -min(1, *(held[chosen].sum(0) / counts))):
        available = np.minimum(counts, held[chosen].sum(0))
        trainable, scored = np.full_like(reference, UNKNOWN), reference != UNKNOWN
        for block in (blocks[index] for index in chosen):
            trainable[block.slices()] = reference[block.slices()]
            scored[block.grown(gap).clipped(whole).slices()] = False
        if available.min() >= 2 and class_counts(reference[scored]).all():
            return Split(_draw_labels(trainable, available, rng), scored)
    return None


def _blocks(whole: Window, gap: int) -> list[Window]:
    side = max(np.sqrt(whole.pixels / _BLOCKS), _GAPS_IN_A_BLOCK * gap)
    longest = max(whole.width, whole.height)
    across, down = (max(round(length / side), 1 + (length == longest)) for length in (whole.width, whole.height))
    return whole.split(-(-whole.width // across), -(-whole.height // down))


def _draw_labels(reference: Array, counts: Integers, rng: np.random.Generator) -> Labels:
    rows, cols = np.concatenate([_draw(reference == value, counts[value], rng) for value in (0, 1)], 1)
    samples = (Sample("reference", index, bool(value), point=True) for index, value in enumerate(reference[rows, cols]))
    return Labels(rows, cols, np.arange(len(rows)), tuple(samples))


def _draw(mask: Mask, count: int, rng: np.random.Generator) -> tuple[Integers, Integers]:
    """Rows and columns of random pixels of a mask. It goes row by row, as a list of all would not fit in memory."""
    starts = np.concatenate([[0], np.cumsum(np.count_nonzero(mask, 1))])
    ranks = np.sort(rng.choice(starts[-1], min(count, starts[-1]), replace=False))
    firsts = np.searchsorted(ranks, starts)
    cols = [np.flatnonzero(line)[ranks[firsts[row] : firsts[row + 1]] - starts[row]] for row, line in enumerate(mask)]
    return np.repeat(np.arange(len(mask)), np.diff(firsts)), np.concatenate(cols)
