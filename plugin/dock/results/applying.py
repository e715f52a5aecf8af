"""Map another pair with a saved model."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtWidgets import QPushButton

from ....engine.errors import InputError
from ....engine.jobs.assessment import Finishing
from ....engine.jobs.detection import ApplyJob
from ....engine.language import tr
from ....engine.runfolder.files import FILES, INPUTS_FOLDER
from ...actions.jobs import images_obstacle, images_of, resources_of
from ...layers.files import Inputs
from ...session.state import Session
from ...widgets.controls import Fold, text_label


class Applying(Fold):
    """The new pair is chosen where any pair is, so that its bands and cloud masks are too."""

    def __init__(self, session: Session) -> None:
        super().__init__(tr("Apply to other images"))
        self._session = session
        self.model = QgsFileWidget()
        self.model.setFilter("ChangeScope (*.changescope)")
        self.images = text_label(muted=True)
        self.apply = QPushButton(tr("Apply model"))
        self.body.add(tr("Model"), self.model, tr("The file model.changescope in the folder of a run."))
        self.body.add("", self.images)
        self.body.add("", self.apply)
        self.apply.clicked.connect(self._apply)

    def show_run(self) -> None:
        if self._session.run and "series" not in self._session.report:
            self.model.setFilePath(str(self._session.run / FILES["model"]))

    def refresh(self) -> None:
        session, before, after = self._session, self._session.before, self._session.after
        self.body.setEnabled(not session.runner.busy)
        if before is None or after is None:
            self.images.setText(images_obstacle(session))
        else:
            text = tr("Maps {before} and {after} without training. Choose other images in step 1.")
            self.images.setText(text.format(before=before.name(), after=after.name()))

    def _apply(self) -> None:
        session = self._session
        with session.guarded():
            if not self.model.filePath():
                raise InputError(tr("Choose a model file."))
            out = session.new_folder("apply")
            inputs = Inputs(out / INPUTS_FOLDER)
            job = ApplyJob(
                self.model.filePath(), images_of(session, inputs), str(out), self._finishing(), resources_of(session)
            )
            session.say("")
            session.runner.start(tr("Apply model"), "apply", job, lambda _: session.show_run(out), inputs.copies)

    def _finishing(self) -> Finishing:
        """A run's model makes the next map as that run's was finished, so that the two can be compared."""
        if Path(self.model.filePath()).parent != self._session.run:
            return Finishing()
        return replace(Finishing(**self._session.report["finishing"]), zones="", zone_field="")
