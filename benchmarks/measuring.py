"""What the benchmarks share: the real scenes, their score, and the cost of a whole command."""

from __future__ import annotations

import os
import runpy
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

KINDS = {
    "Landsat": ("taizhou",),
    "Sentinel-2, cities": ("hongkong", "beihai", "aguasclaras"),
    "aerial, 1.5 m": ("szada1", "tiszadob3"),
    "buildings, 0.5 m": ("levir2", "levir4"),
    "fire and forest": ("fire_clear", "fire_dove", "madeirinha"),
    "floods and radar": ("gloucester", "ottawa", "yellow_river", "sardinia"),
}
SCENES = tuple(name for names in KINDS.values() for name in names)
FULLY_LABELLED = SCENES[1:]
CHANGESCOPE = Path(sys.executable).with_name("changescope")


class Measure(NamedTuple):
    seconds: float
    megabytes: float  # the peak of resident memory


def scenes_folder() -> Path:
    folder = Path(os.environ.get("CHANGESCOPE_TEST_DATA", "")) / "scenes"
    if not (folder / "score.py").exists():
        sys.exit("Set CHANGESCOPE_TEST_DATA to the folder that holds scenes/.")
    return folder.resolve()


def measure(*command: object) -> Measure:
    """Run a command from start to end. The memory is the sum of the peaks of its process and of those that it starts.

    GNU time gives the largest of them: a child of ours would inherit our own peak.
    """
    with tempfile.NamedTemporaryFile("r") as memory, tempfile.TemporaryFile("w+") as printed:
        started, peaks = time.perf_counter(), {}
        timed = ["/usr/bin/time", "--format=%M", f"--output={memory.name}", *map(str, command)]
        with subprocess.Popen(timed, stdout=printed, stderr=printed) as process, ThreadPoolExecutor(1) as pool:
            ended = pool.submit(lambda: (process.wait(), time.perf_counter() - started))
            while wait([ended], 0.2).not_done:
                peaks.update(_peaks_below(process.pid))
        failed, seconds = ended.result()
        if failed:
            printed.seek(0)
            sys.exit(f"{command} failed:\n{printed.read()[-4000:]}")
        return Measure(seconds, (int(memory.read()) + sum(sorted(peaks.values())[:-1])) * 1024 / 1e6)


def _peaks_below(pid: int) -> dict[int, int]:
    """The peak so far, in KiB, of each of a process's descendants."""
    peaks = {}
    for number in sorted(int(path.name) for path in Path("/proc").glob("[0-9]*")):
        with suppress(OSError, KeyError):  # it has just ended, or is the kernel's
            status = dict(line.split(":", 1) for line in Path(f"/proc/{number}/status").read_text().splitlines())
            if int(status["PPid"]) in (pid, *peaks):
                peaks[number] = int(status["VmHWM"].split()[0])
    return peaks


def detect(scene: Path, samples: Path | None, out: Path, *flags: object) -> Measure:
    given = ("--samples", samples) if samples else ()
    return measure(CHANGESCOPE, "detect", scene / "before.tif", scene / "after.tif", *given, "--out", out, *flags)


def kappa(run: Path, scene: Path, samples: Path, name: str = "change.tif") -> float:
    """By the scenes' own script, which leaves out the pixels near any sample."""
    return float(_scorer()(run / name, scene, samples))


@cache
def _scorer() -> Callable[..., float]:
    return runpy.run_path(str(scenes_folder() / "score.py"))["score"]


def simulate_hyperspectral(out: Path, repeat: int) -> Path:
    """The simulated 224-band pair, 400 * `repeat` pixels a side."""
    scenes = scenes_folder()
    measure(sys.executable, scenes / "simulate_hyperspectral.py", scenes / "taizhou", out, repeat)
    return out


def print_header(*titles: str) -> None:
    print("\n| " + " | ".join(titles) + " |\n" + "|---" * len(titles) + "|", flush=True)


def print_row(name: str, values: Iterable[float], digits: Sequence[int]) -> None:
    print(" | ".join([f"| {name}", *(f"{value:.{n}f}" for value, n in zip(values, digits))]) + " |", flush=True)
