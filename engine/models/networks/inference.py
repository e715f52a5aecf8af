"""Run a trained network as fast as the processor allows."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy

import torch
from torch import Tensor, nn

from ...pairs.block import Block
from .device import Processor
from .inputs import Inputs, ReducedFeatures
from .layers import Architecture, BatchNorm, Conv, Explanations, log_odds

Maps = dict[str, Tensor]
SCORES = "scores"

_FEATURE_MAPS = 3
_MAX_DENSE_WEIGHTS = 50_000
_ACTIVATION_COPIES = 16  # roughly how many of its widest feature maps a network holds at once
_MAX_ROUNDING_ERROR = 0.02  # of the scores' spread: the most that 16-bit arithmetic may move them on average


class Runner:
    """A frozen copy of a network, in 16 bits if `half` is set and the processor gains by it."""

    def __init__(self, network: Architecture, inputs: Inputs, processor: Processor, half: bool = False) -> None:
        self.inputs, self.processor, self.half = inputs, processor, half
        self.network = deepcopy(network).cpu().eval().requires_grad_(False)
        self._width = max(layer.out_features for layer in network.modules() if isinstance(layer, nn.Linear))
        self._prepared: dict[tuple[torch.device, torch.dtype], Architecture] = {}

    def planes(self, block: Block) -> Tensor:
        """The input of `over`. Reduced features are embedded here, and all bands later, on the device."""
        return (
            self.inputs(block, self.network.embed) if isinstance(self.inputs, ReducedFeatures) else self.inputs(block)
        )

    def over(self, planes: Tensor, cut: Callable[[Tensor, Tensor], Tensor], pixels: int) -> Callable[..., Maps]:
        """A function from the places of examples to their scores, or their attention and feature maps.

        `planes` (2, rows, columns, channels) are embedded once for all the examples that overlap in them.
        `cut(embedded, places)` takes out examples, which have `pixels` pixels each.
        """
        embedded: dict[torch.device, Tensor] = {}

        @torch.inference_mode()
        def work(places: Tensor, explain: bool, device: torch.device, size: int) -> Maps:
            dtype = (self.half and self.processor.half) or torch.float32
            network = self._prepare(device, dtype)
            if device not in embedded:
                moved = planes.to(device, dtype)
                embedded[device] = moved if isinstance(self.inputs, ReducedFeatures) else network.embed(moved)
            parts = [_outputs(network, cut(embedded[device], part), explain) for part in places.split(size)]
            return {name: torch.cat([part[name] for part in parts]).cpu() for name in parts[0]}

        def run(places: Tensor, explain: bool = False) -> Maps:
            batch = self.processor.batch_for(2 * pixels * max(self._width, 32) * 4 * _ACTIVATION_COPIES)
            return self.processor.attempt("mapping", batch, lambda device, size: work(places, explain, device, size))

        return run

    def scores(self, pair: Tensor) -> Tensor:
        """The scores of separate examples (examples, 2, rows, columns, channels)."""
        pair = self.network.embed(pair) if isinstance(self.inputs, ReducedFeatures) else pair
        run = self.over(pair, lambda embedded, places: embedded[places], pair.shape[2] * pair.shape[3])
        return run(torch.arange(len(pair)))[SCORES]

    def choose_precision(self, pair: Tensor) -> None:
        """Use 16 bits from now on, unless they change the scores of these examples."""
        self.half = False
        if self.processor.half:
            exact = self.scores(pair)
            self.half = True
            self.half = bool((self.scores(pair) - exact).abs().mean() <= _MAX_ROUNDING_ERROR * exact.std(correction=0))

    def _prepare(self, device: torch.device, dtype: torch.dtype) -> Architecture:
        if (device, dtype) not in self._prepared:
            network = deepcopy(self.network)
            _fold_batch_norms(network)
            for parent in list(network.modules()):
                for name, layer in parent.named_children():
                    if isinstance(layer, Conv):
                        setattr(parent, name, _FrozenConv(layer))
            self._prepared[device, dtype] = network.to(device, dtype)
        return self._prepared[device, dtype]


class _FrozenConv(nn.Module):
    """On a map of a few pixels, a convolution is faster as one product with its equivalent dense matrix."""

    def __init__(self, conv: Conv) -> None:
        super().__init__()
        self.conv = conv.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
        self._dense: tuple[Tensor, Tensor] | None = None  # a network's maps all have one size

    def forward(self, maps: Tensor) -> Tensor:
        size, pixels = maps[0].numel(), maps.shape[1] * maps.shape[2]
        if size * pixels * self.conv.out_channels > _MAX_DENSE_WEIGHTS:
            return self.conv(maps)
        if self._dense is None:
            exact = deepcopy(self.conv).float()
            offset = exact(maps.new_zeros(maps[:1].shape, dtype=torch.float32))[0]
            matrix = exact(torch.eye(size, device=maps.device).view(size, *maps.shape[1:])) - offset
            self._dense = matrix.flatten(1).to(maps.dtype), offset.contiguous().to(maps.dtype)
        matrix, offset = self._dense
        return torch.addmm(offset.flatten(), maps.flatten(1), matrix).view(-1, *offset.shape)


def _outputs(network: Architecture, pair: Tensor, explain: bool) -> Maps:
    explanations: Explanations = {} if explain else None
    logits = network.classify(pair, explanations)
    if explanations is None:
        return {SCORES: log_odds(logits)}
    features = explanations.pop("features")
    explanations["features"] = features[..., :: max(1, features.shape[-1] // _FEATURE_MAPS)][..., :_FEATURE_MAPS]
    return {name: maps.float() for name, maps in explanations.items()}


def _fold_batch_norms(network: nn.Module) -> None:
    """A trained batch norm is a gain and an offset, which the layer before it can apply at no cost."""
    for chain in [module for module in network.modules() if isinstance(module, nn.Sequential)]:
        for index, (layer, norm) in enumerate(zip(list(chain), list(chain)[1:]), 1):
            if isinstance(layer, (Conv, nn.Linear)) and isinstance(norm, BatchNorm):
                state = norm.state_dict()
                gain = norm.weight / (state["running_var"] + norm.eps).sqrt()
                bias = ((0 if layer.bias is None else layer.bias) - state["running_mean"]) * gain + norm.bias
                layer.weight = nn.Parameter((layer.weight.transpose(0, -1) * gain).transpose(0, -1).contiguous(), False)
                layer.bias = nn.Parameter(bias, False)
                chain[index] = nn.Identity()
