"""CHMFFN: change is taken at three depths of an encoder and decoder, mixed across the depths, and fused.

M. Sheng, U. A. Bhatti, J. Zhang, S. Feng and Y. Gulzar, "A Cross-Hierarchical Multi-Feature Fusion Network Based
on Multiscale Encoder-Decoder for Hyperspectral Change Detection", preprint, 2025.

The paper has no code and gives no widths. Its gaps are filled by us, or from MSDFFN (Luo and others, 2023):

- Encoder and decoder have one layer, 4 heads and sinusoidal positions. The decoder has a causal mask and no shift.
- One DCCSA weighs the residual block's maps and joins the decoder's. The dates are subtracted at each depth.
- STCFL shrinks its concatenation with a 1 x 1 convolution. AFAF has one weight vector. The loss takes logits.
- Momentum is 0.9 and weight decay 5e-3. The rate falls tenfold after 35% and 70% of the steps.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import torch
from torch import Tensor, nn
from torch.nn.functional import mish

from .layers import (
    Architecture,
    Attention,
    BatchNorm,
    Conv,
    EncoderLayer,
    Explanations,
    centre,
    feed_forward,
    sinusoids,
)
from .model import NetworkModel
from .presets import COMPACT_SCHEDULE, Preset, Schedule


@dataclass(frozen=True)
class Sizes:
    """The paper gives the patch alone. The other sizes are ours."""

    patch: int = 9
    width: int = 128
    heads: int = 4
    hidden: int = 512
    project: bool = False  # bring each pixel to `width` channels before the first convolution
    msc: bool = True
    dccsa: bool = True
    stcfl: bool = True
    afaf: bool = True


def normed(inputs: int, outputs: int, kernel: int, *then: nn.Module) -> nn.Module:
    """A convolution and its batch norm."""
    first = Conv(inputs, outputs, kernel) if kernel > 1 else nn.Linear(inputs, outputs)
    return nn.Sequential(first, BatchNorm(outputs), *then)


class ResidualBlock(nn.Module):
    """Eq. 1."""

    def __init__(self, inputs: int, width: int) -> None:
        super().__init__()
        self.main = nn.Sequential(normed(inputs, width, 3, nn.Mish()), normed(width, width, 3))
        self.side = normed(inputs, width, 1)

    def forward(self, maps: Tensor) -> Tensor:
        return mish(self.main(maps) + self.side(maps))


class MSC(nn.Module):
    """The multiscale convolution, eq. 4."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.scales = nn.ModuleList(
            normed(width, width // share, kernel, nn.Mish()) for kernel, share in ((3, 2), (5, 4), (7, 4))
        )

    def forward(self, maps: Tensor) -> Tensor:
        return torch.cat([scale(maps) for scale in self.scales], -1)


class DecoderLayer(nn.Module):
    """Eqs. 5-7, on (batch, tokens, width)."""

    def __init__(self, width: int, heads: int, hidden: int) -> None:
        super().__init__()
        self.masked, self.masked_norm = Attention(width, heads, causal=True), nn.LayerNorm(width)
        self.cross, self.cross_norm = Attention(width, heads), nn.LayerNorm(width)
        self.feed, self.feed_norm = feed_forward(width, hidden), nn.LayerNorm(width)

    def forward(self, tokens: Tensor, encoded: Tensor) -> Tensor:
        tokens = self.masked_norm(tokens + self.masked(tokens, tokens))
        tokens = self.cross_norm(tokens + self.cross(tokens, encoded))
        return self.feed_norm(tokens + self.feed(tokens))


class DCCSA(nn.Module):
    """Dual-core channel and spatial attention, eqs. 9-13: weighs the skipped maps, and joins the decoded ones."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.channel_fine, self.channel_coarse = Conv(width, width, 3), Conv(width, width, 5)
        self.perceptron = nn.Sequential(nn.Linear(width, width // 4), nn.Mish(), nn.Linear(width // 4, width))
        self.spatial_fine, self.spatial_coarse = Conv(2, 1, 3), Conv(2, 1, 5)
        self.join = Conv(2 * width, width, 3)

    def forward(self, skipped: Tensor, decoded: Tensor, explanations: Explanations = None) -> Tensor:
        both = self.channel_fine(skipped) + self.channel_coarse(skipped)
        channel = (self.perceptron(both.amax((1, 2))) + self.perceptron(both.mean((1, 2)))).sigmoid()
        skipped = skipped * channel[:, None, None]
        pooled = torch.stack([skipped.amax(-1), skipped.mean(-1)], -1)
        spatial = (self.spatial_fine(pooled) + self.spatial_coarse(pooled)).sigmoid()
        if explanations is not None:
            explanations["attention_spatial"] = spatial.flatten(1)[:, centre(spatial.shape[1])].view(-1, 2)
        return self.join(torch.cat([decoded, skipped * spatial], -1))


class STCFL(nn.Module):
    """Spatial-spectral-temporal change feature learning, eqs. 14-18: each depth takes in the other two."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.enter = nn.ModuleList(normed(width, width, 1) for _ in range(3))
        self.shrink = normed(2 * width, width, 1)
        self.to_first, self.to_third = (normed(width, width, 3, nn.ReLU()) for _ in range(2))

    def forward(self, *changes: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        first, second, third = (enter(change) for enter, change in zip(self.enter, changes))
        shallow, deep = first + second, second + third
        middle = self.shrink(torch.cat([shallow, deep], -1))
        return first + self.to_first(deep) + middle, middle, third + self.to_third(shallow) + middle


class AFAF(nn.Module):
    """Adaptive fusion of advanced features, eqs. 19-21. Three of `width` channels -> 3 x `width`."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.first, self.third = Conv(width, width, 3), Conv(width, width, 3)
        self.weigh = normed(width, width // 2, 1, nn.ReLU(), nn.Linear(width // 2, width), nn.Sigmoid())

    def forward(self, first: Tensor, second: Tensor, third: Tensor) -> Tensor:
        first, third = self.first(first), self.third(third)
        weights = self.weigh((first + second + third).mean((1, 2)))[:, None, None]
        return torch.cat([first * weights, second * weights, third * weights], -1)


class CHMFFN(Architecture):
    position: Tensor

    def __init__(self, bands: int, sizes: Sizes) -> None:
        super().__init__(bands, sizes)
        width = sizes.width
        self.embed = nn.Linear(bands, width) if sizes.project else nn.Identity()
        self.residual = ResidualBlock(width if sizes.project else bands, width)
        self.msc = MSC(width) if sizes.msc else normed(width, width, 3, nn.Mish())
        self.register_buffer("position", sinusoids(sizes.patch**2, width), persistent=False)
        self.encoder = EncoderLayer(width, sizes.heads, sizes.hidden)
        self.decoder_embedding = nn.Linear(width, width)  # eq. 8
        self.decoder = DecoderLayer(width, sizes.heads, sizes.hidden)
        self.dccsa = DCCSA(width) if sizes.dccsa else None
        self.stcfl = STCFL(width) if sizes.stcfl else None
        self.afaf = AFAF(width) if sizes.afaf else None
        kernel = min(5, sizes.patch)
        self.head = nn.Sequential(  # eq. 22
            Conv(3 * width, width // 2, kernel, padded=False),
            BatchNorm(width // 2),
            nn.ReLU(),
            nn.Flatten(),
            nn.Linear(width // 2 * (sizes.patch - kernel + 1) ** 2, width),
            nn.ReLU(),
            nn.Linear(width, 2),
        )

    def depths(self, maps: Tensor, explanations: Explanations = None) -> tuple[Tensor, Tensor, Tensor]:
        """RF, EF and DF of single dates, each (batch, patch, patch, width)."""
        residual = self.residual(maps)
        encoded = self.encoder(self.msc(residual).flatten(1, 2) + self.position)
        decoded = self.decoder(self.decoder_embedding(residual).flatten(1, 2) + self.position, encoded)
        decoded = decoded.view(residual.shape)
        joined = self.dccsa(residual, decoded, explanations) if self.dccsa else residual + decoded
        return residual, encoded.view(residual.shape), joined

    def classify(self, pair: Tensor, explanations: Explanations = None) -> Tensor:
        changes = [maps[1::2] - maps[::2] for maps in self.depths(pair.flatten(0, 1), explanations)]
        mixed = self.stcfl(*changes) if self.stcfl else changes
        fused = self.afaf(*mixed) if self.afaf else torch.cat(mixed, -1)
        if explanations is not None:
            explanations["features"] = fused.flatten(1, 2)[:, centre(self.sizes.patch)]
        return self.head(fused)


class CHMFFNModel(NetworkModel):
    architecture = CHMFFN
    paper = Preset(
        Sizes(), Schedule("sgd", rate=5e-3, weight_decay=5e-3, batch=32, epochs=100, decay="steps"), scaling="standard"
    )
    compact = Preset(
        Sizes(patch=3, width=16, heads=1, hidden=32, project=True),
        replace(COMPACT_SCHEDULE, steps=200),
        every_pixel=False,
    )
