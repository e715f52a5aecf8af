"""What the history's buttons do: open, rename, compare and delete runs."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from ...engine.errors import InputError, listed
from ...engine.formatting import hectares, number, percent
from ...engine.jobs.history import DeleteJob, DifferenceJob
from ...engine.language import tr
from ...engine.runfolder.files import DIFFERENCE_NAME, EXPLAIN_FOLDER, OUTPUTS, REPORT_FILE, REPORTED
from ...engine.runfolder.manifest import read_manifest, update_manifest
from ...engine.runfolder.record import read_report
from ..layers import outputs, styles
from ..layers.folders import unused
from ..layers.replacing import layers_of, stop_editing
from ..session.history import Run, image_places
from ..session.pointsets import PointSets
from ..session.state import Session


def open_run(session: Session, folder: Path) -> None:
    """Show the run in a folder. A folder of runs, such as a comparison or a batch, joins the history whole."""
    inner = [] if (folder / REPORT_FILE).exists() else sorted(path.parent for path in folder.glob(f"*/{REPORT_FILE}"))
    runs = [each for each in inner if _is_run(each)] or [folder]
    report = read_report(runs[-1], of_a_run=True)
    read_manifest(runs[-1])  # refuses a newer format
    for each in runs:
        session.history.add(each)
    if session.before is None and session.after is None:
        for date in ("before", "after"):
            if path := next(filter(os.path.isfile, image_places(runs[-1], report, date)), None):
                _choose_image(session, date, path)
    session.show_run(runs[-1])


def rename_run(session: Session, run: Run, name: str) -> None:
    """The folder keeps its name, since projects and scripts refer to it. An empty name brings the folder's back."""
    name = " ".join(name.split())
    if any(other.name == name and other.folder != run.folder for other in session.history.runs()):
        raise InputError(tr('Another run is called "{name}". Choose another name.').format(name=name))
    update_manifest(run.folder, name=name)
    outputs.name_run(session.project, run.folder, session.history.name_of(run.folder), run.report)
    session.history_changed.emit()


def show_difference(session: Session, first: Run, second: Run) -> None:
    job = DifferenceJob(str(first.folder), str(second.folder), str(unused(first.folder, DIFFERENCE_NAME, ".tif")))

    def done(outcome: dict[str, Any]) -> None:
        pixels, areas = outcome["pixels"], outcome["hectares"]
        sizes = [
            tr("{count} pixels").format(count=number(count)) if area is None else f"{hectares(area)} ha"
            for count, area in zip(pixels, areas)
        ]
        only = [tr("Only in {run}").format(run=run.name) for run in (first, second)]
        labels = [f"{label}: {size}" for label, size in zip((tr("Changed in both"), *only), sizes[1:])]
        name = tr("Differences ({first}, {second})").format(first=first.name, second=second.name)
        layer = outputs.open_raster(outcome["path"], name)
        styles.style_difference(layer, labels)
        outputs.add_difference(session.project, layer, [session.before, session.after])
        text = tr("The maps differ on {share} of their common area.").format(
            share=percent(sum(pixels[2:]) / sum(pixels))
        )
        session.say(" ".join([text, *(f"{label}." for label in labels[1:])]))

    session.say("")
    session.runner.start(tr("Differences"), "difference", job, done)


def delete_run(session: Session, run: Run) -> None:
    """Answered check points, edited outputs and the user's own files stay in the folder."""
    project, folder = session.project, run.folder
    unanswered = [each.file for each in PointSets(folder, ()).own if not each.answered]
    rasters = [folder / name for name in OUTPUTS if name.endswith(".tif")]
    rasters += [*folder.glob(f"{EXPLAIN_FOLDER}/*.tif"), *folder.glob(f"{DIFFERENCE_NAME}-[0-9]*.tif")]
    layers = layers_of(project, [*rasters, *unanswered])
    # The polygons and tables may prove to be edited, so their layers stay until the engine has decided.
    stop_editing(layers)
    restore = session.release(folder, [read_manifest(folder).polygons, *REPORTED])
    project.removeMapLayers([layer.id() for layer in layers])

    def done(outcome: dict[str, Any]) -> None:
        if outcome["kept"]:
            text = tr("{run} was deleted. Your own work stays in {folder}: {files}.")
            session.say(text.format(run=run.name, folder=folder, files=listed(outcome["kept"])))
        else:
            session.history.remove(folder)
            session.say(tr("{run} was deleted.").format(run=run.name))

    def ended() -> None:
        restore()
        outputs.remove_empty_groups(project)
        if session.run is not None and session.run.resolve() == folder:
            remaining = [folder] if _is_run(folder) else [each.folder for each in session.history.runs()]
            session.show_run(remaining[0] if remaining else None)
        session.history_changed.emit()

    session.runner.start(tr("Delete"), "delete", DeleteJob(str(folder)), done, ended=ended)


def _is_run(folder: Path) -> bool:
    try:
        read_report(folder, of_a_run=True)
    except InputError:
        return False
    return True


def _choose_image(session: Session, date: str, path: Path) -> None:
    layer = next(iter(layers_of(session.project, [path])), None)
    if layer is None:
        layer = outputs.open_raster(path, path.stem)
        if not layer.isValid():
            return
        layer.setDefaultContrastEnhancement()
        outputs.add_above(session.project, layer, [session.before])
    session.update(**{date: layer.id()})
