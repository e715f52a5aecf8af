"""Keep an unfinished run's model and tiles, so that the same job goes on where it stopped."""

from __future__ import annotations

import errno
import hashlib
import json
import shutil
import sys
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
from ..features.scene import Scene
from ..language import tr
from ..models.detector import Detector
from ..models.learning import TrainingRecord
from ..models.modelfile import load_detector, save_detector
from ..rasters.files import on_disk
from ..runfolder.files import MODEL_FILE, UNFINISHED_FOLDER

if sys.platform == "win32":
    import msvcrt
else:
    import fcntl

_SECONDS_WORTH_KEEPING = 30
_LOCK = "lock"


def fingerprint(settings: Any, paths: Iterable[str], scene: Scene, arrays: Iterable[Array] = ()) -> str:
    """A name that changes with the settings, with the files at `paths` and with the arrays.

    Some of the scene's pixels count too, as a VRT or a header stays the same when the data behind it is replaced.
    """
    digest = hashlib.sha256(json.dumps([__version__, settings], sort_keys=True).encode())
    for path in filter(None, (on_disk(path) for path in paths if path)):
        with suppress(OSError):
            for file in sorted(path.iterdir()) if path.is_dir() else [path]:
                if not file.name.endswith(".aux.xml"):
                    digest.update(repr((file.name, file.stat().st_size, file.stat().st_mtime_ns)).encode())
    for array in (*(date[:, ::20] for date in scene.spectra), *arrays):
        digest.update(array.tobytes())
    return digest.hexdigest()[:16]


@contextmanager
def workspace(out: Path, name: str) -> Iterator[Path]:
    """A folder that outlives a crash or a cancel, and an error that comes after much work."""
    folder = out / UNFINISHED_FOLDER / name
    with _alone(out):
        resumed = folder.exists()
        if not resumed:
            for other in folder.parent.iterdir():
                if other.name != _LOCK:
                    shutil.rmtree(other, ignore_errors=True)
            folder.mkdir()
        started = time.monotonic()
        try:
            yield folder
        except Exception:
            if not resumed and time.monotonic() - started < _SECONDS_WORTH_KEEPING:
                shutil.rmtree(folder, ignore_errors=True)
            raise
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def _alone(out: Path) -> Iterator[None]:
    """Refuse a second run into `out`, which would clear away the tiles of the first. The lock dies with its process."""
    lock = out / UNFINISHED_FOLDER / _LOCK
    lock.parent.mkdir(exist_ok=True)
    with lock.open("ab") as file:
        try:
            if sys.platform == "win32":
                msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
            else:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            if error.errno in (errno.EACCES, errno.EAGAIN):  # any other means a drive that has no locks
                text = tr("{folder} holds another run, whose report would be lost. Choose another output folder.")
                raise InputError(text.format(folder=out)) from error
        try:
            yield
        finally:
            file.close()  # Windows cannot delete an open file.
            with suppress(OSError):
                lock.unlink()
                lock.parent.rmdir()


def keep_training(folder: Path, detector: Detector, record: TrainingRecord) -> None:
    save_detector(detector, folder / MODEL_FILE)
    (folder / "record.json").write_text(json.dumps(asdict(record) | {"held_out": record.held_out.tolist()}), "utf-8")


def kept_training(folder: Path, device: str) -> tuple[Detector, TrainingRecord] | None:
    """What `keep_training` kept, if it got to its end."""
    try:
        record = json.loads((folder / "record.json").read_text("utf-8"))
        record["held_out"] = np.array(record["held_out"], np.float32)
        return load_detector(folder / MODEL_FILE, device), TrainingRecord(**record)
    except (OSError, ValueError, InputError):
        return None
