"""The panel's card that gets the weights of the pretrained encoder."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QFileDialog, QFrame, QPushButton, QWidget

from ....engine.jobs.encoder import EncoderJob
from ....engine.language import tr
from ....engine.models.networks.weights import describe_weights
from ...session.state import Session
from ...widgets.controls import column, row, text_label


class EncoderCard(QFrame):
    """States the size and licence, and downloads only on a click. The panel's foot shows the progress and Cancel."""

    def __init__(self, session: Session, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._session = session
        self.setFrameShape(QFrame.Shape.StyledPanel)
        benefit = tr("This model finds buildings and other shapes better with its pretrained encoder.")
        self.text = text_label(f"{benefit} {describe_weights()}")
        self.download = QPushButton(tr("Download"))
        self.download.clicked.connect(lambda: self._start(EncoderJob(download=True)))
        self.browse = QPushButton(tr("From a folder…"))
        self.browse.clicked.connect(lambda: self._ask_for_folder())
        column(self, self.text, row(self.download, self.browse), margin=4)
        session.runner.busy_changed.connect(self._enable)

    def _enable(self) -> None:
        self.setEnabled(not self._session.runner.busy)

    def _ask_for_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Folder with model.safetensors")):
            self._start(EncoderJob(folder=folder))

    def _start(self, job: EncoderJob) -> None:
        session, ready = self._session, tr("The pretrained encoder is ready.")
        session.complain("")
        session.runner.start(tr("Install the pretrained encoder"), "encoder", job, lambda _: session.say(ready))
