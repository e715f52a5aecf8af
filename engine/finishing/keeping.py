"""Replace a run's outputs without losing what a user has edited in them.

Edited polygons stay under their name, since projects refer to them and QGIS may hold unsaved edits, and the new
polygons take the next free name. Any other output must keep its name, so its edited version is copied aside.
"""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from datetime import datetime
from itertools import count
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..jobs.assessment import Finishing
from ..language import tr
from ..runfolder.files import EDITABLE, POLYGONS_FILE, PROBABILITY_FILE, REPORT_FILE, polygons_name, traced_name
from ..runfolder.manifest import Manifest, checksum, read_manifest, write_manifest
from ..runfolder.record import read_report
from ..runfolder.staging import staged
from .carrying import same_polygons
from .change import finish_map

_SECONDS_TO_WRITE_A_REPORT = 5


@contextmanager
def staged_run(
    out: Path, inputs: Iterable[str], replaces: Iterable[str], feedback: Feedback, **facts: str
) -> Iterator[Path]:
    """`staged` for a run folder. It also writes the manifest, with `facts` among its fields."""
    names = list(replaces)
    read_manifest(out)  # refuses a newer format before the work begins

    def settle(folder: Path) -> list[str]:
        """Runs last, because the user may edit while a long run is under way."""
        manifest = _with_missing_checksums(out, read_manifest(out))
        replaced = [name for name in names if name != POLYGONS_FILE]
        written = [name for name in EDITABLE if (folder / name).exists()]
        checksums = {name: value for name, value in manifest.checksums.items() if name not in replaced}
        checksums |= {name: checksum(folder / name) for name in written}
        manifest = _copy_edited(out, folder, {*replaced, *written}, manifest, feedback)
        if POLYGONS_FILE in names:
            checksums.pop(manifest.polygons, None)
            manifest, stale = _place_polygons(out, folder, manifest, feedback)
            replaced += stale
            if manifest.polygons:
                checksums[manifest.polygons] = checksum(folder / manifest.polygons)
        if PROBABILITY_FILE in written:
            now = datetime.now().astimezone().isoformat(timespec="seconds")
            manifest = replace(manifest, made=now, pair="", recipe="", carried_from="")
        write_manifest(folder, replace(manifest, checksums=checksums, **facts))  # type: ignore[arg-type]
        return replaced

    with staged(out, inputs, names, settle) as folder:
        yield folder


@contextmanager
def as_traced(polygons: Path) -> Iterator[Path]:
    """A run's polygon file as it was before any edit: the stored copy, or else traced again from the probabilities."""
    run = polygons.parent
    if (run / traced_name(polygons.name)).exists():
        yield run / traced_name(polygons.name)
        return
    try:
        used = read_report(run, of_a_run=True)["finishing"] if read_manifest(run).polygons == polygons.name else None
    except InputError:
        used = None
    if used is None:
        text = tr("{file} is not the polygon file of a run, so its edits are unknown. Choose one in a run folder.")
        raise InputError(text.format(file=polygons))
    with tempfile.TemporaryDirectory(prefix="changescope-") as scratch:
        finishing = Finishing(min_area_ha=used["min_area_ha"], polygons=True)
        finish_map(Path(scratch), finishing, used["threshold"], Feedback(), run)
        yield Path(scratch) / POLYGONS_FILE


def _with_missing_checksums(out: Path, manifest: Manifest) -> Manifest:
    """Version 0.1.0 kept no checksums. An output of its runs counts as edited if it is newer than the report."""
    checksums = dict(manifest.checksums)
    with suppress(OSError):
        reported = (out / REPORT_FILE).stat().st_mtime + _SECONDS_TO_WRITE_A_REPORT
        for name in EDITABLE:
            if name not in checksums and (out / name).is_file():
                checksums[name] = "edited" if (out / name).stat().st_mtime > reported else checksum(out / name)
    return replace(manifest, checksums=checksums)


def _copy_edited(out: Path, folder: Path, names: set[str], manifest: Manifest, feedback: Feedback) -> Manifest:
    for name in EDITABLE:
        path = out / name
        if name in names and name in manifest.checksums and path.is_file():
            if checksum(path) == manifest.checksums[name]:
                continue
            copies = (f"{path.stem}-edited-{number}{path.suffix}" for number in count(1))
            copy = next(copy for copy in copies if not (out / copy).exists())
            shutil.copy2(path, folder / copy)
            text = tr("{file} was edited, so your version is kept as {copy}.")
            feedback.warn(text.format(file=name, copy=copy))
            manifest = replace(manifest, edited=[*manifest.edited, copy])
    return manifest


def _place_polygons(out: Path, folder: Path, manifest: Manifest, feedback: Feedback) -> tuple[Manifest, list[str]]:
    """Name the new polygons. Also returns the earlier polygon file, if it is to be removed."""
    earlier = manifest.polygons if manifest.polygons and (out / manifest.polygons).exists() else ""
    kept = bool(earlier) and _keep_if_edited(out / earlier, folder, manifest)
    name = ""
    if (folder / POLYGONS_FILE).exists():
        free = (name for name in map(polygons_name, count(1)) if not (out / name).exists())
        name = earlier if earlier and not kept else next(free)
        (folder / POLYGONS_FILE).replace(folder / name)
    if kept and name:
        text = tr("{file} was edited, so it is left as it is. The new map's polygons are in {new}.")
        feedback.warn(text.format(file=earlier, new=name))
    elif kept:
        feedback.warn(tr("{file} was edited, so it is left as it is. It shows the earlier map.").format(file=earlier))
    edited = [each for each in dict.fromkeys([*manifest.edited, *[earlier] * kept]) if each != name]
    stale = [earlier] * (bool(earlier) and not kept) + [traced_name(name)] * bool(name)
    return replace(manifest, polygons=name, edited=edited), stale


def _keep_if_edited(polygons: Path, folder: Path, manifest: Manifest) -> bool:
    """Edited polygons get a copy of their original, by which the edits can be told once their map is gone."""
    expected, claimed = manifest.checksums.get(polygons.name), polygons.name in manifest.edited
    if checksum(polygons) == expected and not claimed:
        return False
    with suppress(InputError), as_traced(polygons) as original:
        if expected is None and not claimed and same_polygons(polygons, original):
            return False
        shutil.copyfile(original, folder / traced_name(polygons.name))
    return True
