"""The codes in which quality bands and cloud masks mark cloud and shadow."""

from __future__ import annotations

import re

import numpy as np

from ..arrays import Array, Mask

FMASK, HLS, QA_PIXEL, PIXEL_QA, SCL, QA60 = "Fmask", "HLS Fmask", "QA_PIXEL", "pixel_qa", "SCL", "QA60"
NONZERO = "0/1"
ALPHA = "alpha"

_NAMES = {
    r"c?fmask": FMASK,
    r"qa[_ ]?pixel": QA_PIXEL,
    r"pixel[_ ]?qa": PIXEL_QA,
    r"scl|scene[_ ]classification": SCL,
    r"qa60": QA60,
}
# Fill, cloud, the rim of cloud, cirrus and shadow, where the product has a bit for them.
_BITS = {QA_PIXEL: 0b11111, PIXEL_QA: 0b101001, HLS: 0b1110, QA60: 0b11 << 10}
# Fmask: shadow, cloud, fill. SCL: fill, defective, shadow, likely cloud, cloud, cirrus.
_CODES = {FMASK: (2, 4, 255), SCL: (0, 1, 3, 8, 9, 10)}
# Clear land, water, cloud and shadow in Landsat Collection 2.
_COMMON_QA_PIXEL = (5440, 5504, 5896, 7440, 21824, 21888, 21952, 22280, 23888)


def coding_named(name: str) -> str:
    """The coding that the name of a band or file states, if any."""
    words = name.lower()
    return next((coding for word, coding in _NAMES.items() if re.search(f"(?<![a-z])({word})(?![a-z])", words)), "")


def coding_of(name: str, values: Array) -> str:
    """The coding of a band, from its name or else from values that only one product has. Empty when unknown."""
    found = np.unique(values[np.isfinite(values)])
    codes = set(found.tolist()) - {255}
    named = coding_named(name)
    if named:
        return HLS if named == FMASK and max(codes, default=0) > 4 else named
    if codes <= set(range(5)):
        return FMASK if 4 in codes and codes & {0, 1} else ""
    if codes <= set(range(12)):
        return SCL if codes & {4, 5, 6} else ""
    return QA_PIXEL if np.isin(values[values > 1], _COMMON_QA_PIXEL).mean() > 0.5 else ""


def obscured(values: Array, coding: str) -> Mask:
    """Where the ground cannot be seen."""
    if values.dtype.kind == "f":
        values = np.nan_to_num(values, posinf=0, neginf=0)
    if coding in _BITS:
        return (values.clip(-32768, 65535) if values.dtype.kind == "f" else values).astype(np.int32) & _BITS[coding] > 0
    if coding in _CODES:
        return np.isin(values, _CODES[coding])
    return values == 0 if coding == ALPHA else values != 0
