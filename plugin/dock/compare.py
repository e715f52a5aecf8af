"""Compare: choose several models, and then see their figures and maps side by side."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...engine.formatting import hectares, number, percent
from ...engine.language import tr
from ...engine.models.registry import ENTRIES, MODELS
from ..actions.detection import Detection
from ..connections import Connections
from ..layers import outputs, styles
from ..session.state import Session
from ..widgets.controls import column, open_file, show_text, text_label, tip
from ..widgets.duration import duration
from ..widgets.maps import SideBySide

_Button, _Role = QDialogButtonBox.StandardButton, QDialogButtonBox.ButtonRole


class ModelChoice(QDialog):
    def __init__(self, detection: Detection, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Compare models"))
        self._detection = detection
        self.boxes = {entry.name: QCheckBox(tr(entry.title)) for entry in ENTRIES}
        self.reason = text_label(muted=True)
        buttons = QDialogButtonBox(_Button.Cancel)
        self.start = buttons.addButton(tr("Run"), _Role.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        for entry in ENTRIES:
            box = self.boxes[entry.name]
            box.setToolTip(tip(tr(entry.description)))
            box.setChecked(
                entry.name in ("quick", "cva", "irmad", detection.entry.name) and not detection.obstacle([entry])
            )
            box.toggled.connect(self._show)
        note = text_label(tr("Each network takes minutes, and the other models seconds."), muted=True)
        column(self, *self.boxes.values(), note, self.reason, buttons, margin=12)
        self.accepted.connect(lambda: detection.compare(self._models()))
        self._show()

    def _models(self) -> list[str]:
        return [name for name, box in self.boxes.items() if box.isChecked()]

    def _show(self) -> None:
        entries = [MODELS[name] for name in self._models()]
        reason = self._detection.obstacle(entries) if len(entries) > 1 else tr("Choose two or more models.")
        show_text(self.reason, reason)
        self.start.setEnabled(not reason)


class Comparison(QDialog):
    """Shows layers that are not in the project. Only the map that the user keeps is added to it."""

    def __init__(self, session: Session, result: dict[str, Any]) -> None:
        super().__init__(session.iface.mainWindow())
        self.setWindowTitle(tr("Compare models"))
        self.resize(1000, 520 if len(result["runs"]) <= 3 else 680)
        self._session, self._result = session, result
        report = result["report"]
        self._layers = [
            outputs.open_raster(result["runs"][row["model"]]["files"]["change"], "") for row in report["models"]
        ]
        for layer in self._layers:
            styles.style_change(layer)
        beneath = [session.after] if session.after is not None else []
        maps = [(tr(row["title"]), [layer, *beneath]) for row, layer in zip(report["models"], self._layers)]
        self.maps = SideBySide(maps, self._layers[0].crs())
        self.table = _table(report)
        buttons = QDialogButtonBox(_Button.Close)
        buttons.addButton(tr("Open report"), _Role.ActionRole).clicked.connect(
            lambda: open_file(result["files"]["report"])
        )
        self.keep = buttons.addButton(tr("Add this map to the project"), _Role.ActionRole)
        self.keep.clicked.connect(self._keep)
        buttons.rejected.connect(self.reject)
        notes = text_label("\n".join([report["summary"], *report["refused"].values()]), muted=True)
        column(self, self.table, notes, self.maps, buttons, margin=8).setStretchFactor(self.maps, 1)
        self._connections = Connections()
        self._connections.add(self.reject, session.closing)
        self.finished.connect(self._release)
        self.maps.show_extent(self._layers[0].extent())

    def _keep(self) -> None:
        model = self._result["report"]["models"][self.table.currentIndex().row()]["model"]
        self._session.show_run(self._result["runs"][model]["folder"])

    def _release(self) -> None:
        self._connections.disconnect()
        self.maps.clear()
        self._layers = []
        self.setParent(None)


def _table(report: dict[str, Any]) -> QTreeWidget:
    table = QTreeWidget()
    table.setRootIsDecorated(False)
    table.setHeaderLabels([tr("Model"), tr("Kappa"), "F1", tr("Overall accuracy"), tr("Changed"), tr("Time")])
    table.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    for row in report["models"]:
        area = percent(row["changed_share"]) if row["changed_ha"] is None else f"{hectares(row['changed_ha'])} ha"
        figures = [
            number(row["kappa"], 2),
            number(row["f1"], 2),
            percent(row["overall"]),
            area,
            duration(row["seconds"]),
        ]
        item = QTreeWidgetItem(table, [tr(row["title"]), *figures])
        if row["model"] == report["best"] or table.currentItem() is None:
            table.setCurrentItem(item)
    rows = table.topLevelItemCount() * table.sizeHintForRow(0)
    table.setFixedHeight(table.header().sizeHint().height() + rows + 2 * table.frameWidth() + 2)
    return table
