"""The codes in which quality bands and cloud masks mark cloud and shadow.

A coding is a text, so that plans and stored states can hold it: a product's name, or a kind and the hidden values.
"""

from __future__ import annotations

import re
from collections.abc import Callable

import numpy as np

from ..arrays import Array, Mask
from ..jobs.pixel_values import Span, parse_spans
from .spans import within

FMASK, PYTHON_FMASK, HLS, SCL, QA60 = "Fmask", "python-fmask", "HLS Fmask", "SCL", "QA60"
QA_PIXEL, PIXEL_QA, BQA, CLOUD_QA = "QA_PIXEL", "pixel_qa", "BQA", "SR_CLOUD_QA"
UDM, MODIS, FORCE = "UDM", "MODIS state", "FORCE QAI"
NONZERO, ZERO, ALPHA = "0/1", "1/0", "alpha"
GIVEN, CLOUD_PROBABILITY, CLEAR_PROBABILITY = "values", "cloud probability", "clear probability"

# The default of s2cloudless, and the threshold that Cloud Score+ advises.
CLOUDY_FROM, CLEAR_FROM = 0.4, 0.6

_NAMES = {
    r"hls[_ ]?fmask": HLS,
    r"py(thon)?[-_ ]?fmask": PYTHON_FMASK,
    r"c?fmask": FMASK,
    r"qa[_ ]?pixel": QA_PIXEL,
    r"pixel[_ ]?qa": PIXEL_QA,
    r"scl|scene[_ ]?classification": SCL,
    r"qa60": QA60,
    r"bqa": BQA,
    r"(sr[_ ])?cloud[_ ]qa": CLOUD_QA,
    r"udm1?(?!2)|unusable[_ ]pixels": UDM,
    r"state[_ ]?(1km|500m|qa)|modis[_ ]state": MODIS,
    r"qai": FORCE,
}
_BITS: dict[str, Callable[[Array], Mask]] = {
    QA_PIXEL: lambda codes: codes & 0b11111 > 0,  # fill, dilated cloud, cirrus, cloud, shadow
    PIXEL_QA: lambda codes: codes & 0b101001 > 0,  # fill, shadow, cloud
    BQA: lambda codes: (
        (codes & 0b10001 > 0) | (codes >> 7 & 3 == 3) | (codes >> 11 & 3 == 3)
    ),  # and sure shadow, cirrus
    CLOUD_QA: lambda codes: codes & 0b1110 > 0,  # cloud, shadow, beside cloud
    HLS: lambda codes: codes & 0b1110 > 0,  # cloud, beside cloud, shadow
    QA60: lambda codes: codes >> 10 & 3 > 0,  # cloud, cirrus
    UDM: lambda codes: codes > 0,  # fill, cloud, or a faulty band
    MODIS: lambda codes: np.isin(codes & 3, (1, 2)) | (codes & 0b100 > 0),  # cloudy or mixed, shadow
    FORCE: lambda codes: codes & 0b1111 > 0,  # fill, two bits of cloud, shadow
}
_CODES = {
    FMASK: (2, 4, 255),  # shadow, cloud, fill
    PYTHON_FMASK: (0, 2, 3),  # fill, cloud, shadow
    SCL: (0, 1, 3, 8, 9, 10),  # fill, defective, shadow, likely cloud, cloud, cirrus
}
PRODUCTS = (*_CODES, *_BITS)
WITHOUT_SHADOW = (QA60, UDM)
# Clear land, water, cloud and shadow, in Landsat's Collection 2 and in the two quality bands of Collection 1.
_COMMON = {
    QA_PIXEL: (5440, 5504, 5896, 7440, 21824, 21888, 21952, 22280, 23888),
    PIXEL_QA: (66, 68, 72, 224, 322, 324, 328, 480),
    BQA: (672, 752, 928, 2720, 2800, 2976),
}


def coding_named(name: str) -> str:
    """The product whose coding the name of a band or file states, if any."""
    words = name.lower()
    return next((coding for word, coding in _NAMES.items() if re.search(f"(?<![a-z])({word})(?![a-z])", words)), "")


def coding_of(name: str, values: Array) -> str:
    """A product's coding, from a band's name or else from values that only one product has. Empty when unknown."""
    codes = set(np.unique(values[np.isfinite(values)]).tolist()) - {255}
    named = coding_named(name)
    if named == FMASK:
        # The original's clear land is 0, and python-fmask's is 1.
        is_python = 5 in codes or (codes >= {1, 3} and 0 not in codes)
        return HLS if max(codes, default=0) > 5 else PYTHON_FMASK if is_python else FMASK
    if named:
        return named
    if codes <= set(range(5)):
        return FMASK if 4 in codes and codes & {0, 1} else ""
    if codes <= set(range(12)):
        return SCL if codes & {4, 5, 6} else ""
    if codes <= {0, 1024, 2048, 3072}:
        return QA60
    flagged = values[values > 1]
    return next((c for c, common in _COMMON.items() if len(flagged) and np.isin(flagged, common).mean() > 0.5), "")


def by_values(kind: str, *spans: Span) -> str:
    """The coding that hides these values."""
    return f"{kind}={','.join(map(str, spans))}"


def probability(of_cloud: bool, full: float) -> str:
    """The coding of a probability of cloud, or of clear sky, in which certainty is the value `full`."""
    if of_cloud:
        return by_values(CLOUD_PROBABILITY, Span(round(CLOUDY_FROM * full, 6), full))
    return by_values(CLEAR_PROBABILITY, Span(0, round((CLEAR_FROM - 1e-6) * full, 6)))


def obscured(values: Array, coding: str) -> Mask:
    """Where the ground cannot be seen. NaN hides nothing, unless the coding marks what is clear."""
    if "=" in coding:
        spans = parse_spans(coding.partition("=")[2])
        return np.logical_or.reduce([within(values, span) for span in spans])
    if values.dtype.kind == "f":
        values = np.nan_to_num(values, posinf=0, neginf=0)
    if coding in _BITS:
        return _BITS[coding]((values.clip(-32768, 65535) if values.dtype.kind == "f" else values).astype(np.int32))
    if coding in _CODES:
        return np.isin(values, _CODES[coding])
    return values == 0 if coding in (ALPHA, ZERO) else values != 0
