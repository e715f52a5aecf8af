"""Sets of pixel values as users type them, such as "0", "-9999, 250..255" or "3:0" for the zeros of band 3."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from ..errors import InputError
from ..language import tr

DECLARED, NONE = "declared", "none"


@dataclass(frozen=True)
class Span:
    """The values from `low` to `high`, both included, in the band with this number. Band 0 stands for every band."""

    low: float
    high: float
    band: int = 0

    def __str__(self) -> str:
        low, high = (repr(float(end)).removesuffix(".0") for end in (self.low, self.high))
        return (f"{self.band}:" if self.band else "") + (low if low == high else f"{low}..{high}")


@dataclass(frozen=True)
class NoData:
    """Which stored values of an image are no data. NaN and infinity always are."""

    spans: tuple[Span, ...] = ()
    declared: bool = True  # also the no-data value that the file declares
    search: bool = True  # also undeclared fill that is found in the pixels

    @classmethod
    def parse(cls, text: str, file: str) -> NoData:
        """From values, and the words "declared" (do not search for fill) or "none" (nor use the file's value)."""
        parts = _parts(text)
        spans = [_span(part) for part in parts if part not in (DECLARED, NONE, "nan")]
        if None in spans:
            message = tr(
                "“{text}” cannot be the no-data values of {file}. "
                'Give numbers such as 0,-9999 or 250..255, or the word "declared" or "none".'
            )
            raise InputError(message.format(text=" ".join(text.split()), file=file))
        return cls(tuple(filter(None, spans)), NONE not in parts, not {DECLARED, NONE} & {*parts})


def parse_spans(text: str) -> tuple[Span, ...]:
    """The values in a text. Empty when it holds anything else."""
    spans = [_span(part) for part in _parts(text)]
    return () if None in spans else tuple(filter(None, spans))


def _parts(text: str) -> list[str]:
    joined = re.sub(r"\s*(:|\.\.)\s*", r"\1", text.lower().replace("−", "-"))
    return [part for part in re.split(r"[,;\s]+", joined) if part]


def _span(part: str) -> Span | None:
    band, colon, values = part.rpartition(":")
    low, dots, high = values.partition("..")
    try:
        span = Span(float(low or "-inf"), float(high or "inf") if dots else float(low), int(band) if colon else 0)
    except ValueError:
        return None
    is_bounded = math.isfinite(span.low) or math.isfinite(span.high) or not dots
    return span if span.low <= span.high and span.band >= bool(colon) and is_bounded else None
