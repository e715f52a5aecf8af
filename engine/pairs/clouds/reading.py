"""Choose the coding of one mask band: by its name, its values, and which of them lie on the image's bright pixels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Floats, Integers, Mask
from ...errors import InputError, listed
from ...jobs.pixel_values import Span, parse_spans
from ...language import tr
from ...rasters import quality
from . import roles

_POINTS = 32
_FEWEST_POINTS = 8
_BRIGHT_SHARE = 0.3  # of a class, which may hold shadow too
_SMALL_SHARE = 0.15  # A mask that marks less than this marks cloud, and the image need not be read.
_MOST_CLASSES = 12
_FULL_SCALES = (1, 100, 255, 10_000)


class Reading(NamedTuple):
    """`guessed` is set where the mask is read the other way round than usual, with no band's name to confirm it."""

    coding: str
    guessed: bool = False


@dataclass(frozen=True)
class Evidence:
    """A sample of a mask's values. `brightness` gives (dates, points) at some of them: the mask's own date first."""

    codes: Array
    brightness: Callable[[Integers], Floats]

    def is_cloud(self, suspects: Mask, clear: Mask) -> bool:
        """Whether many suspects are brighter than nearly all clear points, and were not so on the other date."""
        rng = np.random.default_rng(0)
        groups = [np.flatnonzero(group) for group in (suspects, clear)]
        if min(map(len, groups)) < _FEWEST_POINTS:
            return False
        one, other = (self.brightness(np.sort(rng.choice(group, _POINTS))) for group in groups)
        own, *rest = (_stands_out(*date) for date in zip(one, other))
        return own and not any(rest)


def read_codes(name: str, role: str, evidence: Evidence, is_band_name: bool) -> Reading | None:
    """None when the coding is in doubt."""
    codes = evidence.codes
    found = set(np.unique(codes).tolist())
    named = quality.coding_named(name) if role == roles.PRODUCT else ""
    if named and named != quality.FMASK:
        return Reading(named)
    by_values = quality.coding_of(named, codes)
    if by_values and not found - {255} <= set(range(6)):
        return Reading(by_values)
    is_fractional = any(value % 1 for value in found)
    is_named_probability = role in (roles.CLOUD_PROBABILITY, roles.CLEAR_PROBABILITY)
    if is_fractional or (is_named_probability and is_band_name) or len(found) > _MOST_CLASSES:
        return _probability(role, evidence, is_band_name)
    if len(found - {0}) <= 1 and not (named and found <= {0, 1}):
        return _two_classes(role, evidence, is_band_name)
    return _classes(found, by_values, evidence) or _probability(role, evidence, is_band_name)


def given_coding(text: str, file: str) -> str:
    """The coding that the user states: a product's name, or the values that hide the ground."""
    if spans := parse_spans(text):
        return quality.by_values(quality.GIVEN, *(Span(span.low, span.high) for span in spans))
    if coding := quality.coding_named(text):
        return coding
    message = tr("“{text}” cannot be the mask values of {file}. Give numbers such as 3,8..10, or one of: {names}.")
    raise InputError(message.format(text=" ".join(text.split()), file=file, names=", ".join(quality.PRODUCTS)))


def doubt(file: str, codes: Array) -> str:
    """The question to the user about a mask that could not be read."""
    found = np.unique(codes)
    shown = f"{found[0]:g} … {found[-1]:g}" if len(found) > _MOST_CLASSES else listed([f"{v:g}" for v in found])
    text = tr(
        "{file} has the values {values}, which are no known cloud code. "
        "Which of them hide the ground? Give them as the image's mask values, as in 2,3 or 40..100."
    )
    return text.format(file=file, values=shown)


def _two_classes(role: str, evidence: Evidence, is_band_name: bool) -> Reading:
    marked = evidence.codes != 0
    if role in (roles.CLEAR, roles.CLEAR_PROBABILITY):
        if is_band_name:
            return Reading(quality.ZERO)
        # A file's name may mean something else, as in clear_cuts.tif.
        if marked.mean() > 0.5 and not evidence.is_cloud(marked, ~marked):
            return Reading(quality.ZERO, True)
    # Beside shadow, all other ground is bright.
    if role != roles.FLAG and marked.mean() > _SMALL_SHARE and evidence.is_cloud(~marked, marked):
        return Reading(quality.ZERO, True)
    return Reading(quality.NONZERO)


def _classes(found: set[float], by_values: str, evidence: Evidence) -> Reading | None:
    """Small codes: one of the two Fmasks, or 0 for clear and any others for kinds of cloud and shadow."""
    codes = evidence.codes
    zeros, ones = codes == 0, codes == 1
    if found - {255} <= set(range(6)):
        may_be_python = ones.sum() > zeros.sum()
        if may_be_python and evidence.is_cloud(codes == 2, ones):
            return Reading(quality.PYTHON_FMASK)
        if by_values and evidence.is_cloud(ones, zeros):
            return Reading(quality.NONZERO)  # 1 would be water in Fmask
        if may_be_python and (found >= {1, 2, 3} or found >= {1, 5}) and by_values != quality.FMASK:
            return Reading(quality.PYTHON_FMASK) if by_values or not zeros.any() else None
        if by_values:
            return Reading(by_values)
    if 0 in found and len(found) <= 4:
        return None if evidence.is_cloud(zeros, ~zeros) and zeros.mean() < 0.5 else Reading(quality.NONZERO)
    return None


def _probability(role: str, evidence: Evidence, is_band_name: bool) -> Reading | None:
    codes = evidence.codes
    is_stated = role in (roles.CLOUD_PROBABILITY, roles.CLEAR_PROBABILITY)
    # Whole per cent that stay at 0 or 1 are a clear day, and no fraction.
    scales = _FULL_SCALES[codes.dtype.kind != "f" or (role == roles.CLOUD_PROBABILITY and not (codes % 1).any()) :]
    highest = codes[codes != 255].max(initial=0)
    full = next((scale for scale in scales if highest <= scale), 0)
    if not full or codes.min(initial=0) < 0 or not (is_stated or highest > _MOST_CLASSES or full == 1):
        return None
    if not (is_stated and is_band_name):
        high, low = (codes >= quality.CLEAR_FROM * full) & (codes <= full), codes < quality.CLOUDY_FROM * full
        if evidence.is_cloud(high, low):
            return Reading(quality.probability(True, full))
        if evidence.is_cloud(low, high):
            return Reading(quality.probability(False, full), role != roles.CLEAR_PROBABILITY)
    if is_stated or role == roles.CLEAR:
        return Reading(quality.probability(role == roles.CLOUD_PROBABILITY, full))
    return None


def _stands_out(suspects: Floats, clear: Floats) -> bool:
    suspects, clear = suspects[np.isfinite(suspects)], np.sort(clear[np.isfinite(clear)])
    if min(len(suspects), len(clear)) < _FEWEST_POINTS:
        return False
    return bool((suspects > clear[-3] + (clear[-3] - np.median(clear)) / 2).mean() >= _BRIGHT_SHARE)
