"""Asks what each value of a class field means, where the values do not say so themselves."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..samples.sources import Source
from ..session.state import Session

_COLUMNS = {1: CHANGED, 2: UNCHANGED}
_ROWS_IN_SIGHT = 6


class ClassTable(QTreeWidget):
    """A value with neither box ticked is left out."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._values: list[str] = []
        self.setHeaderLabels([tr("Value"), tr("Changed"), tr("Unchanged")])
        self.setRootIsDecorated(False)
        self.setSelectionBehavior(QTreeWidget.SelectionBehavior.SelectItems)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.itemChanged.connect(self._store)

    def show_source(self, source: Source | None) -> None:
        needed = source is not None and (source.needs_mapping or bool(source.changed or source.unchanged))
        self.setVisible(needed)
        if source is None or not needed:
            return
        self.blockSignals(True)
        if source.values != self._values:
            self._values = source.values
            self.clear()
            self.addTopLevelItems([QTreeWidgetItem([value]) for value in self._values])
        for index, value in enumerate(self._values):
            for column, label in _COLUMNS.items():
                ticked = source.meanings.get(value) == label
                self.topLevelItem(index).setCheckState(
                    column, Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked
                )
        self.blockSignals(False)
        rows = min(len(self._values), _ROWS_IN_SIGHT) * self.sizeHintForRow(0)
        self.setFixedHeight(self.header().sizeHint().height() + rows + 2 * self.frameWidth() + 2)

    def _store(self, item: QTreeWidgetItem, column: int) -> None:
        value, chosen = item.text(0), self._session.settings
        values = {CHANGED: set(chosen.changed) - {value}, UNCHANGED: set(chosen.unchanged) - {value}}
        if item.checkState(column) == Qt.CheckState.Checked:
            values[_COLUMNS[column]].add(value)
        self._session.update(changed=tuple(sorted(values[CHANGED])), unchanged=tuple(sorted(values[UNCHANGED])))
        self._session.changed.emit()  # also when the engine's reading of the value stands, so that its tick returns
