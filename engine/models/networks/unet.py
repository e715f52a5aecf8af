"""The small U-Net of the model `deep` (Ronneberger, Fischer and Brox 2015), and its training on crops."""

from __future__ import annotations

from typing import NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from ...arrays import Array, Floats
from .device import Processor

STRIDE = 4  # of its coarsest level
REACH = 24  # how far a pixel's logit sees, rounded up to the stride
_RATE = 6e-3
_DECAY = 0.02
_WARM_UP = 10  # steps


class UNet(nn.Module):
    """Three levels of 16, 32 and 32 channels. The encoder's features, if there are any, join at the coarsest."""

    def __init__(self, channels: int, encoded: int) -> None:
        super().__init__()
        self.fine = nn.Conv2d(channels, 16, 3, padding=1)
        self.middle = nn.Conv2d(16, 32, 3, padding=1)
        self.coarse = nn.Conv2d(32 + encoded, 32, 3, padding=1)
        self.bottom = nn.Conv2d(32, 32, 3, padding=1)
        self.up = nn.Conv2d(32, 16, 3, padding=1)
        self.skip = nn.Conv2d(16, 16, 1)
        self.out = nn.Conv2d(16, 1, 3, padding=1)

    def forward(self, planes: Tensor, encoded: Tensor) -> Tensor:
        """(n, channels, rows, columns) and (n, encoded, rows / 4, columns / 4) -> logits (n, rows, columns)."""
        fine = self.fine(planes.contiguous(memory_format=torch.channels_last)).relu()
        middle = self.middle(functional.avg_pool2d(fine, 2)).relu()
        coarse = self.coarse(torch.cat([functional.max_pool2d(middle, 2), encoded], 1)).relu()
        middle = self.up(middle + functional.interpolate(self.bottom(coarse).relu(), scale_factor=2)).relu()
        return self.out((self.skip(fine) + functional.interpolate(middle, scale_factor=2)).relu())[:, 0]

    @torch.no_grad()
    def logits(self, planes: Array, encoded: Array, processor: Processor) -> Floats:
        """As `forward`, for one window, on the processor's device."""

        def work(device: torch.device, _: int) -> Floats:
            inputs = (torch.from_numpy(array)[None].to(device) for array in (planes, encoded))
            return self.to(device)(*inputs)[0].cpu().numpy()

        return processor.attempt("mapping", 1, work)


class Crops(NamedTuple):
    """One batch. `weights` (n, 2, rows, columns) is each pixel's share of the loss as unchanged, and as changed."""

    planes: Tensor
    encoded: Tensor
    weights: Tensor


class UNetTrainer:
    """AdamW with a short warm-up, and a linear decay over the second half of `steps`."""

    def __init__(self, network: UNet, steps: int, processor: Processor) -> None:
        self.network, self.steps, self.done = network, steps, 0
        self._processor, self._device = processor, torch.device("meta")

    def step(self, crops: Crops) -> float:
        loss = self._processor.attempt(
            "training", len(crops.planes), lambda device, size: self._step(crops, device, size)
        )
        self.done += 1
        return loss

    def _step(self, crops: Crops, device: torch.device, size: int) -> float:
        if device != self._device:
            self._optimiser = torch.optim.AdamW(self.network.to(device).parameters(), weight_decay=_DECAY)
            self._device = device
        rate = _RATE * min(1, (self.done + 1) / _WARM_UP, 2 * (1 - self.done / self.steps))
        self._optimiser.param_groups[0]["lr"] = rate
        self._optimiser.zero_grad()
        total = 0.0
        for planes, encoded, weights in zip(*(tensor.to(device).split(size) for tensor in crops)):
            logits = self.network(planes, encoded)
            loss = (functional.softplus(logits) * weights[:, 0] + functional.softplus(-logits) * weights[:, 1]).sum()
            loss.backward()
            total += loss.item()
        self._optimiser.step()
        return total
