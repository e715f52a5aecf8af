"""Reduce any number of bands to a few planes of unit variance, whatever each date's brightness."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Floats, Mask
from ..pairs.block import Block
from .mad import Mad, fit_mad

_KNEE = 0.02  # of a band's range: the logarithm is kept from stretching the noise of darker values
_FAINTEST = 1e-4  # of the first component's variance: fainter ones are not raised to unit variance
_COMPONENTS = 8
_BANDS_OF_A_CUBE = 24  # from here on, the other bands predict each one so well that the rest is its noise
_COMPONENTS_OF_A_CUBE = (3, 12)  # 16 gave worse maps of the simulated cube
_SIGNAL = 4.0  # times the variance of the noise
_WILD = (3, 30)  # times a band's usual range, below and above it
_MAD_PIXELS = 6000
_VALUES_IN_CACHE = 1 << 17
_BANDS_AT_ONCE = 28


class Planes(NamedTuple):
    """Each is float32 (planes, rows, columns), and 0 where there is no data."""

    before: Array
    after: Array
    difference: Array  # no planes when the dates' bands differ
    magnitude: Array  # one plane: the logarithm of the IR-MAD statistic


@dataclass(frozen=True)
class Components:
    """One date's way from bands to whitened principal components of their logarithms."""

    floor: Array  # (bands,): lower values are raised to it
    shift: Array  # (bands,): added before the logarithm
    weights: Array  # (components, bands)
    offset: Array  # (components,)

    def __call__(self, bands: Array) -> Array:
        """(bands, rows, columns) -> (components, rows, columns)."""
        count, height, width = bands.shape
        out = np.empty((len(self.weights), height * width), np.float32)
        out[:] = self.offset[:, None]
        # NumPy is fastest on long lines of pixels, so a cube is taken a few bands at a time.
        group = min(count, _BANDS_AT_ONCE)
        step = max(1, _VALUES_IN_CACHE // (group * width))
        for row in range(0, height, step):
            for some in (slice(first, first + group) for first in range(0, count, group)):
                logs = _logarithm(bands[some, row : row + step], self.floor[some], self.shift[some])
                out[:, row * width : (row + step) * width] += self.weights[:, some] @ logs.reshape(len(logs), -1)
        return out.reshape(-1, height, width)


@dataclass(frozen=True)
class Reduction:
    """Dates with equally many bands share their components, so that a plane means the same in both."""

    before: Components
    after: Components
    difference: Array  # (planes, components of both dates)
    mad: Mad
    magnitude: Array  # the mean and the deviation of the logarithm of the IR-MAD statistic

    @classmethod
    def fit(cls, before: Floats, after: Floats) -> Reduction:
        """Fit to a sample (bands, pixels) of each date."""
        tame = _tame(before) & _tame(after)
        if tame.any() and not tame.all():
            before, after = before[:, tame], after[:, tame]
        first, second = _Logs.of(before), _Logs.of(after)
        matched = len(before) == len(after)
        pooled = _principal((first.covariance + second.covariance) / 2) if matched else None
        dates = [logs.components(_principal(logs.covariance) if pooled is None else pooled) for logs in (first, second)]
        one, two = (date(values[:, None])[:, 0] for date, values in zip(dates, (before, after)))
        difference = np.zeros((0, len(one) + len(two)))
        if matched:
            whitening = _whitening(_covariance(two - one), len(one))
            difference = np.concatenate([-whitening, whitening], 1)
        step = max(1, one.shape[1] // _MAD_PIXELS)
        mad = fit_mad(one[:, ::step], two[:, ::step])
        magnitude = np.log1p(mad.chi_square(np.concatenate([one, two])))
        scale = np.array([magnitude.mean(), max(float(magnitude.std()), 1e-3)], np.float32)
        return cls(dates[0], dates[1], difference.astype(np.float32), mad, scale)

    def components(self, block: Block) -> Block:
        """The block with each date's components for its bands."""
        before, after = self.before(block.before), self.after(block.after)
        if not block.valid.all():
            before *= block.valid
            after *= block.valid
        return Block(block.window, before, after, block.valid)

    def planes(self, components: Block) -> Planes:
        stacked = np.concatenate([components.before, components.after])
        magnitude = self.change_magnitude(stacked, components.valid)[None]
        return Planes(components.before, components.after, np.tensordot(self.difference, stacked, 1), magnitude)

    def change_magnitude(self, stacked: Array, valid: Mask) -> Array:
        """The standardised logarithm of the IR-MAD statistic, from both dates' (components, rows, columns)."""
        statistic = self.mad.chi_square(stacked.reshape(len(stacked), -1)).reshape(valid.shape)
        return (np.log1p(statistic) - self.magnitude[0]) / self.magnitude[1] * valid

    def __call__(self, block: Block) -> Planes:
        return self.planes(self.components(block))

    def save(self) -> dict[str, Array]:
        arrays = {"reduction.difference": self.difference, "reduction.magnitude": self.magnitude}
        for name in ("before", "after", "mad"):
            part = getattr(self, name)
            arrays.update({f"reduction.{name}.{field.name}": getattr(part, field.name) for field in fields(part)})
        return arrays

    @classmethod
    def load(cls, arrays: dict[str, Array]) -> Reduction:
        """Take this reduction's arrays from among a model's."""
        before, after = (
            Components(*(arrays[f"reduction.{name}.{field.name}"] for field in fields(Components)))
            for name in ("before", "after")
        )
        mad = Mad(arrays["reduction.mad.weights"], arrays["reduction.mad.offset"])
        return cls(before, after, arrays["reduction.difference"], mad, arrays["reduction.magnitude"])


@dataclass(frozen=True)
class _Logs:
    """The statistics of one date's logarithms. `covariance` is that of the standardised bands."""

    floor: Array
    shift: Array
    mean: Array
    deviation: Array
    covariance: Array

    @classmethod
    def of(cls, bands: Floats) -> _Logs:
        low, high = np.percentile(bands[:, :: max(1, bands.shape[1] // 4000)], [0.1, 99], axis=1)
        floor = np.minimum(low, 0).astype(np.float32)
        shift = (_KNEE * np.where(high > floor, high - floor, np.maximum(-floor, 1)) - floor).astype(np.float32)
        logs = _logarithm(bands[:, None], floor, shift)[:, 0]
        covariance = _covariance(logs)
        deviation = np.maximum(np.sqrt(np.diag(covariance)), 1e-3)
        return cls(floor, shift, logs.mean(1, np.float64), deviation, covariance / np.outer(deviation, deviation))

    def components(self, principal: Array) -> Components:
        weights = principal / self.deviation
        return Components(self.floor, self.shift, weights.astype(np.float32), (-weights @ self.mean).astype(np.float32))


def _tame(bands: Floats) -> Mask:
    """The pixels that have no wild value, such as a stray fill value, which would swamp the statistics."""
    low, high = np.percentile(bands[:, :: max(1, bands.shape[1] // 1000)], [2, 98], axis=1)[..., None]
    spread = np.where(high > low, high - low, np.inf)
    return ((bands >= low - _WILD[0] * spread) & (bands <= high + _WILD[1] * spread)).all(0)


def _principal(covariance: Array) -> Array:
    """(components, bands): the whitened principal components that are worth keeping.

    A cube's bands are first divided by their noise, so that noisy bands cannot take the place of faint signals, and
    the data then decide how many components there are (Bioucas-Dias and Nascimento 2008, IEEE TGRS 46(8)).
    """
    if len(covariance) < _BANDS_OF_A_CUBE:
        return _whitening(covariance, _COMPONENTS)
    noise = np.diag(np.linalg.inv(covariance + 1e-5 * np.eye(len(covariance)))) ** -0.5
    scaled = covariance / np.outer(noise, noise)
    count = np.clip((np.linalg.eigvalsh(scaled) > _SIGNAL).sum(), *_COMPONENTS_OF_A_CUBE)
    return _whitening(scaled, int(count)) / noise


def _logarithm(bands: Array, floor: Array, shift: Array) -> Array:
    logs = np.add(bands, shift[:, None, None], dtype=np.float32, order="C")
    least = floor + shift
    for band in np.flatnonzero(logs.min((1, 2)) < least):  # few values are that low, and looking is the faster
        np.maximum(logs[band], least[band], out=logs[band])
    return np.log(logs, out=logs)


def _covariance(values: Array) -> Array:
    centred = values - values.mean(1, np.float64, keepdims=True)
    return centred @ centred.T / values.shape[1]


def _whitening(covariance: Array, count: int) -> Array:
    """(components, channels): the strongest directions, each scaled to unit variance."""
    values, vectors = np.linalg.eigh(covariance)
    values, vectors = values[::-1][:count], vectors[:, ::-1][:, :count]
    # An eigenvector's sign is arbitrary, and differs between linear algebra libraries.
    vectors = vectors * np.sign(vectors[np.abs(vectors).argmax(0), np.arange(len(values))])
    return (vectors / np.sqrt(np.maximum(values, max(_FAINTEST * values[0], 1e-6)))).T
