"""Put the encoder's weights in place, from the model hub or from a folder. Only a checked file is kept."""

from __future__ import annotations

import errno
import shutil
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...errors import InputError, missing
from ...feedback import Feedback
from ...language import tr
from . import weights

_PARTIAL = "changescope-partial-"
_SECONDS_UNTIL_ABANDONED = 600
_SECONDS_BETWEEN_MEASURES = 0.2


def download_weights(feedback: Feedback) -> None:
    """Download the pinned revision, unless a sound copy is in place."""
    if weights.has_weights() and weights.is_genuine(weights.weights_path()):
        return
    if reason := weights.why_no_library():
        raise InputError(reason)
    from huggingface_hub import constants, hf_hub_download, utils

    utils.disable_progress_bars()
    constants.HF_HUB_DISABLE_XET = True  # plain HTTPS passes proxies, and its file grows as it arrives
    feedback.stage(tr("Downloading the encoder"))
    with _scratch_folder() as scratch:
        try:
            with _reporting_growth(scratch, feedback):
                found = hf_hub_download(
                    weights.REPOSITORY, weights.FILE, revision=weights.REVISION, cache_dir=scratch, token=False
                )
        except Exception as error:  # each release of the client has its own HTTP library, and so its own errors
            if getattr(error, "errno", None) == errno.ENOSPC:
                raise
            text = tr(
                "The encoder could not be downloaded ({cause}). Check the connection and the proxy, or fetch {url} "
                "on another computer and choose its folder."
            )
            raise InputError(text.format(cause=_root_cause(error), url=weights.URL)) from error
        _adopt(Path(found), tr("The download is damaged, or a proxy changed it. Download it again."))


def copy_weights(source: Path, feedback: Feedback) -> None:
    """Copy the weights from a folder that holds them, or from the file itself."""
    file = source / weights.FILE if source.is_dir() else source
    if not source.exists():
        raise missing(str(source))
    text = tr("{file} does not hold the weights of {name}. Choose the folder into which you saved {url}.")
    wrong = text.format(file=source, name=weights.TITLE, url=weights.URL)
    if not file.is_file() or file.stat().st_size != weights.BYTES:
        raise InputError(wrong)
    feedback.stage(tr("Copying the encoder"))
    with _scratch_folder() as scratch:
        with _reporting_growth(scratch, feedback):
            copy = shutil.copyfile(file, scratch / weights.FILE)
        _adopt(copy, wrong)


def _adopt(file: Path, complaint: str) -> None:
    if not weights.is_genuine(file):
        raise InputError(complaint)
    file.resolve().replace(weights.weights_path())


@contextmanager
def _scratch_folder() -> Iterator[Path]:
    """A folder on the weights' own disk. Cancel kills the process, so those that earlier ones left are removed too."""
    target = weights.weights_path()
    parent = target.parents[3]  # the cache's root, since Windows limits a path's length
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        for left in parent.glob(_PARTIAL + "*"):
            with suppress(OSError):
                written = max(each.lstat().st_mtime for each in (left, *left.rglob("*")))
                if time.time() - written > _SECONDS_UNTIL_ABANDONED:
                    shutil.rmtree(left)
        with tempfile.TemporaryDirectory(prefix=_PARTIAL, dir=parent) as scratch:
            yield Path(scratch)
    except OSError as error:
        text = tr(
            'The encoder could not be saved in "{folder}" ({cause}). Free some space there, or name another folder '
            "in the variable HF_HUB_CACHE."
        )
        raise InputError(text.format(folder=parent, cause=error.strerror)) from error


@contextmanager
def _reporting_growth(folder: Path, feedback: Feedback) -> Iterator[None]:
    """Report the size of the largest file in `folder` as progress. Older hub clients have no callback for it."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(_SECONDS_BETWEEN_MEASURES):
            with suppress(OSError):  # files move while we look
                size = max((file.stat().st_size for file in folder.rglob("*")), default=0)
                feedback.progress(min(0.99, size / weights.BYTES))

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()


def _root_cause(error: BaseException) -> str:
    while error.__cause__ is not None:
        error = error.__cause__
    return (str(error).strip().splitlines() or [type(error).__name__])[0][:120]
