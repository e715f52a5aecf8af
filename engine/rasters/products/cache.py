"""Keep unpacked copies of those products that cannot be read a window at a time as they are delivered."""

from __future__ import annotations

import hashlib
import os
import shutil
import sys
import tarfile
import threading
import time
import uuid
import zlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from html import escape
from pathlib import Path, PurePosixPath

from osgeo import gdal

from ...errors import InputError
from ...language import tr

_VERSION = 1  # raise it when a reader changes what it writes
_DAY = 86_400
_KEPT_DAYS = 14
_KEPT_BYTES = 20 << 30
_NEARLY_FULL = 64 << 20
_CHUNK = 4 << 20
_making = threading.RLock()


def cache_folder() -> Path:
    """Where the copies are. Any of them may be deleted while no run is using it."""
    if os.environ.get("CHANGESCOPE_CACHE"):
        base = Path(os.environ["CHANGESCOPE_CACHE"])
    elif sys.platform == "win32":
        base = Path(os.environ.get("LOCALAPPDATA") or Path.home(), "ChangeScope")
    elif sys.platform == "darwin":
        base = Path.home() / "Library" / "Caches" / "ChangeScope"
    else:
        base = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "changescope")
    return base.absolute() / "products"


def cached(sources: Sequence[str], make: Callable[[Path], None]) -> Path:
    """The folder that `make` filled from these files. It is filled again only when one of them has changed."""
    key = hashlib.sha256(repr([_VERSION, make.__qualname__, *map(_stamp, sources)]).encode()).hexdigest()[:20]
    entry = cache_folder() / f"copy-{key}"
    with _making:
        if not entry.is_dir():
            _fill(entry, make, sources[0])
    with suppress(OSError):
        os.utime(entry)
    return entry


def keep_copies(vrt: str, folder: Path, final_folder: Path) -> str:
    """Make a VRT independent of the cache, so that a saved project still opens when the cache has been cleared.

    The copies that it reads are linked or copied into `folder`, which the caller then moves to `final_folder`.
    """
    for entry in cache_folder().glob("copy-*"):
        if (old := escape(str(entry), quote=False)) in vrt:
            shutil.copytree(entry, folder / entry.name, copy_function=_link_or_copy)
            vrt = vrt.replace(old, escape(str(final_folder.absolute() / entry.name), quote=False))
    return vrt


def local_copy(path: str) -> str:
    """The path itself, or that of a copy if the file lies inside an archive."""
    if not path.startswith("/vsi"):
        return path
    return str(local_copies([path]) / PurePosixPath(path).name)


def local_copies(paths: Sequence[str]) -> Path:
    """A folder with a copy of each of these files of an archive."""

    def copy(folder: Path) -> None:
        for path in paths:
            handle = gdal.VSIFOpenL(path, "rb")
            if handle is None:
                raise RuntimeError(path)
            try:
                with (folder / PurePosixPath(path).name).open("wb") as file:
                    while chunk := gdal.VSIFReadL(1, _CHUNK, handle):
                        file.write(chunk)
                    if file.tell() != gdal.VSIStatL(path).size:
                        raise RuntimeError(path)
            finally:
                gdal.VSIFCloseL(handle)

    return cached(paths, copy)


def untarred(path: str) -> Path:
    """A folder with the regular files of a compressed tar archive, in which GDAL could not seek."""

    def unpack(folder: Path) -> None:
        try:
            with tarfile.open(path, "r|*") as archive:
                for member in archive:
                    parts = member.name.replace("\\", "/").replace(":", "_").split("/")
                    content = archive.extractfile(member) if member.isfile() else None
                    if content:
                        target = folder.joinpath(*[part for part in parts if part.strip(". ")])
                        target.parent.mkdir(parents=True, exist_ok=True)
                        with target.open("wb") as file:
                            shutil.copyfileobj(content, file, _CHUNK)
        except (tarfile.TarError, EOFError, zlib.error) as error:
            raise RuntimeError(path) from error

    return cached([path], unpack)


def _link_or_copy(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copyfile(source, target)


def _stamp(path: str) -> tuple[object, ...]:
    """A file inside an archive is known by its place there, and by the archive's own size and time."""
    outer = Path(path.removeprefix("/vsizip/").removeprefix("/vsitar/"))
    file = next(each for each in (outer, *outer.parents) if os.path.exists(each))  # noqa: PTH110 (it never raises)
    status = file.stat()
    return str(file.resolve()), str(outer.relative_to(file)), status.st_size, status.st_mtime_ns


def _fill(entry: Path, make: Callable[[Path], None], source: str) -> None:
    """Another process may be making the same entry. Each works in a folder of its own, and the first to end wins."""
    work = entry.with_name(f"copy-{uuid.uuid4().hex[:8]}.part")
    try:
        work.mkdir(parents=True)
        _evict(entry.parent)
        make(work)
        work.rename(entry)
    except (OSError, RuntimeError) as error:
        if entry.is_dir():
            return
        if work.is_dir() and shutil.disk_usage(work).free > _NEARLY_FULL:
            raise
        text = tr(
            "{file} cannot be unpacked into {folder}. Free some space, or set CHANGESCOPE_CACHE to another folder."
        )
        raise InputError(text.format(file=PurePosixPath(source).name, folder=entry.parent)) from error
    finally:
        shutil.rmtree(work, ignore_errors=True)


def _evict(folder: Path) -> None:
    """Remove the copies that were used longest ago. One that was used in the last day may belong to a running job."""
    with suppress(OSError):
        total = 0
        for used, entry in sorted(((each.stat().st_mtime, each) for each in folder.glob("copy-*")), reverse=True):
            total += sum(file.stat().st_size for file in entry.rglob("*"))
            days = (time.time() - used) / _DAY
            if days > _KEPT_DAYS or (days > 1 and (total > _KEPT_BYTES or entry.suffix == ".part")):
                shutil.rmtree(entry, ignore_errors=True)
