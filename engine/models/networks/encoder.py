"""The pretrained image encoder: DINOv2-small, a vision transformer trained without labels on photographs.

M. Oquab and others, "DINOv2: Learning Robust Visual Features without Supervision", 2023.
"""

from __future__ import annotations

import gc
import threading

import torch
from torch import Tensor, nn

from ...arrays import Array
from ...errors import InputError
from ...language import tr
from . import weights
from .device import Processor

PATCH = 14  # the side in pixels of the square that one feature vector describes
CHANNELS = 384
BLOCKS = 12

_MEAN, _DEVIATION = (0.485, 0.456, 0.406), (0.229, 0.224, 0.225)  # ImageNet's, with which it was trained
_BYTES_FOR_A_PATCH = 16 * 4 * CHANNELS  # roughly, at the widest layer


class Encoder:
    """Turns RGB images into patch features with the first `blocks` transformer blocks. Threads may share it.

    It raises InputError if the weights are missing or damaged, and never downloads them.
    """

    def __init__(self, processor: Processor, blocks: int = BLOCKS) -> None:
        if not 1 <= blocks <= BLOCKS:
            raise ValueError(f"the encoder has no {blocks} blocks")
        self.processor = processor
        self._network = _load(blocks)
        self._device = torch.device("cpu")
        self._moving = threading.Lock()

    def __call__(self, images: Array | Tensor) -> Tensor:
        """(images, 3, rows, columns) in 0..1 -> (images, CHANNELS, rows / PATCH, columns / PATCH), on the CPU.

        Both sides must be multiples of PATCH. A feature depends on the whole of its image, and on no other image.
        """
        images = torch.as_tensor(images, dtype=torch.float32)
        if images.ndim != 4 or images.shape[1] != 3 or images.shape[2] % PATCH or images.shape[3] % PATCH:
            raise ValueError(f"the encoder cannot take images of shape {tuple(images.shape)}")
        grid = images.shape[2] // PATCH, images.shape[3] // PATCH

        def work(device: torch.device, size: int) -> Tensor:
            self._move(device)
            return torch.cat([self._tokens(part.to(device)).cpu() for part in images.split(size)])

        batch = self.processor.batch_for(grid[0] * grid[1] * _BYTES_FOR_A_PATCH)
        return self.processor.attempt("encoding", batch, work).mT.unflatten(2, grid)

    @torch.no_grad()
    def _tokens(self, images: Tensor) -> Tensor:
        """(images, patches, CHANNELS), after the final layer norm and without the class token."""
        mean, deviation = (images.new_tensor(values)[:, None, None] for values in (_MEAN, _DEVIATION))
        half = self.processor.half
        with torch.autocast("cuda" if images.is_cuda else "cpu", half, enabled=half is not None):
            return self._network((images - mean) / deviation).last_hidden_state[:, 1:].float()

    def _move(self, device: torch.device) -> None:
        with self._moving:
            if device != self._device:
                self._device = torch.device("meta")  # memory may run out halfway
                self._network.to(device)
                self._device = device


def _load(blocks: int) -> nn.Module:
    weights.require_encoder()
    path = weights.weights_path()
    if not weights.is_genuine(path):
        text = tr(
            '{file} is damaged. Get it again with the Processing algorithm "Install the pretrained encoder", or with '
            '"changescope encoder --download".'
        )
        raise InputError(text.format(file=path))
    # Imported here, because it takes seconds, which a run without the encoder should not spend.
    collecting = gc.isenabled()
    gc.disable()  # the import makes many objects and no garbage, so collecting only slows it
    try:
        from transformers import Dinov2Config, Dinov2Model
        from transformers.utils import logging
    except (ImportError, RuntimeError) as error:  # older releases wrap a failed import in RuntimeError
        text = tr('The package "transformers" does not start ({cause}). Install it again.')
        raise InputError(text.format(cause=str(error).strip().split("\n")[0][:120])) from error
    finally:
        if collecting:
            gc.enable()
    logging.disable_progress_bar()
    # With the configuration given here, the one checked file decides the features.
    config = Dinov2Config(hidden_size=CHANNELS, num_attention_heads=6, patch_size=PATCH, image_size=518)
    network = Dinov2Model.from_pretrained(  # nosec B615
        path.parent, config=config, use_safetensors=True, local_files_only=True
    )
    del network.encoder.layer[blocks:]
    return network.eval().requires_grad_(False)
