"""Choose the bands of both dates, so that they correspond where they can."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..language import tr, translatable
from ..rasters.bands import Band, parse_numbers
from ..rasters.raster import Raster
from .screening import EMPTY, FLAGS

NOT_CHOSEN = translatable("not chosen")
NO_PARTNER = translatable("not usable on the other date")
NOT_IN_MODEL = translatable("not used by the model")

# As fractions of the wavelength. The near infrared bands of Landsat 7 and 8 are 5% apart.
_MATCH_TOLERANCE = 0.06
_IDENTITY_TOLERANCE = 0.005
_COLOURS = ("red", "green", "blue")
_COUNTED = re.compile(r"(band|layer)[ _]?\d", re.IGNORECASE)  # names that give no more than a band's place in its file


@dataclass(frozen=True)
class Candidates:
    """One date's bands: what is wrong with some, and the user's choice if there is one."""

    raster: Raster
    faults: dict[int, str]
    choice: str

    @property
    def spectral(self) -> list[Band]:
        return [band for band in self.raster.bands if self.faults.get(band.number) != FLAGS]

    @property
    def wanted(self) -> list[Band]:
        """The usable bands. The user's choice overrules every fault but emptiness."""
        if not self.choice.strip():
            return [band for band in self.raster.bands if band.number not in self.faults]
        return [band for band in self.chosen if self.faults.get(band.number) != EMPTY]

    @property
    def chosen(self) -> list[Band]:
        if not self.choice.strip():
            return []
        return [self.raster.bands[n - 1] for n in parse_numbers(self.choice, len(self.raster.bands), self.raster.name)]

    def dropped(self, kept: Sequence[Band], by_model: bool = False) -> tuple[tuple[int, str], ...]:
        """The number of each other band, and the reason in the user's language."""
        numbers, wanted = {band.number for band in kept}, {band.number for band in self.wanted}
        unused = NOT_IN_MODEL if by_model else NO_PARTNER
        return tuple(
            (band.number, tr(self.faults.get(band.number, unused if band.number in wanted else NOT_CHOSEN)))
            for band in self.raster.bands
            if band.number not in numbers
        )


def match_bands(before: Candidates, after: Candidates) -> tuple[list[Band], list[Band], bool]:
    """The bands to keep of each date, and whether they correspond one to one."""
    first, second = before.wanted, after.wanted
    for candidates, bands in ((before, first), (after, second)):
        if not bands:
            text = tr("{file} has no usable band where the images overlap: all are empty or constant. Check the file.")
            raise InputError(text.format(file=candidates.raster.name))
    if before.chosen and after.chosen:
        pairs = list(zip(before.chosen, after.chosen)) if len(before.chosen) == len(after.chosen) else []
    else:
        pairs = _partners(before.spectral, after.spectral, first, second)
        pairs = pairs or _partners(before.chosen or before.spectral, after.chosen or after.spectral, first, second)
    usable = set(first), set(second)
    pairs = [(one, other) for one, other in pairs if one in usable[0] and other in usable[1]]
    if not pairs:
        return first, second, False
    return [pair[0] for pair in pairs], [pair[1] for pair in pairs], True


def record(candidates: Candidates, kept: Sequence[Band]) -> dict[str, Any]:
    """The description of one date's bands that a model file stores."""
    return {
        "count": len(candidates.spectral),
        "numbers": [band.number for band in kept],
        "names": [band.name for band in kept],
        "wavelengths": [band.wavelength for band in kept],
        "colours": [band.colour for band in kept],
    }


def recall(candidates: Candidates, recorded: dict[str, Any]) -> list[Band]:
    """The bands of a new image that stand for those a model was trained on, in the same order."""
    bands, numbers = candidates.raster.bands, recorded["numbers"]
    trained = [Band(*fields) for fields in zip(numbers, recorded["names"], recorded["wavelengths"])]
    # Version 0.1.0 kept no colours, and its models go on taking the bands in the files' order.
    trained = [replace(band, colour=colour) for band, colour in zip(trained, recorded.get("colours", ()))] or trained
    same = [bands[number - 1] for number in numbers if 0 < number <= len(bands)]
    if candidates.chosen and len(candidates.chosen) == len(numbers):
        found = candidates.chosen
    elif _have_wavelengths(trained) and _have_wavelengths(candidates.spectral):
        is_same = _same_wavelengths(trained, same) or _same_design(trained, same)
        found = same if is_same else [new for _, new in _by_wavelength(trained, candidates.wanted)]
    elif len(candidates.spectral) == recorded["count"]:
        found = [new for _, new in _by_label(trained, candidates.spectral, same)] or same
    elif "colours" not in recorded and len(candidates.spectral) < recorded["count"] <= len(bands):
        found = same  # Version 0.1.0 took some quality bands for spectra.
    elif named := _by_name(trained, bands):
        # Bands that the model never used may come and go.
        found = [new for _, new in named] if not any(_COUNTED.match(band.name) for band in trained) else []
    elif len(trained) == recorded["count"] == len(_COLOURS):
        coloured = [band for band in candidates.spectral if _colour(band, bands) in _COLOURS]
        found = [new for _, new in _by_colour(trained, coloured)]
    else:
        found = []
    if len(found) != len(numbers) or (candidates.chosen and any(band not in candidates.chosen for band in found)):
        raise mismatch(candidates, len(numbers))
    for band in found:
        if candidates.faults.get(band.number) == EMPTY:
            text = tr("Band {number} of {file} is empty, but the model needs it. Train a model without that band.")
            raise InputError(text.format(number=band.number, file=candidates.raster.name))
    return found


def mismatch(candidates: Candidates, needed: int) -> InputError:
    """The error for an image whose bands cannot stand for those of a model."""
    text = tr(
        "{file} has {count} bands that do not match the {needed} that the model was trained on. "
        "Use images of the same sensor, or choose the bands."
    )
    count = len(candidates.chosen or candidates.spectral)
    return InputError(text.format(file=candidates.raster.name, count=count, needed=needed))


def _partners(
    first: list[Band], second: list[Band], usable_first: list[Band], usable_second: list[Band]
) -> list[tuple[Band, Band]]:
    if _have_wavelengths(first) and _have_wavelengths(second):
        if _same_wavelengths(first, second):
            return list(zip(first, second))
        pairs = _by_wavelength(usable_first, usable_second)
        # A few shared bands tell less than all the bands of each date on their own.
        return pairs if len(pairs) >= min(3, max(len(usable_first), len(usable_second))) else []
    if len(first) != len(second):
        return []
    return _by_label(first, second, second) or list(zip(first, second))


def _by_label(first: Sequence[Band], second: Sequence[Band], in_place: Sequence[Band]) -> list[tuple[Band, Band]]:
    """Partners by name or by colour. `in_place` are the bands of `second` that would be taken without either."""
    named = _by_name(first, second)
    if named and not _COUNTED.match(first[0].name):
        return named
    return _by_colour(first, in_place) or named


def _have_wavelengths(bands: Sequence[Band]) -> bool:
    return bool(bands) and all(band.wavelength for band in bands)


def _distances(first: Sequence[Band], second: Sequence[Band]) -> np.ndarray[Any, Any]:
    one, other = (np.log([band.wavelength or 1 for band in bands]) for bands in (first, second))
    return np.abs(one[:, None] - other)


def _same_wavelengths(first: Sequence[Band], second: Sequence[Band]) -> bool:
    return len(first) == len(second) and bool(_distances(first, second).diagonal().max() < _IDENTITY_TOLERANCE)


def _same_design(first: Sequence[Band], second: Sequence[Band]) -> bool:
    """Satellites of one design, such as Sentinel-2A and 2B, give one name to bands whose centres are up to 1% apart."""
    named_alike = all(band.name for band in first) and [band.name for band in first] == [band.name for band in second]
    return named_alike and bool(_distances(first, second).diagonal().max() < 2 * _IDENTITY_TOLERANCE)


def _by_wavelength(first: Sequence[Band], second: Sequence[Band]) -> list[tuple[Band, Band]]:
    """Pair the bands that are mutual nearest neighbours in wavelength."""
    if not second:
        return []
    distances = _distances(first, second)
    back = distances.argmin(0)
    return [
        (first[i], second[j])
        for i, j in enumerate(distances.argmin(1))
        if back[j] == i and distances[i, j] < _MATCH_TOLERANCE
    ]


def _by_name(first: Sequence[Band], second: Sequence[Band]) -> list[tuple[Band, Band]]:
    """Partners for all of `first`, or none."""
    named = {band.name.lower(): band for band in second if band.name}
    if len(named) < len(second) or any(band.name.lower() not in named for band in first):
        return []
    return [(band, named[band.name.lower()]) for band in first]


def _by_colour(first: Sequence[Band], second: Sequence[Band]) -> list[tuple[Band, Band]]:
    """Partners for all of `first`: red, green and blue by their colours, and the other bands in order. Or none."""
    one, other = ({_colour(band, bands): band for band in bands} for bands in (first, second))
    if len(first) != len(second) or not all(colour in one and colour in other for colour in _COLOURS):
        return []
    rest = iter(band for band in second if band not in [other[colour] for colour in _COLOURS])
    partners = {one[colour]: other[colour] for colour in _COLOURS}
    return [(band, partners.get(band) or next(rest)) for band in first]


def _colour(band: Band, bands: Sequence[Band]) -> str:
    """A band's name counts before its tag, which GDAL sets to red, green, blue for any three bands of bytes."""
    is_named = {each.name.lower() for each in bands} >= {*_COLOURS}
    return band.name.lower() if is_named else band.colour
