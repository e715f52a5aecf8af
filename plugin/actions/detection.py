"""What Run and Compare do."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.jobs.detection import CompareJob
from ...engine.language import tr
from ...engine.models.entry import Entry
from ...engine.models.registry import MODELS
from ...engine.runfolder.files import COMPARISON_NAME, INPUTS_FOLDER, REPORT_FILE
from ..install.python import has_torch, missing_essentials
from ..layers.files import Inputs
from ..samples.chosen import ChosenSamples
from ..session.state import Session
from .jobs import detect_job, images_obstacle


class Detection(QObject):
    finished = pyqtSignal()
    compared = pyqtSignal(object)  # what the command "compare" returned

    def __init__(self, session: Session, samples: ChosenSamples) -> None:
        super().__init__(session)
        self._session, self._samples = session, samples
        self._edits = 0
        self._made_from: object = None
        samples.edited.connect(self._count_edit)

    @property
    def entry(self) -> Entry:
        return MODELS.get(self._session.settings.method.model, MODELS["quick"])

    @property
    def up_to_date(self) -> bool:
        """Whether the run on show has seen these images and samples."""
        return self._made_from == (self._session.run, self._state())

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
        session, state = self._session, self._state()

        def done(result: dict[str, Any]) -> None:
            session.update(unfinished="")
            session.show_run(result["folder"])
            self._made_from = session.run, state
            if then:
                then()
            else:
                self.finished.emit()

        with session.guarded():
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

    def _state(self) -> object:
        chosen = self._session.settings
        return self._edits, chosen.before, chosen.after, chosen.before_mask, chosen.after_mask, chosen.area

    def _count_edit(self) -> None:
        self._edits += 1
