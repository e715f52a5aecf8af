"""The panel's card that installs PyTorch, and checks the installation."""

from __future__ import annotations

import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QApplication,
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QLabel,
    QMenu,
    QMessageBox,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ....engine.doctor.findings import as_text
from ....engine.doctor.hardware import nvidia_card, nvidia_smi
from ....engine.errors import InputError
from ....engine.jobs.doctor import DoctorJob
from ....engine.language import tr
from ...bridge.task import EngineTask
from ...install.builds import Build, choose_build
from ...install.host import Host
from ...install.installer import examine, install
from ...install.order import Order
from ...install.private import PrivateEnvironment
from ...install.python import (
    choose_python,
    chosen_python,
    essentials_qgis_lacks,
    has_torch,
    is_fixed,
    missing_essentials,
)
from ...install.status import describe, needs_install
from .task import InstallTask


class InstallCard(QFrame):
    """Says what is missing, and installs it on a click, never by itself."""

    changed = pyqtSignal()  # the worker's Python or its packages have changed
    _build_chosen = pyqtSignal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.task: Any = None
        self._build: Build | None = None
        self._torch_wanted = False
        self.status, self.outcome = _label(), _label()
        self.install_button = _button(tr("Install"), self.install)
        self.cancel_button = _button(tr("Cancel"), self.cancel)
        self.copy_button = _button(tr("Copy the log"), lambda: QApplication.clipboard().setText(self.log.toPlainText()))
        self.menu_button = QPushButton(tr("Set-up"))
        self.menu_button.setMenu(self._menu())
        self.bar = QProgressBar()
        self.log = QPlainTextEdit(readOnly=True, maximumHeight=140)
        self._lay_out()
        self._build_chosen.connect(self._offer)
        if nvidia_smi():  # waking a graphics card can take seconds
            threading.Thread(target=self._choose_build, daemon=True).start()
        else:
            self._choose_build()
        self._refresh()

    def set_needs_torch(self, needed: bool) -> None:
        """Highlight the card if the chosen model needs PyTorch and it is missing."""
        self._torch_wanted = needed
        self._refresh()

    def install(self, **choices: Any) -> None:
        """`choices` are the fields of `Order` that differ from what the card announces."""
        work = partial(install, replace(self._order(), **choices), PrivateEnvironment())
        self._start(InstallTask(tr("Installing"), work), self._installed)

    def use_python(self, path: str) -> None:
        """Run the engine in a Python of the user's own, if it has what the engine needs."""
        self._start(InstallTask(tr("Checking"), partial(examine, Path(path))), partial(self._use, path))

    def remove(self) -> None:
        private = PrivateEnvironment()
        self.changed.emit()  # Windows cannot delete what an idle worker has loaded
        self._start(InstallTask(tr("Removing"), lambda _: private.remove()), lambda _: self.changed.emit())

    def check(self) -> None:
        try:
            self._start(EngineTask(tr("Checking"), "doctor", DoctorJob()), self._show_findings)
        except InputError as error:
            self._say(str(error))

    def cancel(self) -> None:
        if self.task:
            self.task.cancel()

    def stop(self) -> None:
        """Cancel the running task, before the plugin is unloaded."""
        task, self.task = self.task, None
        if task:
            task.cancel()
            task.waitForFinished(10_000)

    def _menu(self) -> QMenu:
        menu = QMenu(self)
        menu.addAction(tr("Check the installation"), self.check)
        self._installing = [
            menu.addAction(tr("Install or repair"), lambda: self.install()),
            menu.addAction(tr("Install from a folder of wheels…"), self._ask_for_wheels),
            menu.addAction(tr("Install a self-contained Python"), lambda: self.install(standalone=True)),
        ]
        for_cpu = choose_build(Host(), None)
        self._without_gpu = menu.addAction(tr("Install for the CPU only"), lambda: self.install(build=for_cpu))
        self._without_torch = menu.addAction(tr("Install without PyTorch"), lambda: self.install(build=None))
        self._removing = menu.addAction(tr("Remove what was installed…"), self._ask_to_remove)
        self._choosing = menu.addAction(tr("Use this Python…"), self._ask_for_python)
        self._unchoosing = menu.addAction(tr("Use the Python of QGIS"), lambda: self._use("", False))
        return menu

    def _lay_out(self) -> None:
        self._row = QHBoxLayout()
        self._row.addWidget(self.install_button)
        self._row.addWidget(self.bar, 1)
        self._row.addWidget(self.cancel_button)
        self._row.addStretch()
        self._row.addWidget(self.menu_button)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(4, 4, 4, 4)
        self._column.addLayout(self._row)
        for widget in (self.outcome, self.log, self.copy_button):
            self._column.addWidget(widget)
            widget.hide()

    def _fold(self, folded: bool) -> None:
        """With nothing to do, the card takes one line."""
        for layout in (self._row, self._column):
            layout.removeWidget(self.status)
        (self._row if folded else self._column).insertWidget(0, self.status, int(folded))

    def _choose_build(self) -> None:
        build = choose_build(Host(), nvidia_card())
        with suppress(RuntimeError):  # the card was deleted meanwhile
            self._build_chosen.emit(build)

    def _offer(self, build: Build) -> None:
        self._build = build
        self._refresh()

    def _order(self) -> Order:
        return Order(self._build, essentials_qgis_lacks())

    def _refresh(self) -> None:
        busy, free = self.task is not None, not is_fixed()
        urgent = bool(missing_essentials()) or (self._torch_wanted and not has_torch())
        self.setFrameShape(QFrame.Shape.StyledPanel if urgent else QFrame.Shape.NoFrame)
        self.status.setText(self.task.description() if busy else describe(self._order() if self._build else None))
        self._fold(not (busy or needs_install()))
        self.install_button.setVisible(needs_install() and not busy)
        self.install_button.setEnabled(self._build is not None)
        self.bar.setVisible(busy)
        self.cancel_button.setVisible(busy)
        self.menu_button.setEnabled(not busy)
        for action in self._installing:
            action.setEnabled(free and self._build is not None)
        self._without_gpu.setVisible(free and self._build is not None and self._build.device == "cuda")
        self._without_torch.setVisible(bool(missing_essentials()))
        self._removing.setEnabled(bool(PrivateEnvironment().folders()))
        self._choosing.setEnabled(free)
        self._unchoosing.setVisible(free and bool(chosen_python()))

    def _start(self, task: Any, then: Callable[[Any], None]) -> None:
        self.task = task  # QGIS deletes a task whose Python reference is dropped
        self._then = then
        self.log.clear()
        self.bar.setRange(0, 0)
        if isinstance(task, InstallTask):
            task.logged.connect(self._add_to_log)
            task.began.connect(self._show_stage)
            task.progressChanged.connect(self._show_progress)
        task.succeeded.connect(self._succeed)
        task.failed.connect(self._fail)
        task.stopped.connect(self._end)
        self._say("")
        self._refresh()
        QgsApplication.taskManager().addTask(task)

    def _succeed(self, value: Any) -> None:
        self._show_log(False)
        self._then(value)
        self._end()

    def _fail(self, message: str) -> None:
        self._say(message)
        self._end()

    def _end(self) -> None:
        self.task = None
        self._refresh()

    def _installed(self, warning: str) -> None:
        self._say(warning)
        self._show_log(bool(warning))
        self._use("", False)

    def _use(self, path: str, torch: bool) -> None:
        choose_python(path, torch)
        self._refresh()
        self.changed.emit()

    def _show_findings(self, result: dict[str, Any]) -> None:
        self._add_to_log(as_text(result["findings"]))
        self.log.verticalScrollBar().setValue(0)
        self._say(result["verdict"])

    def _show_stage(self, title: str) -> None:
        self.status.setText(title)
        self.bar.setRange(0, 0)

    def _show_progress(self, percent: float) -> None:
        if 0 < percent < 100:
            self.bar.setRange(0, 100)
            self.bar.setValue(round(percent))

    def _add_to_log(self, text: str) -> None:
        self.log.appendPlainText(text)
        self._show_log(True)

    def _show_log(self, shown: bool) -> None:
        self.log.setVisible(shown)
        self.copy_button.setVisible(shown)

    def _say(self, text: str) -> None:
        self.outcome.setText(text)
        self.outcome.setVisible(bool(text))

    def _ask_for_wheels(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("Install from a folder of wheels…")):
            self.install(wheels=folder)

    def _ask_for_python(self) -> None:
        # A virtual environment's Python is a link, and what it links to has none of its packages.
        option = QFileDialog.Option.DontResolveSymlinks
        if path := QFileDialog.getOpenFileName(self, tr("Use this Python…"), options=option)[0]:
            self.use_python(path)

    def _ask_to_remove(self) -> None:
        question = tr("Remove the packages that ChangeScope installed? Your maps and samples stay.")
        if QMessageBox.question(self, "ChangeScope", question) == QMessageBox.StandardButton.Yes:
            self.remove()


def _label() -> QLabel:
    label = QLabel(wordWrap=True)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def _button(text: str, action: Callable[[], None]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: action())
    return button
