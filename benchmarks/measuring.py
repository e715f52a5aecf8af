"""What the benchmarks share: the real scenes, their score, and the cost of a whole command."""

from __future__ import annotations

import os
import runpy
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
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
    """Run a command from start to end. GNU time gives the memory: a child of ours would inherit our own peak."""
    with tempfile.NamedTemporaryFile("r") as memory:
        started = time.perf_counter()
        timed = ["/usr/bin/time", "--format=%M", f"--output={memory.name}", *map(str, command)]
        done = subprocess.run(timed, capture_output=True, text=True)
        seconds = time.perf_counter() - started
        if done.returncode:
            sys.exit(f"{command} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
        return Measure(seconds, int(memory.read()) * 1024 / 1e6)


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
