"""Which build of PyTorch suits a machine."""

from __future__ import annotations

from dataclasses import dataclass

from ...engine.doctor.hardware import NvidiaCard
from .host import Host

OLDEST_TORCH, NEWEST_TORCH = "2.1", "2.13.0"  # the tests run on the newest
_LAST_FOR_PYTHON_39, _LAST_FOR_CUDA_128 = "2.8.0", "2.11.0"
_ENCODER, _ENCODER_FOR_INTEL_MACS = "transformers>=4.46,<=5.27.1", "transformers>=4.46,<5"
_INDEX = "https://download.pytorch.org/whl/"
_FIRST_DRIVER_FOR_CUDA_12, _FIRST_DRIVER_FOR_CUDA_13 = 528, 580


@dataclass(frozen=True)
class Build:
    """The sizes are round figures, for the user to expect and for the progress bar."""

    name: str
    variant: str  # PyTorch's own label, such as "cu128"; empty where pip's usual source has this build
    download_mb: int
    disk_mb: int
    device: str = "cpu"  # as torch names it

    @property
    def index(self) -> str:
        return _INDEX + self.variant if self.variant else ""

    def requirement(self, python: tuple[int, int], from_index: bool) -> str:
        """What to ask pip for. `from_index` says whether pip is given `index`.

        pip takes the highest version of all its sources, whatever that was built for. A CUDA build is therefore
        named exactly, with its label, which only PyTorch's index has.
        """
        newest = _LAST_FOR_CUDA_128 if self.variant == "cu128" else NEWEST_TORCH
        if python < (3, 10):
            newest = _LAST_FOR_PYTHON_39
        if self.device == "cuda" and from_index:
            return f"torch=={newest}+{self.variant}"
        return f"torch>={OLDEST_TORCH},<={newest}"


def choose_build(host: Host, card: NvidiaCard | None) -> Build:
    if host.system == "darwin":
        # An Intel QGIS on Apple silicon says x86_64, and can load only Intel packages.
        return Build("Apple silicon", "", 100, 500, "mps") if host.machine == "arm64" else Build("CPU", "", 200, 700)
    if card and (cuda := _cuda(host, card)):
        return Build(f"NVIDIA CUDA {cuda}", "cu" + cuda.replace(".", ""), 3000, 6000, "cuda")
    return Build("CPU", "" if host.system == "win32" else "cpu", 200, 900)


def encoder_requirement(host: Host) -> str:
    """The library that runs the pretrained encoder. Its release 5 needs a newer PyTorch than pip has for Intel Macs."""
    return _ENCODER_FOR_INTEL_MACS if (host.system, host.machine) == ("darwin", "x86_64") else _ENCODER


def _cuda(host: Host, card: NvidiaCard) -> str:
    """CUDA 13 dropped the cards below capability 7.5, and 12.6 does not know those from 10 up."""
    if card.driver < _FIRST_DRIVER_FOR_CUDA_12 or 0 < card.capability < 5:
        return ""
    if card.driver >= _FIRST_DRIVER_FOR_CUDA_13 and card.capability >= 7.5 and host.version >= (3, 10):
        return "13.0"
    return "12.8" if card.capability >= 10 else "12.6"
