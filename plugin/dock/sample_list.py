"""The samples in a list, doubtful ones first."""

from __future__ import annotations

from collections.abc import Callable
from typing import Optional

from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import QEvent, QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QIcon, QShowEvent
from qgis.PyQt.QtWidgets import QHeaderView, QInputDialog, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from ...engine.formatting import number
from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..layers.styles import CLASS_COLOURS, CLASS_NAMES, icon
from ..samples.sources import MOST_ROWS, Row
from ..widgets.controls import column, row, show_text, small_button, swatch, text_label, tip
from .controllers import Controllers

_PIXELS_AROUND = 25
_Line = tuple[Row, Optional[int], bool]  # a sample, its pixels, and whether it is doubtful


class SampleList(QWidget):
    picked = pyqtSignal(object)  # a Row, or None

    def __init__(self, controllers: Controllers) -> None:
        super().__init__()
        self._controllers = controllers
        self.rows: list[Row] = []
        self._lines: list[_Line] = []
        self._swatches = {label: swatch(colour) for label, colour in CLASS_COLOURS.items()}
        self.tree = tree = QTreeWidget()
        tree.setHeaderLabels(["#", tr("Class"), tr("Kind"), tr("Pixels")])
        tree.setRootIsDecorated(False)
        tree.setUniformRowHeights(True)
        tree.setSelectionMode(QTreeWidget.SelectionMode.ExtendedSelection)
        tree.setFixedHeight(10 * self.fontMetrics().height())
        tree.header().setStretchLastSection(False)
        tree.header().setResizeContentsPrecision(20)
        tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        tree.header().setSectionResizeMode(1, QHeaderView.ResizeMode.Stretch)
        tree.itemSelectionChanged.connect(self._selected)
        tree.itemActivated.connect(lambda *_: self._zoom())
        self.zoom = small_button("zoom", tr("Zoom to the sample"), self._zoom)
        self.relabel = small_button(
            "exchange", tr("Give it the other class"), lambda: self._edit(controllers.edits.relabel)
        )
        self.name_kind = small_button("kind", tr("Name its kind of change…"), self._ask_kind)
        self.delete = small_button("delete", tr("Delete sample"), lambda: self._edit(controllers.edits.delete))
        self.check = QPushButton(icon("doubt"), tr("Find doubtful"))
        self.check.setToolTip(tip(tr("Flag samples that a model trained without them contradicts")))
        self.check.setMinimumWidth(40)
        self.check.clicked.connect(lambda: controllers.statistics.check())
        self.note = text_label(muted=True)
        column(self, tree, row(self.zoom, self.relabel, self.name_kind, self.delete, self.check), self.note)
        self.hide()
        controllers.statistics.changed.connect(self._show)

    @property
    def selection(self) -> list[Row]:
        return [self.rows[index.row()] for index in self.tree.selectionModel().selectedRows()]

    def showEvent(self, _: QShowEvent) -> None:
        self.tree.installEventFilter(self)  # the latest filter acts first, and this one must precede the panel's guard
        self._show()

    def eventFilter(self, _: QObject, event: QEvent) -> bool:
        if event.type() not in (QEvent.Type.KeyPress, QEvent.Type.ShortcutOverride) or event.modifiers():
            return False
        edits = self._controllers.edits
        actions: dict[int, Callable[[list[Row]], None]] = {
            Qt.Key.Key_Delete: edits.delete,
            Qt.Key.Key_C: lambda rows: edits.relabel(rows, CHANGED),
            Qt.Key.Key_U: lambda rows: edits.relabel(rows, UNCHANGED),
        }
        if event.key() not in actions or not self.selection:
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            self._edit(actions[event.key()])
        return True

    def _show(self) -> None:
        if not self.isVisible():
            return
        statistics, samples, tree = self._controllers.statistics, self._controllers.samples, self.tree
        selected = {(sample.layer_id, sample.id) for sample in self.selection}
        scrolled = tree.verticalScrollBar().value()
        self.rows = sorted(
            samples.rows, key=lambda each: MOST_ROWS if (rank := statistics.doubt_rank(each)) is None else rank
        )
        lines = [(each, statistics.pixels_of(each), statistics.doubt_rank(each) is not None) for each in self.rows]
        tree.blockSignals(True)
        self._fill(lines)
        wanted = [index for index, sample in enumerate(self.rows) if (sample.layer_id, sample.id) in selected]
        if wanted != sorted(index.row() for index in tree.selectionModel().selectedRows()):
            tree.setCurrentItem(tree.topLevelItem(wanted[0]) if wanted else None)
            tree.clearSelection()
            for index in wanted:
                tree.topLevelItem(index).setSelected(True)
        tree.blockSignals(False)
        tree.verticalScrollBar().setValue(scrolled)
        self.check.setEnabled(
            not statistics.checking and self._controllers.workers.images is not None and not samples.obstacle()
        )
        cut_short = any(len(source.rows) == MOST_ROWS for source in samples.sources)
        show_text(self.note, tr("Only the first {count} are listed.").format(count=MOST_ROWS) if cut_short else "")
        self._selected()

    def _fill(self, lines: list[_Line]) -> None:
        """Rewrite only the lines that differ, since making them all anew would hold up each edit."""
        for _ in self._lines[len(lines) :]:
            self.tree.takeTopLevelItem(len(lines))
        self.tree.addTopLevelItems([QTreeWidgetItem() for _ in lines[len(self._lines) :]])
        for index, line in enumerate(lines):
            if index >= len(self._lines) or line != self._lines[index]:
                self._write(self.tree.topLevelItem(index), *line)
        self._lines = lines
        self.tree.setColumnHidden(2, not any(sample.kind for sample, *_ in lines))

    def _write(self, item: QTreeWidgetItem, sample: Row, pixels: int | None, doubtful: bool) -> None:
        name = tr(CLASS_NAMES[sample.label]) if sample.label else tr("No class")
        name = tr("{name} (correction)").format(name=name) if sample.correction else name
        for position, text in enumerate((str(sample.id), name, sample.kind, number(pixels))):
            item.setText(position, text)
        item.setToolTip(1, tip(name))  # a narrow panel shortens it
        item.setTextAlignment(3, int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter))
        item.setIcon(0, icon("doubt") if doubtful else QIcon())
        item.setIcon(1, self._swatches.get(sample.label, QIcon()))
        doubt = tr("A model trained without this sample gives it the other class. Look at it again.")
        item.setToolTip(0, tip(doubt if doubtful else sample.source))

    def _selected(self) -> None:
        selection = self.selection
        for button in (self.zoom, self.relabel, self.name_kind, self.delete):
            button.setEnabled(bool(selection))
        self.picked.emit(selection[0] if selection else None)

    def _edit(self, action: Callable[[list[Row]], None]) -> None:
        with self._controllers.session.guarded():
            action(self.selection)

    def _ask_kind(self) -> None:
        kinds = sorted({"", *(sample.kind for sample in self.rows)})
        kind, given = QInputDialog.getItem(self, "ChangeScope", tr("Kind"), kinds, kinds.index(self.selection[0].kind))
        if given:
            self._edit(lambda rows: self._controllers.edits.set_kind(rows, kind.strip()))

    def _zoom(self) -> None:
        session = self._controllers.session
        canvas, selection = session.iface.mapCanvas(), self.selection
        if not selection or (layer := session.layer(selection[0].layer_id)) is None:
            return
        shape, settings = layer.getFeature(selection[0].id).geometry(), canvas.mapSettings()
        if shape.isEmpty():
            return
        box = settings.layerExtentToOutputExtent(layer, shape.boundingBox())
        side = 3 * max(box.width(), box.height())
        if (image := session.before) is not None:
            side += (
                2 * _PIXELS_AROUND * settings.layerExtentToOutputExtent(image, image.extent()).width() / image.width()
            )
        if side:
            canvas.setExtent(QgsRectangle.fromCenterAndSize(box.center(), side, side))
        else:
            canvas.setCenter(box.center())
        canvas.refresh()
        canvas.flashGeometries([shape], layer.crs())
