"""Ask once before the panel writes into a file of the user's own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

from ...engine.language import tr
from ..layers.files import file_of
from ..layers.notes import read_notes
from ..session.state import Session


class OwnFileQuestion(QMessageBox):
    def __init__(self, names: Sequence[str], parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle("ChangeScope")
        self.setIcon(QMessageBox.Icon.Question)
        self.setTextFormat(Qt.TextFormat.PlainText)
        text = tr(
            'This would change your own layer "{name}". The panel saves each edit at once.\n\n'
            "A working copy keeps all your fields and values, and leaves your file as it is."
        )
        self.setText(text.format(name='", "'.join(names)))
        self.copy = self.addButton(tr("Work on a copy"), QMessageBox.ButtonRole.AcceptRole)
        self.in_place = self.addButton(tr("Edit my file"), QMessageBox.ButtonRole.DestructiveRole)
        self.setEscapeButton(self.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
        self.setDefaultButton(self.copy)


class Permission:
    """The project remembers the answer "Edit my file" for as long as the layer reads a file of the same name."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.question: OwnFileQuestion | None = None
        session.closing.connect(self._withdraw)

    def granted(self, layer: QgsVectorLayer) -> bool:
        scratch = layer.providerType() == "memory"
        return scratch or read_notes(self._session.project).editable.get(layer.id()) == _file_name(layer)

    def grant(self, layers: Sequence[QgsVectorLayer]) -> None:
        notes = read_notes(self._session.project)
        notes.editable.update({layer.id(): _file_name(layer) for layer in layers})
        notes.write(self._session.project)

    def ask(self, names: Sequence[str], then: Callable[[bool], None]) -> None:
        """Unless the user cancels, call `then` with whether they want a working copy."""

        def answered(_: int) -> None:
            self.question = None
            question.deleteLater()
            if question.clickedButton() in (question.copy, question.in_place):
                with self._session.guarded():
                    then(question.clickedButton() is question.copy)

        self._withdraw()
        self.question = question = OwnFileQuestion(names, self._session.iface.mainWindow())
        question.finished.connect(answered)
        question.open()

    def _withdraw(self) -> None:
        if self.question is not None:
            self.question.reject()


def _file_name(layer: QgsVectorLayer) -> str:
    """Without its folder, which changes when the project moves. A database's address may hold a password."""
    return Path(file_of(layer)).name if layer.providerType() == "ogr" else str(layer.providerType())
