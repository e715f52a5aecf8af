"""GlobalMind: each row or column of a channel is one token, so that attention spans a whole image cheaply.

M. Hu, C. Wu and L. Zhang, ISPRS Journal of Photogrammetry and Remote Sensing 211, 465-483, 2024.

Where the paper and the authors' code differ, this follows the code:

- GlobalM normalises each channel over its pixels, and takes Q, K and V by depthwise convolutions.
- GlobalD has no norms and no residual around its feed-forward part, and divides by the root of the window's area.
- GlobalD 1 and 2 take the first GlobalM's axis, and GlobalD 3 the second's.
- The two losses are averaged.

Each band of each date is standardised, also on River, where the code scales to 0-1.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import torch
from torch import Tensor, nn
from torch.nn import functional

from .layers import Architecture, BatchNorm, Conv, Explanations, attend, cross_entropy, feed_forward
from .model import NetworkModel
from .presets import COMPACT_SCHEDULE, Preset, Schedule


@dataclass(frozen=True)
class Sizes:
    """The published sizes."""

    window: int = 256  # about the area of the paper's scenes, and of the pieces into which it cuts larger ones
    width: int = 128
    dropout: float = 0.1
    axes: str = "rows-rows"  # the global axial segmentation of the two GlobalM blocks: GRS or GCS
    project: bool = False  # bring each pixel to `width` channels before the first convolution
    global_m: bool = True
    global_d: bool = True


def lines(maps: Tensor, axis: str) -> Tensor:
    """Global axial segmentation, eqs. 1-3. (batch, rows, columns, channels) -> (batch, heads, tokens, length)."""
    return (maps.permute(0, 3, 1, 2) if axis == "rows" else maps.permute(0, 3, 2, 1)).contiguous()


def pixels(tokens: Tensor, axis: str) -> Tensor:
    """The reverse of `lines`."""
    return (tokens.permute(0, 2, 3, 1) if axis == "rows" else tokens.permute(0, 3, 2, 1)).contiguous()


def received(query: Tensor, key: Tensor, scale: float, axis: str) -> Tensor:
    """(batch, rows, columns, 1): the attention that each pixel's line receives over all heads, 1 on average."""
    total = (scale * query @ key.mT).softmax(-1).sum(2).mean(1)
    return pixels(total[:, None, :, None].expand(-1, 1, -1, key.shape[-1]), axis)


class ConvBlock(nn.Module):
    """A spectral branch and a spatial one, concatenated."""

    def __init__(self, inputs: int, width: int) -> None:
        super().__init__()
        self.branches = nn.ModuleList(
            nn.Sequential(first, BatchNorm(width), nn.ReLU(True), Conv(width, width // 2, 3, bias=False))
            for first in (nn.Linear(inputs, width, bias=False), Conv(inputs, width, 3, bias=False))
        )

    def forward(self, maps: Tensor) -> Tensor:
        return torch.cat([branch(maps) for branch in self.branches], -1)


class GlobalM(nn.Module):
    """Spatial interactive self-attention, eqs. 4-9. Keeps (batch, rows, columns, width)."""

    def __init__(self, width: int, axis: str, dropout: float) -> None:
        super().__init__()
        self.axis, self.dropout = axis, dropout
        # The depthwise 1x1 convolutions that give Q, K and V are one gain and one offset for each channel.
        self.gain = nn.Parameter(2**0.5 * torch.randn(3, width, 1, 1))
        self.offset = nn.Parameter(torch.zeros(3, width, 1, 1))
        self.merge = Conv(width, width, 3, bias=False)
        self.feed = nn.Sequential(feed_forward(width, 2 * width, bias=False), nn.Dropout(dropout))

    def forward(self, maps: Tensor, explanations: Explanations = None, name: str = "") -> Tensor:
        tokens = lines(self.norm(maps), self.axis)
        query, key, value = ((gain * tokens).add_(offset) for gain, offset in zip(self.gain, self.offset))
        if explanations is not None:
            explanations[name] = torch.cat(received(query, key, key.shape[-1] ** -0.5, self.axis).chunk(2), -1)
        dropout = self.dropout if self.training else 0.0
        mixed = attend(query, key, value, dropout)
        maps = maps + self.merge(pixels(mixed, self.axis))
        return maps + self.feed(self.norm(maps))

    @staticmethod
    def norm(maps: Tensor) -> Tensor:
        """Each channel over all its pixels."""
        return functional.group_norm(maps.permute(0, 3, 1, 2), maps.shape[-1]).permute(0, 2, 3, 1)


class GlobalD(nn.Module):
    """Temporal interactive self-attention, eqs. 10-16. Two of (batch, rows, columns, width) -> one."""

    def __init__(self, width: int, axis: str) -> None:
        super().__init__()
        self.axis = axis
        self.query, self.key, self.value = (nn.Linear(width, width, bias=False) for _ in range(3))
        self.merge = Conv(width, width, 3, bias=False)
        self.feed = feed_forward(width, 2 * width, bias=False)

    def forward(self, before: Tensor, after: Tensor, explanations: Explanations = None, name: str = "") -> Tensor:
        difference = (before - after).abs()
        query, key = lines(self.query(before), self.axis), lines(self.key(after), self.axis)
        value = lines(self.value(difference), self.axis)
        scale = (before.shape[1] * before.shape[2]) ** -0.5
        if explanations is not None:
            explanations[name] = received(query, key, scale, self.axis)
        mixed = attend(query, key, value, scale=scale)
        return self.feed(difference + self.merge(pixels(mixed, self.axis)))


class GlobalMind(Architecture):
    def __init__(self, bands: int, sizes: Sizes) -> None:
        super().__init__(bands, sizes)
        width, (first, second) = sizes.width, sizes.axes.split("-")
        self.embed = nn.Linear(bands, width) if sizes.project else nn.Identity()
        inputs = (width if sizes.project else bands, 2 * width, 2 * width)
        self.convs = nn.ModuleList(ConvBlock(count, width) for count in inputs)
        self.global_m = nn.ModuleList(GlobalM(width, axis, sizes.dropout) for axis in (first, second) if sizes.global_m)
        self.global_d = nn.ModuleList(GlobalD(width, axis) for axis in (first, first, second) if sizes.global_d)
        self.classifier = nn.Sequential(
            nn.Linear(3 * width, 3 * width, bias=False),
            nn.ReLU(True),
            nn.Dropout(sizes.dropout),
            nn.Linear(3 * width, 3 * width // 2, bias=False),
            nn.ReLU(True),
            nn.Dropout(sizes.dropout),
            nn.Linear(3 * width // 2, 2),
        )
        if not sizes.project:  # a short schedule has no time to shrink the large logits of He's initial weights
            for layer in self.modules():
                if isinstance(layer, (nn.Linear, Conv)):
                    nn.init.kaiming_normal_(layer.weight)

    def initialise_pointwise(self) -> None:
        """Also zero the output of the attention blocks, so that each starts as the identity."""
        super().initialise_pointwise()
        for block in (*self.global_m, *self.global_d):
            nn.init.zeros_(block.get_parameter("merge.weight"))

    def depths(self, pair: Tensor, explanations: Explanations = None) -> list[tuple[Tensor, ...]]:
        """F1, F2 and F3, each as (date 1, date 2)."""
        depths = [self.convs[0](pair.transpose(0, 1).flatten(0, 1))]
        for index in range(2):
            maps = depths[-1]
            spread = (
                self.global_m[index](maps, explanations, f"attention_globalm_{index + 1}") if self.global_m else maps
            )
            depths.append(self.convs[index + 1](torch.cat([maps, spread], -1)))
        return [maps.chunk(2) for maps in depths]

    def compare(self, depths: list[tuple[Tensor, ...]], explanations: Explanations = None) -> Tensor:
        changes = [
            self.global_d[index](*dates, explanations, f"attention_globald_{index + 1}")
            if self.global_d
            else (dates[0] - dates[1]).abs()
            for index, dates in enumerate(depths)
        ]
        joined = torch.cat(changes, -1)
        if explanations is not None:
            explanations["features"] = joined
        return self.classifier(joined)

    def classify(self, pair: Tensor, explanations: Explanations = None) -> Tensor:
        return self.compare(self.depths(pair, explanations), explanations)

    def loss(self, pair: Tensor, changed: Tensor, weight: Tensor) -> Tensor:
        """Eq. 17: the mean of the losses with the dates in either order."""
        depths = self.depths(self.embed(pair))
        swapped = [dates[::-1] for dates in depths]
        forwards, backwards = (cross_entropy(self.compare(order), changed, weight) for order in (depths, swapped))
        return (forwards + backwards) / 2


class GlobalMindModel(NetworkModel):
    architecture = GlobalMind
    paper = Preset(Sizes(), Schedule("adam", rate=5e-4, weight_decay=1e-3, batch=1, epochs=200), scaling="standard")
    compact = Preset(Sizes(window=32, width=16, dropout=0.0, project=True), replace(COMPACT_SCHEDULE, steps=200))
