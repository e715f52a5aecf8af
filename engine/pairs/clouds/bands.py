"""The quality bands among the bands of an image or of a mask file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...arrays import Array
from ...language import tr
from ...rasters import quality
from ...rasters.bands import Band
from . import roles
from .reading import Evidence, Reading, doubt, read_codes

_MOST_UNNAMED_BANDS = 20
_SENTINEL_CIRRUS = 11  # the place of band B10, whose few low values look like classes


@dataclass
class QualityBands:
    """By band number: the bands that are no measurements, and the coding of those that hide the ground."""

    numbers: list[int] = field(default_factory=list)
    codings: dict[int, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def add(self, number: int, reading: Reading, where: str) -> None:
        self.codings[number] = reading.coding
        if reading.guessed:
            text = tr(
                "In the mask {file}, high values are taken to mean clear, and low values cloud. "
                "If that is wrong, give the values of cloud as the image's mask values."
            )
            self.warnings.append(text.format(file=where))


def place_of(file: str, bands: Sequence[Band]) -> str:
    """What messages call some bands of a file."""
    names = [band.name.partition(",")[0] or tr("band {number}").format(number=band.number) for band in bands]
    return f"{file} ({', '.join(names)})"


def named_quality_bands(file: str, bands: Sequence[Band], evidence_of: Callable[[Band], Evidence]) -> QualityBands:
    """The bands whose names say that they are no measurements."""
    found, named = QualityBands(), {band: roles.role_of_band(band) for band in bands if not band.is_mask}
    for band in bands:
        if band.is_mask:
            found.numbers.append(band.number)
            found.codings[band.number] = quality.NONZERO
    has_classes = bool(found.codings) or any(
        role == roles.PRODUCT and quality.coding_named(band.name) not in quality.WITHOUT_SHADOW
        for band, role in named.items()
    )
    for band, role in named.items():
        if not role or (role == roles.FLAG and len(np.unique(evidence_of(band).codes)) > 2):
            continue
        found.numbers.append(band.number)
        # A classification already holds what its probabilities say, and UDM2's "clear" would also hide snow.
        is_repeat = (
            (role == roles.CLOUD_PROBABILITY and has_classes)
            or (role == roles.CLEAR and {roles.CLOUD, roles.FLAG} <= {*named.values()})
            or (role == roles.CLEAR_PROBABILITY and any(map(_is_clear_probability, found.codings.values())))
        )
        if role != roles.AUXILIARY and not is_repeat:
            _read(found, place_of(file, [band]), band, role, evidence_of(band))
    return found


def unnamed_coding(band: Band, evidence: Evidence, stack: Array, beside: Array) -> str | None:
    """For a band without a telling name, in a sample of the stack and of the pixels beside it.

    None for a measurement. Otherwise the band's coding, which is empty when it hides nothing that we know of.
    """
    codes, count = evidence.codes, len(stack)
    is_last = band.number == count
    if count < 4 or band.wavelength or not len(codes) or (count > _MOST_UNNAMED_BANDS and not is_last):
        return None
    distinct = np.unique(codes)
    if len(distinct) > 64 or len(np.unique(stack[1 if band.number == 1 else 0])) < max(30, 3 * len(distinct)):
        return None
    coding = quality.coding_of("", codes)
    is_small = set(distinct.tolist()) <= {0, 1, 2, 3, 4, 5, 255} and distinct[0] < 2
    if not (coding or is_small):
        return None
    if not is_last:
        is_patchy = (stack[band.number - 1] == beside[band.number - 1]).mean() > 0.8
        is_cirrus = band.number == _SENTINEL_CIRRUS and count >= 13
        if is_cirrus or not is_patchy or len(distinct) < 2:
            return None
    if is_small and len(distinct) > 1:
        reading = read_codes(quality.FMASK, roles.PRODUCT, evidence, True)
        if reading and (coding or 2 in distinct or reading.coding == quality.NONZERO):
            return reading.coding
    return coding


def _read(found: QualityBands, where: str, band: Band, role: str, evidence: Evidence) -> None:
    reading = read_codes(band.name, role, evidence, is_band_name=True)
    codes = evidence.codes
    if role == roles.QUALITY and reading and reading.coding == quality.NONZERO:
        # Any kind of quality may be meant, so the band hides the ground only if it marks something bright.
        reading = reading if evidence.is_cloud(codes != 0, codes == 0) else None
    if reading:
        found.add(band.number, reading, where)
    elif len(np.unique(codes)) > 1:
        found.warnings.append(doubt(where, codes))


def _is_clear_probability(coding: str) -> bool:
    return coding.startswith(quality.CLEAR_PROBABILITY)
