"""What Run and Compare do."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.detection import CompareJob
from ...engine.language import tr
from ...engine.models.entry import Entry
from ...engine.models.registry import MODELS
from ...engine.runfolder.files import CHANGE_FILE, COMPARISON_NAME, INPUTS_FOLDER, MODEL_FILE, REPORT_FILE
from ...engine.runfolder.manifest import update_manifest
from ..install.python import has_torch, missing_essentials
from ..layers.files import Inputs
from ..samples.chosen import ChosenSamples
from ..session.state import Session
from .jobs import detect_job, images_obstacle
from .recipe import recipe


class Detection(QObject):
    finished = pyqtSignal()
    compared = pyqtSignal(object)  # what the command "compare" returned

    def __init__(self, session: Session, samples: ChosenSamples) -> None:
        super().__init__(session)
        self._session, self._samples = session, samples

    @property
    def entry(self) -> Entry:
        return MODELS.get(self._session.settings.method.model, MODELS["quick"])

    def obstacle(self, entries: Sequence[Entry] = ()) -> str:
        """Why these models, or else the chosen one, cannot run. Empty when they can."""
        if missing_essentials():
            return tr("Click Install in step 3 first.")
        entries = entries or [self.entry]
        needs_samples = any(entry.needs_samples for entry in entries)
        obstacle = images_obstacle(self._session) or (self._samples.obstacle() if needs_samples else "")
        if not obstacle and any(entry.network for entry in entries) and not has_torch():
            return tr("This model needs PyTorch. Install it in step 3, or choose Quick.")
        return obstacle

    def run(self, then: Callable[[], None] | None = None) -> None:
        """Train and map, unless an earlier run was made from the very same images, samples and settings."""
        session = self._session
        finish = then or self.finished.emit
        with session.guarded():
            made_from = "" if session.runner.busy or self.obstacle() else recipe(session, self._samples)
            if earlier := self._run_of(made_from):
                session.show_run(earlier)
                text = tr("Nothing has changed since {run} was made, so it is shown and nothing is trained.")
                session.say("" if then else text.format(run=session.run_name))
                finish()
                return

            def done(result: dict[str, Any]) -> None:
                with suppress(OSError):
                    update_manifest(Path(result["folder"]), recipe=made_from)
                session.update(unfinished="")
                session.show_run(result["folder"])
                finish()

            if inputs := self._prepare("run", [self.entry]):
                job = detect_job(session, self._samples, inputs.folder.parent, inputs, self.entry.network)
                session.runner.start(tr("Detect change"), "detect", job, done, inputs.copies)

    def compare(self, models: Sequence[str]) -> None:
        session, entries = self._session, [MODELS[name] for name in models]

        def done(result: dict[str, Any]) -> None:
            session.update(unfinished="")
            self.compared.emit(result)

        with session.guarded():
            if inputs := self._prepare("comparison", entries):
                job = detect_job(session, self._samples, inputs.folder.parent, inputs, self.entry.network)
                session.runner.start(
                    tr("Compare models"), "compare", CompareJob(job, tuple(models)), done, inputs.copies
                )

    def _prepare(self, name: str, entries: Sequence[Entry]) -> Inputs | None:
        """Each run has a new folder, but one that did not finish is taken up again, so that the engine can resume."""
        session = self._session
        obstacle = tr("Wait for the running task, or cancel it.") if session.runner.busy else self.obstacle(entries)
        session.complain(obstacle)
        if obstacle:
            return None
        folder = Path(session.settings.unfinished)
        finished = (folder / REPORT_FILE).exists() or (folder / f"{COMPARISON_NAME}.json").exists()
        if finished or folder.parent.resolve() != session.folder.resolve() or not folder.name.startswith(name):
            folder = session.new_folder(name)
        session.update(unfinished=str(folder))
        return Inputs(folder / INPUTS_FOLDER)

    def _run_of(self, made_from: str) -> Path | None:
        history = self._session.history
        history.discover(self._session.folder)
        same = (run.folder for run in history.runs() if made_from and run.manifest.recipe == made_from)
        return next((run for run in same if all((run / name).exists() for name in (CHANGE_FILE, MODEL_FILE))), None)
