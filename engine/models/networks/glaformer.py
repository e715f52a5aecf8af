"""GLAFormer: half the heads attend inside small windows and half to the whole patch; a gated layer follows.

Z. Wang, F. Gao, J. Dong and Q. Du, "Global and Local Attention-Based Transformer for Hyperspectral Image
Change Detection".

This follows the paper. The authors' notebook builds a larger network (6,331,055 parameters), and only fills gaps:

- Each attention half takes half the channels, and has its own queries and output projection.
- CGFN has the 3 x 3 and 5 x 5 paths of eq. 4. Its width of 256 is our choice.
- The dates share one encoder. The absolute difference, the head and the constant learning rate are the notebook's.
- Bands are standardised, and layers have PyTorch's default initial weights. The notebook does not scale its input.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import torch
from torch import Tensor, nn
from torch.nn.functional import gelu

from .layers import Architecture, Attention, Conv, Explanations, centre, feed_forward
from .model import NetworkModel
from .presets import COMPACT_SCHEDULE, Preset, Schedule


@dataclass(frozen=True)
class Sizes:
    """The published sizes."""

    patch: int = 9
    width: int = 256
    blocks: int = 4
    heads: int = 8
    head_width: int = 16
    glam: bool = True
    cgfn: bool = True

    @property
    def cell(self) -> int:
        """The side of a local window: the paper's 3, or 2 where that does not divide the patch."""
        return 2 if self.patch % 3 else 3


class GLAM(nn.Module):
    """The global and local attention module, eqs. 1-3. Keeps (batch, patch, patch, width)."""

    def __init__(self, width: int, heads: int, cell: int) -> None:
        super().__init__()
        self.cell = cell
        self.local, self.wide = Attention(width // 2, heads // 2), Attention(width // 2, heads // 2)

    def windows(self, maps: Tensor) -> Tensor:
        """(batch, windows, pixels of a window, channels)."""
        cut = maps.unflatten(2, (-1, self.cell)).unflatten(1, (-1, self.cell))
        return cut.transpose(2, 3).flatten(3, 4).flatten(1, 2)

    def forward(self, maps: Tensor) -> Tensor:
        first, second = (self.windows(half).contiguous() for half in maps.chunk(2, -1))
        pixels = first.flatten(0, 1)
        local = self.local(pixels, pixels).view(first.shape)
        wide = self.wide(second.flatten(1, 2), second.mean(2)).view(second.shape)
        across = maps.shape[1] // self.cell
        merged = torch.cat([local, wide], -1).view(len(maps), across, across, self.cell, self.cell, -1)
        return merged.transpose(2, 3).reshape(maps.shape)

    def weights(self, maps: Tensor) -> Tensor:
        """(batch, heads, pixels, windows) of the global half."""
        second = maps.chunk(2, -1)[1]
        return self.wide.weights(second.flatten(1, 2), self.windows(second).mean(2))


class SelfAttention(nn.Module):
    """What the paper's ablation puts in the place of GLAM."""

    def __init__(self, width: int, heads: int) -> None:
        super().__init__()
        self.attention = Attention(width, heads)

    def forward(self, maps: Tensor) -> Tensor:
        return self.attention(maps.flatten(1, 2), maps.flatten(1, 2)).view(maps.shape)

    def weights(self, maps: Tensor) -> Tensor:
        return self.attention.weights(maps.flatten(1, 2), maps.flatten(1, 2))


class CGFN(nn.Module):
    """The cross-gated feed-forward network, eqs. 4-5. Keeps (batch, patch, patch, width)."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.enter, self.gate_fine, self.gate_coarse, self.leave = (nn.Linear(width, width) for _ in range(4))
        self.fine, self.coarse = Conv(width, width, 3, groups=width), Conv(width, width, 5, groups=width)

    def forward(self, maps: Tensor) -> Tensor:
        maps = self.enter(maps)
        fine, coarse = self.fine(maps), self.coarse(maps)
        return self.leave(gelu(fine) * self.gate_coarse(coarse) + gelu(coarse) * self.gate_fine(fine))


class GLABlock(nn.Module):
    def __init__(self, sizes: Sizes) -> None:
        super().__init__()
        width = sizes.width
        self.attention_norm, self.feed_norm = nn.LayerNorm(width), nn.LayerNorm(width)
        self.attention = GLAM(width, sizes.heads, sizes.cell) if sizes.glam else SelfAttention(width, sizes.heads)
        self.feed = CGFN(width) if sizes.cgfn else feed_forward(width, 2 * width)

    def forward(self, maps: Tensor, explanations: Explanations = None, name: str = "") -> Tensor:
        normed = self.attention_norm(maps)
        if explanations is not None:
            # For each date and head: the largest attention weight that the centre pixel gives to a window.
            peak = self.attention.weights(normed)[:, :, centre(maps.shape[1])].amax(-1)
            explanations[name] = peak.reshape(len(maps) // 2, -1)
        maps = maps + self.attention(normed)
        return maps + self.feed(self.feed_norm(maps))


class GLAFormer(Architecture):
    def __init__(self, bands: int, sizes: Sizes) -> None:
        super().__init__(bands, sizes)
        width = sizes.width
        self.embed = nn.Linear(bands, width)
        self.position = nn.Parameter(0.02 * torch.randn(sizes.patch, sizes.patch, width))
        self.blocks = nn.ModuleList(GLABlock(sizes) for _ in range(sizes.blocks))
        self.norm = nn.LayerNorm(width)
        self.head = nn.Sequential(
            Conv(width, sizes.head_width, 3),
            nn.ReLU(),
            Conv(sizes.head_width, 1, 3),
            nn.Flatten(),
            nn.Linear(sizes.patch**2, 20),
            nn.ReLU(),
            nn.Linear(20, 2),
        )

    def classify(self, pair: Tensor, explanations: Explanations = None) -> Tensor:
        maps = pair.flatten(0, 1) + self.position
        for number, block in enumerate(self.blocks, 1):
            maps = block(maps, explanations, f"attention_peak_{number}")
        before, after = self.norm(maps).unflatten(0, (-1, 2)).unbind(1)
        difference = (before - after).abs()
        if explanations is not None:
            explanations["features"] = difference.flatten(1, 2)[:, centre(self.sizes.patch)]
        return self.head(difference)


class GLAFormerModel(NetworkModel):
    architecture = GLAFormer
    paper = Preset(Sizes(), Schedule("adam", rate=6e-4, batch=128, epochs=100, decay="none"), scaling="standard")
    compact = Preset(
        Sizes(patch=4, width=16, blocks=1, heads=2), replace(COMPACT_SCHEDULE, steps=300), every_pixel=False
    )
