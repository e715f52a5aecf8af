"""Outputs appear whole, or not at all."""

from __future__ import annotations

import errno
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError
from .language import tr

# Statistics, overviews and journals of an earlier file would be taken for those of the new one.
_SIDECARS = (".aux.xml", ".ovr", "-wal", "-shm")
_FULL = (errno.ENOSPC, errno.EFBIG, getattr(errno, "EDQUOT", errno.ENOSPC))
# GDAL and SQLite report a full disk in words only.
_FULL_WORDS = ("no space left", "file too large", "disk is full", "free disk space", "quota exceeded", "write error")
_PREFIX = ".changescope-"


@contextmanager
def staged(out: Path, inputs: Iterable[str], replaces: Iterable[str] = ()) -> Iterator[Path]:
    """Yield a temporary folder whose contents then replace those in `out`, all together or not at all.

    `replaces` names earlier outputs, which are removed even if they are not written again.
    """
    out, sources, names = Path(out), [source for source in inputs if source], list(replaces)
    _protect(out, names, sources)
    made = [folder for folder in (out, *out.parents) if not folder.exists()]
    try:
        out.mkdir(parents=True, exist_ok=True)
        work = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=out))
    except OSError as error:
        raise _write_error(out, error) from error
    try:
        new, old = work / "new", work / "old"
        new.mkdir()
        old.mkdir()
        yield new
        written = sorted(entry.name for entry in new.iterdir())
        _protect(out, written, sources)
        _swap(out, new, old, [*written, *names])
    except (OSError, RuntimeError) as error:
        if _is_full(error, out):
            raise _write_error(out, OSError(errno.ENOSPC, "")) from error
        raise
    finally:
        shutil.rmtree(work, ignore_errors=True)
        for folder in made:
            with suppress(OSError):
                folder.rmdir()


def _protect(out: Path, names: Iterable[str], sources: list[str]) -> None:
    for name in names:
        for source in sources:
            with suppress(OSError, ValueError):
                path = Path(source).resolve()
                if any((out / name).samefile(part) for part in (path, *path.parents) if part.exists()):
                    text = tr("{file} is an input and would be overwritten. Choose another output folder.")
                    raise InputError(text.format(file=source))


def _swap(out: Path, new: Path, old: Path, names: list[str]) -> None:
    earlier = sorted({name + suffix for name in names for suffix in ("", *_SIDECARS)})
    moves = [(out / name, old / name) for name in earlier if (out / name).exists()]
    moves += [(entry, out / entry.name) for entry in sorted(new.iterdir())]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException as error:
        for origin, place in reversed(done):
            place.replace(origin)
        if isinstance(error, OSError) and error.errno not in _FULL:
            text = tr("{file} cannot be replaced. Close it in QGIS and other programs, or choose another folder.")
            raise InputError(text.format(file=out / source.name)) from error
        raise


def _is_full(error: Exception, out: Path) -> bool:
    if getattr(error, "errno", None) in _FULL or any(word in str(error).lower() for word in _FULL_WORDS):
        return True
    return shutil.disk_usage(out).free < 1 << 16


def _write_error(out: Path, error: OSError) -> InputError:
    if error.errno in _FULL:
        text = tr("The disk that holds {folder} is full. Free some space, or choose another folder.")
    elif isinstance(error, (FileExistsError, NotADirectoryError)):
        text = tr("{folder} is a file, not a folder. Choose another output folder.")
    else:
        text = tr("{folder} is read-only or cannot be made. Choose another output folder.")
    return InputError(text.format(folder=out))
