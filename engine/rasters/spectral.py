"""Spectral resampling: make the bands of one sensor from the narrow, contiguous bands of a hyperspectral one.

Each new band is a weighted sum of the old ones. The weights are the least-squares fit of the old bands' response
functions to the new band's, so they allow for the widths of both, for uneven spacing and for overlapping detectors.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from .bands import Band
from .grid import Window
from .resampling import Pixels, blank

Bandpass = tuple[float, float]  # the centre and the full width at half maximum (FWHM), in nanometres

_FEWEST_BANDS = 30
_WIDEST_SPACING = 20  # nanometres
_USUAL_WIDTH = 0.06  # of a multispectral band that states none, as a share of its wavelength
_FLAT_FROM = 25  # nanometres: wider bands are made by filters, whose response has a flat top
_WIDENING = 1.5  # a band that lies between two others can be made from them only if it is wider than they are
_RIDGE = 0.05  # keeps the weights from amplifying noise
_LARGEST_MISFIT = 0.35  # of the response functions; a larger one shows a gap in the old bands
_VALUES_AT_ONCE = 8_000_000


@dataclass(frozen=True)
class Resampler:
    """`weights` has a row for each of the new `bands`, and a column for each of the file's bands in `sources`.

    A new band has the number of the file's band that lies nearest to it.
    """

    bands: tuple[Band, ...]
    sources: tuple[int, ...]
    weights: Floats

    def read(self, read_bands: Callable[[Window, Sequence[int]], Pixels], window: Window) -> Pixels:
        """The new bands in a window of the file. The old ones are far more, so they are read a part at a time."""
        from scipy.sparse import csr_matrix

        weights, (values, valid) = csr_matrix(self.weights), blank(len(self.bands), window)
        for part in window.split(window.width, max(1, _VALUES_AT_ONCE // (len(self.sources) * window.width))):
            old, known = read_bands(part, self.sources)
            if known.any():
                rows, _ = part.slices(window)
                values[:, rows] = (weights @ old.reshape(len(old), -1)).reshape(-1, part.height, part.width)
                valid[rows] = known
        return values, valid


def resampler(bands: Sequence[Band], targets: Sequence[Bandpass]) -> Resampler:
    """Makes, from these bands, those of the targets that they cover."""
    own = np.array(bandpasses(bands))
    made, rows = [], []
    for centre, width in targets:
        if (row := _weights(own, centre, width)) is not None:
            made.append(replace(bands[int(np.abs(own[:, 0] - centre).argmin())], wavelength=centre, width=width))
            rows.append(row)
    weights = np.array(rows, np.float32).reshape(len(rows), len(bands))
    used = weights.any(0)
    return Resampler(tuple(made), tuple(band.number for band, use in zip(bands, used) if use), weights[:, used])


def is_hyperspectral(bands: Sequence[Band]) -> bool:
    """Whether the bands sample the spectrum densely enough to make others from them."""
    centres = [band.wavelength for band in bands if band.wavelength]
    return len(centres) == len(bands) >= _FEWEST_BANDS and 0 < np.median(np.diff(sorted(centres))) <= _WIDEST_SPACING


def bandpasses(bands: Sequence[Band]) -> list[Bandpass]:
    """A hyperspectral band that states no width is taken to be as wide as the spacing of the bands around it."""
    centres = np.array([band.wavelength or 0 for band in bands])
    guesses = _spacings(centres) if is_hyperspectral(bands) else _USUAL_WIDTH * centres
    return [(float(c), band.width or round(float(guess), 2)) for band, c, guess in zip(bands, centres, guesses)]


def are_one_sensor(first: Sequence[Band], second: Sequence[Band]) -> bool:
    """Whether nearly every band of the shorter list has a partner of the same centre and width in the other."""
    few, many = (np.array(bandpasses(bands)) for bands in sorted((first, second), key=len))
    partners = many[np.abs(few[:, :1] - many[:, 0]).argmin(1)]
    return bool((np.abs(few - partners) <= few[:, 1:] * (0.15, 0.3)).all(1).mean() > 0.9)


def common_bandpasses(first: Sequence[Band], second: Sequence[Band]) -> list[Bandpass]:
    """Bands that two hyperspectral sensors can both make: at the coarser one's centres, and wider than either's."""
    tables = [np.array(sorted(bandpasses(bands))) for bands in (first, second)]
    centres = np.unique(max(tables, key=lambda table: np.median(np.diff(table[:, 0])))[:, 0])
    widths = [np.interp(centres, table[:, 0], np.maximum(table[:, 1], _spacings(table[:, 0]))) for table in tables]
    return list(zip(centres.tolist(), (_WIDENING * np.maximum(*widths)).round(2).tolist()))


def _spacings(centres: Floats) -> Floats:
    """The median of the five gaps around each band, which a gap in the spectrum does not sway."""
    ordered = np.unique(centres)
    gaps = np.lib.stride_tricks.sliding_window_view(np.pad(np.diff(ordered), (2, 3), "reflect"), 5)
    return np.interp(centres, ordered, np.median(gaps, 1))


def _weights(own: Floats, centre: float, width: float) -> Floats | None:
    """The weights of the bands `own` for one new band, or None if they do not cover it."""
    near = np.flatnonzero(np.abs(own[:, 0] - centre) < 0.75 * (width + own[:, 1]))
    if not len(near):
        return None
    offsets, widths = own[near, 0] - centre, own[near, 1]
    samples = np.linspace(-1, 1, 400)[:, None] * (width + 2 * widths.max())
    responses, wanted = _response(samples - offsets, widths), _response(samples, np.array([width]))[:, 0]
    size = np.linalg.norm(responses, axis=0)
    # The two heavy rows make the weights sum to 1 and centre them, so a sloping spectrum comes through without bias.
    heavy = 30 * size.mean()
    system = np.vstack([responses, _RIDGE * np.diag(size), np.full(len(near), heavy), heavy * offsets / width])
    fitted = np.linalg.lstsq(system, np.r_[wanted, np.zeros(len(near)), heavy, 0], rcond=None)[0]
    if np.linalg.norm(responses @ fitted - wanted) > _LARGEST_MISFIT * np.linalg.norm(wanted):
        return None
    weights = np.zeros(len(own))
    weights[near] = fitted / fitted.sum()
    return weights


def _response(offsets: Floats, widths: Floats) -> Floats:
    """A column for each band, which sums to 1: a Gaussian, or a super-Gaussian for a wide band."""
    curves = 0.5 ** (np.abs(2 * offsets / widths) ** np.where(widths < _FLAT_FROM, 2, 8))
    return curves / curves.sum(0)
