"""The list that switches between a project's runs, and the window that shows them all."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsFileUtils
from qgis.PyQt.QtCore import QDateTime, QLocale, Qt
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QHBoxLayout,
    QInputDialog,
    QMessageBox,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ....engine.formatting import NONE, fraction, hectares, number, percent
from ....engine.language import tr
from ....engine.report import wording
from ...actions.earlier_samples import use_samples_of
from ...actions.runs import delete_run, open_run, rename_run, show_difference
from ...connections import Connections
from ...session.history import Run
from ...session.state import Session
from ...widgets.controls import column, compact, row, show_text, text_label, tip

_Button = QMessageBox.StandardButton
_WIDEST_COLUMN = 14  # in heights of a line


class RunChoice(QWidget):
    """Names the run on show."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._folders: list[Path] = []
        self.window_of_runs: HistoryWindow | None = None
        self.runs, self.history = compact(QComboBox()), QPushButton(tr("History…"))
        self.runs.setAccessibleName(tr("The run on show"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.runs, 1)
        layout.addWidget(self.history)
        self.runs.activated.connect(lambda index: _show(session, self._folders[index]))
        self.history.clicked.connect(self._open_history)
        for signal in (session.run_changed, session.history_changed):
            signal.connect(self._fill)
        session.runner.busy_changed.connect(self._enable)

    def stop(self) -> None:
        if self.window_of_runs is not None:
            self.window_of_runs.reject()

    def _fill(self) -> None:
        runs, shown = self._session.history.runs(), self._session.run
        self._folders = [run.folder for run in runs]
        self.runs.clear()
        self.runs.addItems([f"{run.name} · {_model(run)}" for run in runs])
        for index, run in enumerate(runs):
            self.runs.setItemData(index, tip(_time(run)), Qt.ItemDataRole.ToolTipRole)
        known = shown is not None and shown.resolve() in self._folders
        self.runs.setCurrentIndex(self._folders.index(shown.resolve()) if shown and known else -1)
        self._enable()

    def _enable(self) -> None:
        self.runs.setEnabled(bool(self._folders) and not self._session.runner.busy)

    def _open_history(self) -> None:
        self.stop()
        self._session.history.discover(self._session.folder)
        self._fill()
        self.window_of_runs = HistoryWindow(self._session)
        self.window_of_runs.show()


class HistoryWindow(QDialog):
    def __init__(self, session: Session) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(tr("History of runs"))
        self._session = session
        self._runs: list[Run] = []
        self.question: QDialog | None = None
        self.table = table = QTreeWidget()
        table.setRootIsDecorated(False)
        table.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        images, accuracy = [tr("Before"), tr("After")], [tr("Overall accuracy"), "F1", tr("Basis")]
        table.setHeaderLabels(
            [tr("Name"), tr("Made"), tr("Model"), *images, tr("Samples"), tr("Changed area"), *accuracy, tr("Size")]
        )
        self.said = text_label(muted=True)
        self.show_run = self._button(tr("Show"), "", lambda run: _show(session, run.folder))
        self.rename = self._button(tr("Rename…"), "", self._ask_name)
        self.differences = self._button(
            tr("Differences"), tr("Select two runs, or one to compare with the run on show."), self._compare
        )
        self.samples = self._button(
            tr("Use its samples"),
            tr("Copies the samples that this run was trained on into a new layer."),
            lambda run: use_samples_of(session, run),
        )
        self.delete = self._button(tr("Delete…"), "", self._ask_to_delete)
        self.open_run = self._button(
            tr("Open a run…"), tr("A run folder that Processing or the command line made."), self._ask_folder, False
        )
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        buttons = row(self.show_run, self.rename, self.differences, self.samples, self.delete, self.open_run, close)
        column(self, table, self.said, buttons, margin=8).setStretchFactor(table, 1)
        table.itemSelectionChanged.connect(self._enable)
        table.itemActivated.connect(lambda *_: self.show_run.click())
        self._connections = Connections()
        self._connections.add(self._fill, session.run_changed, session.history_changed)
        self._connections.add(self._enable, session.runner.busy_changed)
        self._connections.add(lambda text, _: show_text(self.said, text), session.message)
        self._connections.add(self.reject, session.closing)
        self.finished.connect(self._release)
        self._fill()
        show_text(self.said, "" if self._runs else tr("No result yet. Click Run to map the change."))
        self.resize(min(table.header().length() + 40, self.screen().availableGeometry().width() - 40), 320)

    def _button(self, text: str, hint: str, action: Callable[..., None], of_run: bool = True) -> QPushButton:
        def act() -> None:
            with self._session.guarded():
                action(*self._selected()[:1] if of_run else ())

        button = QPushButton(text)
        button.setAutoDefault(False)
        button.setToolTip(tip(hint))
        button.clicked.connect(act)
        return button

    def _selected(self) -> list[Run]:
        return [run for index, run in enumerate(self._runs) if self.table.topLevelItem(index).isSelected()]

    def _on_show(self) -> list[Run]:
        shown = self._session.run
        return [run for run in self._runs if shown is not None and run.folder == shown.resolve()]

    def _pair(self) -> list[Run]:
        chosen = self._selected()
        return chosen if len(chosen) != 1 else [*(run for run in self._on_show() if run not in chosen), *chosen]

    def _fill(self) -> None:
        table, selected = self.table, {run.folder for run in self._selected()}
        self._runs = []
        table.clear()
        runs = self._session.history.runs()
        items = [QTreeWidgetItem(table, _cells(run)) for run in runs]
        self._runs = runs
        selected = selected & {run.folder for run in runs} or {run.folder for run in self._on_show()}
        for run, item in zip(runs, items):
            font = item.font(0)
            font.setBold(run in self._on_show())
            item.setFont(0, font)
            for index in range(table.columnCount()):
                item.setToolTip(index, tip(item.text(index) if index else str(run.folder)))
            item.setSelected(run.folder in selected)
        for index in range(table.columnCount()):
            table.resizeColumnToContents(index)
            table.setColumnWidth(
                index, min(table.columnWidth(index) + 12, _WIDEST_COLUMN * self.fontMetrics().height())
            )
        self._enable()

    def _enable(self) -> None:
        idle, chosen = not self._session.runner.busy, self._selected()
        for button in (self.show_run, self.rename):
            button.setEnabled(idle and len(chosen) == 1)
        # A monitor's folder also holds its state and the user's verdicts, which make no sense without its maps.
        self.delete.setEnabled(idle and len(chosen) == 1 and chosen[0].report.get("command") != "monitor")
        self.samples.setEnabled(idle and len(chosen) == 1 and bool(_sample_count(chosen[0])))
        self.differences.setEnabled(idle and len(self._pair()) == 2)
        self.open_run.setEnabled(idle)

    def _compare(self, _: Run) -> None:
        show_difference(self._session, *self._pair())

    def _ask_name(self, run: Run) -> None:
        question = QInputDialog(self)
        question.setLabelText(tr("Name"))
        question.setTextValue(run.name)
        self._ask(question, lambda: rename_run(self._session, run, question.textValue()))

    def _ask_to_delete(self, run: Run) -> None:
        text = tr("Delete the maps, model and report of {run}? Answered check points and files that you edited stay.")
        question = QMessageBox(QMessageBox.Icon.Question, "", "", _Button.Cancel, self)
        question.setTextFormat(Qt.TextFormat.PlainText)
        question.setText(f"{text.format(run=run.name)}\n\n{run.folder}")
        delete = question.addButton(tr("Delete"), QMessageBox.ButtonRole.AcceptRole)
        question.setDefaultButton(_Button.Cancel)
        self._ask(question, lambda: delete_run(self._session, run), delete.clicked)

    def _ask_folder(self) -> None:
        question = QFileDialog(self, "", str(self._session.folder))
        question.setFileMode(QFileDialog.FileMode.Directory)
        self._ask(question, lambda: open_run(self._session, Path(question.selectedFiles()[0])))

    def _ask(self, question: QDialog, then: Callable[[], None], agreed: object = None) -> None:
        def act() -> None:
            with self._session.guarded():
                then()

        self.question = question
        question.setWindowTitle(self.windowTitle())
        self._connections.add(act, agreed or question.accepted)
        question.open()

    def _release(self) -> None:
        self._connections.disconnect()
        self.setParent(None)  # from now on it lives only as long as its opener keeps it


def _show(session: Session, folder: Path) -> None:
    session.say("")
    with session.guarded():
        open_run(session, folder)


def _model(run: Run) -> str:
    return tr(run.report.get("model", {}).get("title", NONE))


def _time(run: Run) -> str:
    time = QDateTime.fromSecsSinceEpoch(int(run.made.timestamp()))
    return str(QLocale().toString(time, QLocale.FormatType.ShortFormat))


def _sample_count(run: Run) -> int:
    return sum(each["samples"] for each in (run.report.get("samples") or {}).values())


def _cells(run: Run) -> list[str]:
    report = run.report
    area, accuracy = report["area"], report.get("accuracy") or {}
    images = [report.get("images", {}).get(date, {}) for date in ("before", "after")]
    share = percent(area.get("changed_share", area["mapped_changed_share"]))
    changed = share if area["changed_ha"] is None else f"{hectares(area['changed_ha'])} ha"
    if interval := area.get("changed_ha_interval"):
        changed += f" ({hectares(interval[0])} – {hectares(interval[1])})"
    size = 0
    with suppress(OSError):
        size = sum(path.stat().st_size for path in run.folder.rglob("*") if path.is_file())
    return [
        run.name,
        _time(run),
        _model(run),
        *((image.get("acquired") or "")[:10] or image.get("name", NONE) for image in images),
        number(_sample_count(run) or None),
        changed,
        percent(accuracy.get("overall")),
        fraction(accuracy.get("f1")),
        tr(wording.BASES[wording.basis(report)]) if accuracy else NONE,
        QgsFileUtils.representFileSize(size),
    ]
