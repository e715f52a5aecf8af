"""Detect the GPU and the memory without torch, so that the installer can do it too."""

from __future__ import annotations

import ctypes
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass

from ..process import NO_CONSOLE_WINDOW


@dataclass(frozen=True)
class NvidiaCard:
    name: str
    driver: int  # the driver's major version
    capability: float  # 0 when the driver is too old to tell


def nvidia_smi() -> str | None:
    """The program that comes with NVIDIA's driver."""
    return shutil.which("nvidia-smi")


def nvidia_card() -> NvidiaCard | None:
    """The first NVIDIA card that has a working driver."""
    program = nvidia_smi()
    for fields in ("name,driver_version,compute_cap", "name,driver_version") if program else ():
        command = [str(program), f"--query-gpu={fields}", "--format=csv,noheader"]
        try:
            lines = subprocess.check_output(  # nosec B603
                command,
                stdin=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                timeout=10,
                creationflags=NO_CONSOLE_WINDOW,
            )
            name, driver, *capability = lines.decode(errors="replace").splitlines()[0].split(", ")
            return NvidiaCard(name, int(driver.split(".")[0]), float(capability[0]) if capability else 0.0)
        except (OSError, subprocess.SubprocessError, ValueError, IndexError):
            continue
    return None


def memory_bytes() -> int:
    """The machine's physical memory."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return kilobytes.value * 1024
    return os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
