"""CDFormer: the pixels of both dates' patches are one sequence, so that attention spans space and time at once.

J. Ding, X. Li and L. Zhao, IEEE Geoscience and Remote Sensing Letters 19, 6015405, 2022.

This follows the paper, and the authors' code where the paper is silent:

- The time vectors are learned, as in the paper. The separator is the first date's time vector.
- The feed-forward width, dropout and head are the code's, with two outputs. The code's unused layers are left out.
- Layers start from different weights, and the cosine decay spans the whole schedule.
- All bands of both dates are scaled to 0-1 together, by the extremes of a sample of the scene.
"""

from __future__ import annotations

from dataclasses import dataclass

import torch
from torch import Tensor, nn

from .layers import Architecture, EncoderLayer, Explanations, centre, sinusoids
from .model import NetworkModel
from .presets import COMPACT_SCHEDULE, Preset, Schedule


@dataclass(frozen=True)
class Sizes:
    """The published sizes."""

    patch: int = 7
    width: int = 128
    layers: int = 4
    heads: int = 2
    dropout: float = 0.1
    space_encoding: bool = True
    time_encoding: bool = True


class CDFormer(Architecture):
    position: Tensor

    def __init__(self, bands: int, sizes: Sizes) -> None:
        super().__init__(bands, sizes)
        width = sizes.width
        self.embed = nn.Linear(bands, width)  # eq. 1
        self.register_buffer("position", sinusoids(sizes.patch**2, width) * sizes.space_encoding, persistent=False)
        self.time = nn.Parameter(torch.randn(2, 1, width)) if sizes.time_encoding else None
        self.layers = nn.ModuleList(
            EncoderLayer(width, sizes.heads, 2 * width, sizes.dropout) for _ in range(sizes.layers)
        )
        self.head = nn.Sequential(nn.Linear(width, width), nn.ReLU(), nn.Linear(width, 2))

    def sequence(self, pair: Tensor) -> Tensor:
        """Eq. 2. (batch, 2, patch, patch, width) -> (batch, date 1 + separator + date 2, width)."""
        time = self.position.new_zeros(2, 1, self.sizes.width) if self.time is None else self.time
        # Scaled as in the authors' code: at full size the encodings drown spectra that lie between 0 and 1.
        scale = self.sizes.width**-0.5
        tokens = pair.flatten(2, 3) + scale * (self.position + time)
        separator = (scale * time[0]).expand(len(pair), 1, -1)
        return torch.cat([tokens[:, 0], separator, tokens[:, 1]], 1)

    def classify(self, pair: Tensor, explanations: Explanations = None) -> Tensor:
        tokens = self.sequence(pair)
        for number, layer in enumerate(self.layers, 1):  # eqs. 3-6
            if explanations is not None:
                weights = layer.get_submodule("attention").weights(tokens, tokens)  # type: ignore[operator]
                to_date_2 = weights[:, :, centre(self.sizes.patch), self.sizes.patch**2 + 1 :]
                explanations[f"attention_across_dates_{number}"] = to_date_2.sum(-1)
            tokens = layer(tokens)
        pooled = tokens.mean(1)
        if explanations is not None:
            explanations["features"] = pooled
        return self.head(pooled)


class CDFormerModel(NetworkModel):
    architecture = CDFormer
    paper = Preset(Sizes(), Schedule("adamw", rate=1e-4, weight_decay=0.01, batch=32, epochs=50), scaling="range")
    compact = Preset(Sizes(patch=3, width=16, layers=1, dropout=0.0), COMPACT_SCHEDULE, every_pixel=False)
