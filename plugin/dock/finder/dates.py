"""The table of the dates that were found, in which the two of a pair are chosen."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import Any

from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QPixmap
from qgis.PyQt.QtWidgets import QAbstractItemView, QButtonGroup, QHeaderView, QRadioButton, QTreeWidget, QTreeWidgetItem

from ....engine.catalogue.choice import View
from ....engine.formatting import number
from ....engine.language import tr

_BEFORE, _AFTER = 3, 4


class DateTable(QTreeWidget):
    """Each row's index is that of its view."""

    chosen = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.views: list[View] = []
        self.stored: set[date] = set()  # the dates that need no download
        self.before, self.after = QButtonGroup(self), QButtonGroup(self)
        self.setRootIsDecorated(False)
        self.setAlternatingRowColors(True)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setIconSize(QSize(7, 5) * self.fontMetrics().height())
        self.setHeaderLabels([tr("Date"), tr("Cloud"), tr("Coverage"), tr("Before"), tr("After")])
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        for group in (self.before, self.after):
            group.buttonClicked.connect(lambda _: self.chosen.emit())

    @property
    def shown(self) -> list[View]:
        return [view for index, view in enumerate(self.views) if not self.topLevelItem(index).isHidden()]

    @property
    def pair(self) -> tuple[View, View] | None:
        rows = self.before.checkedId(), self.after.checkedId()
        if min(rows) < 0 or any(self.topLevelItem(row).isHidden() for row in rows):
            return None
        return self.views[rows[0]], self.views[rows[1]]

    def fill(self, found: Sequence[dict[str, Any]]) -> None:
        """Show the "dates" of a fetch's result."""
        for group in (self.before, self.after):
            for button in group.buttons():
                group.removeButton(button)
        self.clear()
        self.views = [View(date.fromisoformat(own["date"]), own["cloud"], own["cover"]) for own in found]
        self.stored = {view.date for view, own in zip(self.views, found) if own["stored"]}
        for index, (view, own) in enumerate(zip(self.views, found)):
            item = QTreeWidgetItem(
                self, [own["date"], *(number(100 * share) + "%" for share in (view.cloud, view.cover))]
            )
            picture = QPixmap(own["thumbnail"])
            if not picture.isNull():
                item.setIcon(0, QIcon(picture.scaled(self.iconSize(), Qt.AspectRatioMode.KeepAspectRatio)))
            for column, group in ((_BEFORE, self.before), (_AFTER, self.after)):
                button = QRadioButton()
                button.setAccessibleName(f"{self.headerItem().text(column)} {own['date']}")
                group.addButton(button, index)
                self.setItemWidget(item, column, button)

    def limit_cloud(self, percent: float) -> None:
        for index, view in enumerate(self.views):
            self.topLevelItem(index).setHidden(not view.is_usable(percent))

    def choose(self, before: View, after: View) -> None:
        for group, view in ((self.after, after), (self.before, before)):
            group.button(self.views.index(view)).setChecked(True)
        self.scrollToItem(self.topLevelItem(self.views.index(before)))

    def offer_pair(self, offered: bool) -> None:
        for column in (_BEFORE, _AFTER):
            self.setColumnHidden(column, not offered)
