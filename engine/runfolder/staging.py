"""Write a command's outputs atomically: all of them replace the earlier ones, or none does."""

from __future__ import annotations

import errno
import shutil
import sys
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..errors import InputError
from ..language import tr

if sys.platform != "win32":
    import fcntl

# Statistics, overviews and journals of an earlier file would be taken for those of the new one.
_SIDECARS = (".aux.xml", ".ovr", "-wal", "-shm")
_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
# GDAL and SQLite report a full disk in words only.
_FULL_WORDS = ("no space left", "file too large", "disk is full", "free disk space", "quota exceeded", "write error")
_NEARLY_FULL = 32 << 20
_PREFIX = ".changescope-"
_JOURNAL = "swapping"  # exists while `out` may hold a mixture of earlier and new outputs


@contextmanager
def staged(
    out: Path, inputs: Iterable[str], replaces: Iterable[str] = (), settle: Callable[[Path], list[str]] | None = None
) -> Iterator[Path]:
    """Yield a temporary folder whose contents then replace those in `out`, all together or not at all.

    `replaces` names earlier outputs, which are removed even if they are not written again. `settle` is called with
    the temporary folder just before the swap, and returns the final list of them.
    """
    out, sources, names = Path(out), [source for source in inputs if source], list(replaces)
    _protect(out, names, sources)
    with ExitStack() as stack:
        try:
            work = stack.enter_context(_work_folder(out))
        except OSError as error:
            raise _write_error(out, error) from error
        try:
            yield work / "new"
            names = settle(work / "new") if settle else names
            written = sorted(entry.name for entry in (work / "new").iterdir())
            _protect(out, written, sources)
            _swap(out, work, written, names)
        except (OSError, RuntimeError) as error:
            if _is_full(error, out):
                raise _write_error(out, OSError(errno.ENOSPC, "")) from error
            raise


@contextmanager
def _work_folder(out: Path) -> Iterator[Path]:
    """A folder inside `out`, so on the same disk, with a lock that shows whether its process still lives."""
    with ExitStack() as stack:
        for folder in reversed([folder for folder in (out, *out.parents) if not folder.exists()]):
            folder.mkdir(exist_ok=True)
            stack.callback(_remove_if_empty, folder)
        for lock in out.glob(f"{_PREFIX}*/lock"):
            if _is_abandoned(lock):
                _discard(lock.parent)
        # Not mkdtemp: on Windows its folder is private, and files that are moved out of it would stay so.
        work = out / f"{_PREFIX}{uuid.uuid4().hex[:8]}"
        work.mkdir()
        stack.callback(_discard, work)
        held = stack.enter_context((work / "lock").open("wb"))
        if sys.platform != "win32":
            with suppress(OSError):  # some network drives have no locks
                fcntl.flock(held, fcntl.LOCK_EX)
        for name in ("new", "old"):
            (work / name).mkdir()
        yield work


def _is_abandoned(lock: Path) -> bool:
    """A run that was cancelled or killed leaves its folder behind."""
    try:
        if not (lock.parent / "old").exists():
            return False
        if sys.platform == "win32":
            lock.unlink()  # refused while a process has it open
        else:
            with lock.open("r+b") as file:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def _discard(work: Path) -> None:
    """Remove a work folder, after undoing a swap that was cut short. If that fails, it keeps the earlier outputs."""
    out, journal = work.parent, work / _JOURNAL
    with suppress(OSError):
        if journal.exists():
            for name in journal.read_text("utf-8").splitlines():
                if not (work / "new" / name).exists() and (out / name).exists():
                    (out / name).replace(work / "new" / name)
            for entry in list((work / "old").iterdir()):
                entry.replace(out / entry.name)
        shutil.rmtree(work, ignore_errors=True)


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _protect(out: Path, names: Iterable[str], sources: list[str]) -> None:
    for name in names:
        for source in sources:
            with suppress(OSError, ValueError):
                path = Path(source.partition("|")[0]).resolve()
                if any((out / name).samefile(part) for part in (path, *path.parents) if part.exists()):
                    text = tr("{file} is an input and would be overwritten. Choose another output folder.")
                    raise InputError(text.format(file=source))


def _swap(out: Path, work: Path, written: list[str], replaces: list[str]) -> None:
    earlier = sorted({name + suffix for name in (*written, *replaces) for suffix in ("", *_SIDECARS)})
    moves = [(out / name, work / "old" / name) for name in earlier if (out / name).exists()]
    moves += [(work / "new" / name, out / name) for name in written]
    (work / _JOURNAL).write_text("\n".join(written), "utf-8")
    for source, target in moves:
        try:
            source.replace(target)
        except OSError as error:
            if error.errno in _FULL:
                raise
            text = tr("{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.")
            raise InputError(text.format(file=out / source.name)) from error
    (work / _JOURNAL).unlink()


def _is_full(error: Exception, out: Path) -> bool:
    if getattr(error, "errno", None) in _FULL or any(word in str(error).lower() for word in _FULL_WORDS):
        return True
    # A GeoPackage that finds no room fails later and in other words, when some scratch files are already gone.
    return isinstance(error, RuntimeError) and shutil.disk_usage(out).free < _NEARLY_FULL


def _write_error(out: Path, error: OSError) -> InputError:
    if error.errno in _FULL:
        text = tr("The disk that holds {folder} is full. Free some space, or choose another folder.")
    elif isinstance(error, (FileExistsError, NotADirectoryError)):
        text = tr("{folder} is a file, not a folder. Choose another output folder.")
    else:
        text = tr("{folder} is read-only or cannot be made. Choose another output folder.")
    return InputError(text.format(folder=out))
