"""Keep an unfinished run's model and tiles, so that the same job goes on where it stopped."""

from __future__ import annotations

import hashlib
import json
import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ... import __version__
from ..arrays import Array
from ..errors import InputError
from ..models.detector import Detector
from ..models.learning import Record
from ..models.modelfile import load_detector, save_detector

FOLDER = ".unfinished"
_SECONDS_WORTH_KEEPING = 30


def fingerprint(settings: Any, paths: Iterable[str], arrays: Iterable[Array] = ()) -> str:
    """A name that changes with the settings, with the files at `paths` and with the arrays."""
    digest = hashlib.sha256(json.dumps([__version__, settings], sort_keys=True).encode())
    for path in (Path(path) for path in paths if path):
        with suppress(OSError):
            for file in sorted(path.iterdir()) if path.is_dir() else [path]:
                if not file.name.endswith(".aux.xml"):
                    digest.update(repr((file.name, file.stat().st_size, file.stat().st_mtime_ns)).encode())
    for array in arrays:
        digest.update(array.tobytes())
    return digest.hexdigest()[:16]


@contextmanager
def workspace(out: Path, name: str) -> Iterator[Path]:
    """A folder that outlives a crash or a cancel, and an error that comes after much work."""
    folder = out / FOLDER / name
    resumed = folder.exists()
    if not resumed:
        shutil.rmtree(folder.parent, ignore_errors=True)
        folder.mkdir(parents=True)
    started = time.monotonic()
    try:
        yield folder
    except Exception:
        if not resumed and time.monotonic() - started < _SECONDS_WORTH_KEEPING:
            shutil.rmtree(folder.parent, ignore_errors=True)
        raise
    shutil.rmtree(folder.parent, ignore_errors=True)


def keep_training(folder: Path, detector: Detector, record: Record) -> None:
    save_detector(detector, folder / "model.changescope")
    (folder / "record.json").write_text(json.dumps(asdict(record) | {"held_out": record.held_out.tolist()}), "utf-8")


def kept_training(folder: Path, device: str) -> tuple[Detector, Record] | None:
    """What `keep_training` kept, if it got to its end."""
    try:
        record = json.loads((folder / "record.json").read_text("utf-8"))
        record["held_out"] = np.array(record["held_out"], np.float32)
        return load_detector(folder / "model.changescope", device), Record(**record)
    except (OSError, ValueError, InputError):
        return None
