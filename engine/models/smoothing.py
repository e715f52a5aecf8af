"""Smooth a map of scores, so that patches of change come out whole."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np

from ..arrays import Array, Floats
from ..features.blur import WIDEST_SCALE, blur, crop, radius

_FLOW = 0.3  # the share of their difference that two like pixels exchange in one pass


@dataclass(frozen=True)
class Diffusion:
    """Edge-avoiding diffusion (Perona and Malik 1990, IEEE TPAMI 12(7)), between pixels that lie `steps` apart.

    Two pixels hardly mix where their colours in the guide differ by more than `colour_edge`, or their scores by
    more than `score_edge`. So roofs and fields are evened out up to their outlines, and thin, clear changes stay.
    """

    colour_edge: float
    score_edge: float = 2.0
    steps: tuple[int, ...] = (1, 2, 4, 8, 3)

    def __post_init__(self) -> None:
        if min(self.colour_edge, self.score_edge, *self.steps) <= 0 or self.reach > WIDEST_SCALE:
            raise ValueError(self)

    @property
    def reach(self) -> int:
        return sum(self.steps)

    def __call__(self, scores: Floats, guide: Array) -> Floats:
        """Smooth (rows, columns) under a guide (planes, rows, columns). The result lacks `reach` on each side."""
        width = scores.shape[1]
        # Whole rows in one line are fastest. Pairs that wrap around a row's end only spoil the rim that is cut off.
        flat = (scores / np.float32(self.score_edge)).ravel()
        colours = (guide / np.float32(self.colour_edge)).reshape(len(guide), -1)
        flows, distances, parts = np.empty((3, len(flat)), np.float32)
        spoilt = 0
        for step in self.steps:
            kept = slice(spoilt * width, len(flat) - spoilt * width)
            line, planes = flat[kept], colours[:, kept]
            for gap in (step * width, step):
                flow, distance, part = (buffer[: len(line) - gap] for buffer in (flows, distances, parts))
                np.subtract(line[gap:], line[:-gap], out=flow)
                np.multiply(flow, flow, out=distance)
                for plane in planes:
                    np.subtract(plane[gap:], plane[:-gap], out=part)
                    part *= part
                    distance += part
                distance *= distance
                distance += 1
                flow /= distance
                flow *= _FLOW
                line[:-gap] += flow
                line[gap:] -= flow
            spoilt += step
        return crop(flat.reshape(scores.shape), self.reach) * np.float32(self.score_edge)

    def save(self) -> dict[str, Array]:
        return {
            "diffusion.edges": np.array([self.colour_edge, self.score_edge]),
            "diffusion.steps": np.array(self.steps),
        }


@dataclass(frozen=True)
class Gaussian:
    """The plain blur that model files of format 1 were made with."""

    sigma: float = 0.75

    @property
    def reach(self) -> int:
        return radius(self.sigma)

    def __call__(self, scores: Floats, guide: Array) -> Floats:
        return blur(scores, self.sigma)

    def save(self) -> dict[str, Array]:
        return {}


Smoothing = Union[Diffusion, Gaussian]


def load_smoothing(arrays: dict[str, Array]) -> Smoothing:
    if "diffusion.steps" not in arrays:
        return Gaussian()
    colour_edge, score_edge = map(float, arrays["diffusion.edges"])
    return Diffusion(colour_edge, score_edge, tuple(map(int, arrays["diffusion.steps"])))
