"""Bring the work that was done before a project was first saved into the project's own folder."""

from __future__ import annotations

import json
import shutil
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.runfolder.files import REPORT_FILE
from ...engine.runfolder.staging import staged
from ..layers import outputs
from ..layers.files import file_of
from ..layers.folders import documents_folder, unused
from ..layers.replacing import point_at, stop_editing
from ..session.monitoring import read_monitor_settings
from ..session.state import Session


def strays(session: Session) -> list[Path]:
    """The files and folders in Documents that a saved project uses, unless its new files go there too."""
    documents, home = documents_folder(), session.project.homePath()
    if not home or session.settings.folder or session.folder.resolve() == documents.resolve():
        return []
    used = [Path(file_of(layer)) for layer in session.project.mapLayers().values()]
    with suppress(InputError):
        used += map(Path, read_monitor_settings(session.project).images)
    found = set()
    for path in (*used, *session.history.folders):
        for root in (documents, documents.resolve()):
            if root in path.parents and path.exists():
                found.add(documents.resolve() / path.relative_to(root).parts[0])
    return sorted(path for path in found if path not in (Path(home).resolve(), *Path(home).resolve().parents))


def gather(session: Session) -> None:
    """Copy, and do not move: another project may use the same files, and this one's saved state still does."""
    project, found = session.project, strays(session)
    layers = [layer for layer in project.mapLayers().values() if _source_of(Path(file_of(layer)).resolve(), found)]
    stop_editing(layers)
    moved: dict[Path, Path] = {}
    with staged(session.folder, ()) as folder:
        for path in found:
            moved[path] = target = _free(session, path, folder)
            if path.is_dir():
                shutil.copytree(path, folder / target.name, ignore=shutil.ignore_patterns("*-shm"))
                continue
            for part in path.parent.iterdir():  # with its journal, statistics or a shapefile's other parts
                if part.name.startswith(f"{path.stem}.") and not part.name.endswith("-shm"):
                    shutil.copy2(part, folder / (target.stem + part.name[len(path.stem) :]))
        for report in (*folder.glob(f"*/{REPORT_FILE}"), *folder.glob(f"*/*/{REPORT_FILE}")):
            content = _followed(json.loads(report.read_text("utf-8")), moved)
            report.write_text(json.dumps(content, indent=1), "utf-8")
    for layer in layers:
        point_at(layer, _followed(str(Path(file_of(layer)).resolve()), moved))
    session.history.move({old: Path(_followed(str(old), moved)) for old in session.history.folders})
    session.files_moved.emit(lambda path: _followed(path, moved))
    for run in session.history.runs():
        outputs.name_run(project, run.folder, run.name, run.report)
    if session.run is not None:
        session.show_run(_followed(str(session.run.resolve()), moved))
    session.history_changed.emit()
    text = tr("Your work is now in {folder}. Save the project. It no longer needs the files in {documents}.")
    session.say(text.format(folder=session.folder, documents=documents_folder()))


def _free(session: Session, path: Path, staging: Path) -> Path:
    """Its own name, unless that is taken."""
    suffix = "" if path.is_dir() else path.suffix
    name = path.name[: len(path.name) - len(suffix)].rstrip("0123456789").rstrip("-")
    target = session.folder / path.name
    if target.exists() or (staging / target.name).exists():
        target = unused(session.folder, name, suffix, also_in=(staging, path.parent))
    return target


def _source_of(path: Path, sources: Any) -> Path | None:
    return next((source for source in sources if source == path or source in path.parents), None)


def _followed(value: Any, moved: dict[Path, Path]) -> Any:
    """JSON with every path that lies in a copied file or folder changed to the copy's."""
    if isinstance(value, dict):
        return {key: _followed(each, moved) for key, each in value.items()}
    if isinstance(value, list):
        return [_followed(each, moved) for each in value]
    if isinstance(value, str) and Path(value).is_absolute():
        path = Path(value).resolve()
        if source := _source_of(path, moved):
            return str(moved[source] / path.relative_to(source))
    return value
