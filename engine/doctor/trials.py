"""Smoke tests: small real training runs, which find faults that version numbers do not show."""

from __future__ import annotations

import platform
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from ..dispatch import run_command
from ..feedback import Feedback
from ..language import tr
from ..process import explain_failure
from .findings import Finding
from .hardware import NvidiaCard, nvidia_card
from .software import install_advice

_LEAST_KAPPA = 0.5


def try_quick() -> Finding:
    """Map the simulated example, from reading the files to writing the report."""
    subject = tr("Trial of the default model")
    try:
        with tempfile.TemporaryDirectory() as folder:
            files = run_command("example", {"out": folder}, Feedback())
            images = {"before": files["before"], "after": files["after"]}
            job = {"images": images, "samples": [{"path": files["samples"]}], "out": str(Path(folder, "run"))}
            kappa = run_command("detect", job, Feedback())["report"]["accuracy"]["kappa"]
    except Exception as error:
        return Finding(subject, explain_failure(error), "failed", tr("Mend what failed above, and check again."))
    found = tr("kappa {kappa} on the simulated example").format(kappa=f"{kappa:.2f}")
    if kappa < _LEAST_KAPPA:
        return Finding(subject, found, "failed", tr("This NumPy calculates wrongly here. Upgrade QGIS or NumPy."))
    return Finding(subject, found)


def try_torch() -> Iterator[Finding]:
    if find_spec("torch") is None:
        advice = f"{tr('Only the deep networks need PyTorch.')} {install_advice('torch')}"
        yield Finding("PyTorch", tr("not installed"), "warning", advice)
        return
    try:
        import torch
    except Exception as error:
        advice = install_advice("--force-reinstall --no-deps torch")
        if sys.platform == "win32":
            advice += " " + tr("If it still fails, install Microsoft's latest Visual C++ Redistributable.")
        yield Finding("PyTorch", explain_failure(error), "failed", advice)
        return
    yield Finding("PyTorch", str(torch.__version__))
    device = "cuda" if torch.cuda.is_available() else "mps" if torch.backends.mps.is_available() else "cpu"
    yield judge_device(device, nvidia_card(), torch.version.cuda is not None)
    yield _try_network(device)


def judge_device(device: str, card: NvidiaCard | None, built_for_cuda: bool) -> Finding:
    """Whether torch uses the best processor that the machine has."""
    if card and device != "cuda":
        found = tr("cpu, although there is an {card}").format(card=card.name)
        if built_for_cuda:
            advice = tr("This PyTorch cannot use NVIDIA's driver {version}. Update the driver.")
        else:
            advice = tr(
                'This PyTorch is for the CPU only. Choose "Install or repair" under "Set-up" in the ChangeScope '
                "panel, or install a CUDA build of PyTorch."
            )
        return Finding(tr("Device"), found, "warning", advice.format(version=card.driver))
    if device == "cpu" and _is_translated_by_rosetta():
        advice = tr("This Python is for Intel Macs. A QGIS for Apple silicon trains the networks faster.")
        return Finding(tr("Device"), device, "warning", advice)
    return Finding(tr("Device"), f"{device}, {card.name}" if card else device)


def _is_translated_by_rosetta() -> bool:
    if sys.platform != "darwin" or platform.machine() != "x86_64":
        return False
    command = ["/usr/sbin/sysctl", "-in", "sysctl.proc_translated"]
    answer = subprocess.run(command, capture_output=True)  # nosec B603
    return answer.stdout.strip() == b"1"


def _try_network(device: str) -> Finding:
    subject = tr("Trial of a network")
    advice = f"{install_advice('--upgrade torch')} {tr('Meanwhile, choose the device cpu.') if device != 'cpu' else ''}"
    try:
        first, last = _losses(device)
    except Exception as error:
        return Finding(subject, explain_failure(error), "failed", advice.strip())
    found = tr("the loss went from {first} to {last}").format(first=f"{first:.2f}", last=f"{last:.2f}")
    return Finding(subject, found) if last < first / 2 else Finding(subject, found, "failed", advice.strip())


def _losses(device: str) -> tuple[float, float]:
    """Train a convolution and an attention, as the networks have, to tell bright patches from dark ones."""
    import numpy as np
    import torch
    from torch.nn import functional

    torch.manual_seed(0)
    truth = torch.from_numpy(np.arange(32, dtype=np.float32) % 2).to(device)
    patches = torch.randn(32, 4, 5, 5, device=device) + truth.view(-1, 1, 1, 1) - 0.5
    convolution = torch.nn.Conv2d(4, 8, 3).to(device)
    optimiser = torch.optim.SGD(convolution.parameters(), lr=0.3)
    losses = []
    for _ in range(30):
        tokens = convolution(patches).flatten(2).transpose(1, 2)
        scores = functional.scaled_dot_product_attention(tokens, tokens, tokens).mean((1, 2))
        loss = functional.binary_cross_entropy_with_logits(scores, truth)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        losses.append(loss.item())
    return losses[0], losses[-1]
