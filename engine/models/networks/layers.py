"""What the networks have in common. Channels come last everywhere, which suits both linear layers and convolutions."""

from __future__ import annotations

from typing import Any, Optional

import torch
from torch import Tensor, nn
from torch.nn import functional

Explanations = Optional[dict[str, Tensor]]  # receives the attention and feature maps, or None to skip them
_SHORT_ROW = 32  # fewer 16-bit values do not fill a vector register, so the rows of a whole batch are joined


class Architecture(nn.Module):
    """A network in two parts, so that overlapping patches can share the first.

    `embed` acts on each pixel alone. `classify` takes (batch, 2 dates, rows, columns, channels), and gives two
    logits for a patch's centre pixel (batch, 2), or for every pixel of a window (batch, rows, columns, 2).
    """

    embed: nn.Module

    def __init__(self, bands: int, sizes: Any) -> None:
        super().__init__()
        self.sizes = sizes

    def classify(self, pair: Tensor, explanations: Explanations = None) -> Tensor:
        raise NotImplementedError

    def forward(self, pair: Tensor) -> Tensor:
        return self.classify(self.embed(pair))

    @torch.no_grad()
    def initialise_pointwise(self) -> None:
        """Zero all but the centre of each kernel. A short schedule would not unlearn random off-centre weights."""
        for layer in self.modules():
            if isinstance(layer, Conv) and layer.padding != (0, 0):
                side = layer.kernel_size[0]
                middle = side * layer.weight[..., side // 2, side // 2]
                layer.weight.zero_()[..., side // 2, side // 2] = middle

    @torch.no_grad()
    def shift(self, amount: float) -> None:
        """Add to the log odds of change."""
        last = [layer for layer in self.modules() if isinstance(layer, nn.Linear)][-1]
        last.bias[1] += amount

    def loss(self, pair: Tensor, changed: Tensor, weight: Tensor) -> Tensor:
        """The weighted sum of cross-entropies. `changed` and `weight` have one value for each pair of logits."""
        return cross_entropy(self(pair), changed, weight)


def cross_entropy(logits: Tensor, changed: Tensor, weight: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(log_odds(logits), changed, weight, reduction="sum")


def log_odds(logits: Tensor) -> Tensor:
    """The log odds of change, from the logits of (unchanged, changed)."""
    return logits[..., 1].float() - logits[..., 0].float()


class Conv(nn.Conv2d):
    """A convolution of (batch, rows, columns, channels), padded with zeros to keep the size unless told otherwise."""

    def __init__(
        self, inputs: int, outputs: int, kernel: int, groups: int = 1, bias: bool = True, padded: bool = True
    ) -> None:
        super().__init__(inputs, outputs, kernel, padding=kernel // 2 if padded else 0, groups=groups, bias=bias)

    def forward(self, maps: Tensor) -> Tensor:
        return super().forward(maps.permute(0, 3, 1, 2)).permute(0, 2, 3, 1)


class BatchNorm(nn.BatchNorm1d):
    """Batch norm of the last axis."""

    def forward(self, maps: Tensor) -> Tensor:
        rows = maps.reshape(-1, maps.shape[-1])
        if len(rows) == 1:  # one value has no variance
            rows = functional.batch_norm(rows, self.running_mean, self.running_var, self.weight, self.bias)
            return rows.view(maps.shape)
        return super().forward(rows).view(maps.shape)


def attend(
    query: Tensor, key: Tensor, value: Tensor, dropout: float = 0.0, causal: bool = False, scale: float | None = None
) -> Tensor:
    """Scaled dot-product attention of (batch, heads, tokens, channels)."""
    if query.device.type != "cpu" and not query.requires_grad:  # the fused kernels' gradients are not deterministic
        return functional.scaled_dot_product_attention(query, key, value, None, dropout, causal, scale=scale)
    # The CPU's fused kernel is made for long sequences, and takes up to three times as long on these. With the
    # keys down the rows, the softmax works on whole rows at a time.
    scores = (key @ query.mT).mul_(scale or query.shape[-1] ** -0.5)
    if causal:
        scores += scores.new_full(scores.shape[-2:], -torch.inf).tril(-1)
    if scores.dtype == torch.bfloat16 and scores.shape[-1] < _SHORT_ROW and not dropout:
        return scores.movedim(-2, 0).contiguous().softmax(0).movedim(0, -2).contiguous().mT @ value
    return functional.dropout(scores.softmax(-2), dropout).mT @ value


def attention_weights(query: Tensor, key: Tensor, heads: int) -> Tensor:
    """(batch, heads, queries, keys): the weights that `attend` does not keep."""
    query, key = _split(query, heads), _split(key, heads)
    return (query @ key.mT / query.shape[-1] ** 0.5).softmax(-1)


def _split(tokens: Tensor, heads: int) -> Tensor:
    return tokens.unflatten(-1, (heads, -1)).transpose(1, 2)


class Attention(nn.Module):
    """Projections around `attend`. The queries come from `tokens`, the keys and values from `memory`."""

    def __init__(self, width: int, heads: int, dropout: float = 0.0, causal: bool = False) -> None:
        super().__init__()
        self.heads, self.dropout, self.causal = heads, dropout, causal
        self.query, self.key, self.value, self.output = (nn.Linear(width, width) for _ in range(4))

    def forward(self, tokens: Tensor, memory: Tensor) -> Tensor:
        dropout = self.dropout if self.training else 0.0
        projected = self.query(tokens), self.key(memory), self.value(memory)
        query, key, value = (_split(each, self.heads) for each in projected)
        return self.output(attend(query, key, value, dropout, self.causal).transpose(1, 2).flatten(2))

    def weights(self, tokens: Tensor, memory: Tensor) -> Tensor:
        """(batch, heads, tokens, memory), without a mask."""
        return attention_weights(self.query(tokens), self.key(memory), self.heads)


def feed_forward(width: int, hidden: int, dropout: float = 0.0, bias: bool = True) -> nn.Module:
    return nn.Sequential(
        nn.Linear(width, hidden, bias), nn.ReLU(True), nn.Dropout(dropout), nn.Linear(hidden, width, bias)
    )


class EncoderLayer(nn.Module):
    """The transformer encoder layer of Vaswani et al. (2017), with a layer norm after each sum."""

    def __init__(self, width: int, heads: int, hidden: int, dropout: float = 0.0) -> None:
        super().__init__()
        self.attention, self.attention_norm = Attention(width, heads, dropout), nn.LayerNorm(width)
        self.feed, self.feed_norm = feed_forward(width, hidden, dropout), nn.LayerNorm(width)
        self.drop = nn.Dropout(dropout)

    def forward(self, tokens: Tensor) -> Tensor:
        tokens = self.attention_norm(tokens + self.drop(self.attention(tokens, tokens)))
        return self.feed_norm(tokens + self.drop(self.feed(tokens)))


def sinusoids(tokens: int, width: int) -> Tensor:
    """(tokens, width): the fixed position code, with sines in the even channels and cosines in the odd."""
    angles = torch.arange(tokens)[:, None] / 10000 ** (torch.arange(0, width, 2) / width)
    return torch.stack([angles.sin(), angles.cos()], -1).flatten(1)


def centre(side: int) -> int:
    """The token of the pixel that a square patch classifies. In an even patch it is below and right of the middle."""
    return side // 2 * (side + 1)
