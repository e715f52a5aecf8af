"""The line of the panel that shows a note or an error."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QHBoxLayout

from ...engine.language import tr
from ..connections import Deferred
from ..errors import without_flags
from ..widgets.controls import small_button, text_label
from .controllers import Controllers


class Message(QFrame):
    """An error goes as soon as the user changes a setting, an image or a sample, which is how its cause is fixed."""

    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._controllers, session = controllers, controllers.session
        self.label = text_label()
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(8, 3, 0, 3)
        layout.addWidget(self.label, 1)
        layout.addWidget(small_button("dismiss", tr("Close"), self.hide), 0, Qt.AlignmentFlag.AlignTop)
        self.hide()
        self._complaint = False
        self._cause: object = None
        # The action that fails may itself change the state, so that is taken once the action is over.
        self._checking = Deferred(self, self._check)
        session.message.connect(self.tell)
        workers = controllers.workers
        for signal in (session.changed, session.runner.busy_changed, workers.samples_changed, workers.images_changed):
            signal.connect(self._checking.schedule)

    def tell(self, text: str, complaint: bool) -> None:
        colour = "214, 48, 49" if complaint else "43, 140, 214"
        if text:
            self.setStyleSheet(
                f"Message {{ border-left: 3px solid rgb({colour}); background: rgba({colour}, 40); }}"
                "QLabel, QToolButton { background: transparent; }"
            )
        self.label.setText(without_flags(text))
        self.setVisible(bool(text))
        self._complaint, self._cause = complaint and bool(text), None
        self._checking.schedule()

    def _check(self) -> None:
        if not self._complaint:
            return
        controllers, session = self._controllers, self._controllers.session
        waiting = session.runner.busy and self.label.text() == tr("Wait for the running task, or cancel it.")
        state = session.settings, controllers.samples.rows, controllers.workers.images_key(), waiting
        if self._cause is None:
            self._cause = state
        elif state != self._cause:
            self.tell("", False)
