"""Choose the device and its precision, and recover when its memory runs out."""

from __future__ import annotations

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

import torch

from ...feedback import Feedback
from ...language import tr

Result = TypeVar("Result")

_CPU = torch.device("cpu")
_BYTES_FOR_THE_CPU = 1 << 26  # larger batches fall out of the caches and are slower
_BYTES_FOR_MPS = 1 << 29  # it shares the main memory, and does not say how much is free
_SHARE_OF_FREE_MEMORY = 0.25


class Processor:
    """The device that runs a network. Out of memory, it halves the batch, and finally falls back to the CPU."""

    def __init__(self, wanted: str) -> None:
        self.feedback = Feedback()
        self.device = _choose(wanted)
        self._missing = wanted if wanted not in ("auto", self.device.type) else ""
        self._largest: dict[str, int] = {}
        self._gpu = threading.Lock()

    def report_to(self, feedback: Feedback) -> None:
        self.feedback = feedback
        if self._missing:
            feedback.warn(
                tr(
                    'PyTorch finds no "{device}" device, so the CPU does the work. "changescope doctor" says why.'
                ).format(device=self._missing)
            )
        feedback.device(torch.cuda.get_device_name(self.device) if self.device.type == "cuda" else self.device.type)

    @property
    def half(self) -> torch.dtype | None:
        """The 16-bit type in which this processor is faster, if there is one."""
        if self.device.type == "cuda":
            return torch.bfloat16 if torch.cuda.get_device_capability(self.device)[0] >= 8 else torch.float16
        return torch.bfloat16 if self.device.type == "cpu" and _cpu_has_bfloat16() else None

    def batch_for(self, bytes_each: int) -> int:
        """How many examples to map at once."""
        if self.device.type == "cuda":
            room = int(_SHARE_OF_FREE_MEMORY * torch.cuda.mem_get_info()[0])
            # CUDA's attention kernels take at most 65,535 sequences, and one patch can be dozens of them.
            return max(1, min(room // bytes_each, 1024))
        return max(1, (_BYTES_FOR_MPS if self.device.type == "mps" else _BYTES_FOR_THE_CPU) // bytes_each)

    def attempt(self, task: str, batch: int, work: Callable[[torch.device, int], Result]) -> Result:
        """Call `work(device, largest batch)` until it fits. The size is kept for later calls with this `task`."""
        if self.device.type == "cpu":
            return work(_CPU, batch)
        with self._gpu, _deterministic(self.device):
            while self.device.type != "cpu":
                size = min(batch, self._largest.get(task, batch))
                try:
                    return work(self.device, size)
                except RuntimeError as error:
                    self._recover(error, task, size)
                torch.cuda.empty_cache()  # outside `except`, where the traceback no longer holds the tensors
        return work(_CPU, batch)

    def _recover(self, error: RuntimeError, task: str, size: int) -> None:
        if "out of memory" in str(error).lower() and size > 1:
            self._largest[task] = size // 2
            self.feedback.note(tr("The GPU ran out of memory, so the batches were made smaller."))
            return
        # An old driver or a missing kernel also ends here. A bug of ours is raised again on the CPU.
        self.device = _CPU
        self.feedback.device("cpu")
        reason = str(error).strip().split("\n")[0][:120]
        self.feedback.warn(tr("The GPU failed, so the CPU does the work: {reason}").format(reason=reason))


@contextmanager
def threads(count: int | None) -> Iterator[None]:
    """Limit torch to `count` threads. None leaves the setting alone."""
    before = torch.get_num_threads()
    torch.set_num_threads(count or before)
    try:
        yield
    finally:
        torch.set_num_threads(before)


@contextmanager
def _deterministic(device: torch.device) -> Iterator[None]:
    """On CUDA, take only kernels that add in a fixed order, so that the same seed gives the same map."""
    if device.type != "cuda":
        yield
        return
    enabled = torch.are_deterministic_algorithms_enabled()
    warn_only = torch.is_deterministic_algorithms_warn_only_enabled()
    tuning, torch.backends.cudnn.benchmark = torch.backends.cudnn.benchmark, False
    # An operation that has no such kernel then warns. An error would send all the work to the CPU.
    torch.use_deterministic_algorithms(True, warn_only=True)
    try:
        yield
    finally:
        torch.use_deterministic_algorithms(enabled, warn_only=warn_only)
        torch.backends.cudnn.benchmark = tuning


def _choose(wanted: str) -> torch.device:
    if wanted in ("auto", "cuda") and torch.cuda.is_available():
        os.environ.setdefault("CUBLAS_WORKSPACE_CONFIG", ":4096:8")  # cuBLAS is deterministic only with this
        return torch.device("cuda")
    if wanted in ("auto", "mps") and torch.backends.mps.is_available():
        return torch.device("mps")
    return _CPU


def _cpu_has_bfloat16() -> bool:
    # Torch has no public test. Without these instructions it emulates the type, and is slower than in float32.
    tests = (getattr(torch.cpu, name, None) for name in ("_is_avx512_bf16_supported", "_is_amx_tile_supported"))
    return torch.backends.mkldnn.is_available() and any(test() for test in tests if test)
