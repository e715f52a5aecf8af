"""Step 2: the samples, and the tools to draw them."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QCheckBox, QPushButton, QSizePolicy, QWidget

from ...engine.formatting import number
from ...engine.language import tr
from ...engine.vectors.classes import CHANGED, UNCHANGED
from ..errors import without_flags
from ..layers.styles import CLASS_COLOURS, CLASS_NAMES, PREVIEW
from ..widgets.controls import Step, column, row, show_text, swatch, text_label, tip, tool_button, unfold
from .controllers import Controllers
from .sample_layers import SampleLayers
from .sample_list import SampleList
from .tool_options import ToolOptions

_MOST_WARNINGS = 2


class SamplesStep(Step):
    def __init__(self, controllers: Controllers) -> None:
        super().__init__(2, tr("Samples"), tr("Selected features, and one layer per class"))
        self._controllers = controllers
        self.layers = SampleLayers(controllers, self.options)
        self.classes = {CHANGED: self._class_button(CHANGED, "C"), UNCHANGED: self._class_button(UNCHANGED, "U")}
        self.tool_options, self.list = ToolOptions(controllers), SampleList(controllers)
        self.preview = QCheckBox(tr("Live preview"))
        self.preview.setIcon(swatch(PREVIEW))
        self.preview.setToolTip(tip(tr("After each edit, show the change that Quick finds in view") + " (V)"))
        self.preview.clicked.connect(controllers.preview.switch)
        self.status, self.warnings = text_label(muted=True), text_label(muted=True)
        self.status.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        parts = row(self.title, self.more), self.layers, self.options, row(*self.classes.values()), self._tool_buttons()
        column(self, *parts, self.tool_options, row(self.preview, self.status), self.warnings, self.list)
        session = controllers.session
        for part in (session, controllers.statistics, controllers.drawing, controllers.preview):
            part.changed.connect(self._show)
        session.runner.busy_changed.connect(self._show)

    def _class_button(self, label: str, key: str) -> QPushButton:
        button = QPushButton()
        button.setIcon(swatch(CLASS_COLOURS[label]))
        button.setCheckable(True)
        button.setStyleSheet(f"QPushButton:checked {{ border: 2px solid {CLASS_COLOURS[label]}; border-radius: 3px; }}")
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        button.setToolTip(tip(tr("Draw samples of this class") + f" ({key})"))
        drawing = self._controllers.drawing
        button.clicked.connect(lambda pressed: drawing.start(label=label) if pressed else drawing.stop())
        return button

    def _tool_buttons(self) -> QWidget:
        self.tools = {
            "polygon": tool_button("polygon", tr("Polygon"), tr("Click each corner, and right-click to finish."), "P"),
            "freehand": tool_button("freehand", tr("Freehand"), tr("Hold the button down, and draw an outline."), "F"),
            "grow": tool_button("grow", tr("Grow"), tr("Click a pixel to take the similar ones around it."), "G"),
        }
        for name, button in self.tools.items():
            button.clicked.connect(partial(self._choose_tool, name))
        hint = tr("Walk through the spots that are most worth labelling")
        self.suggest = tool_button("suggest", tr("Suggest"), hint, slot=self._controllers.suggestions.start)
        self.show_list = tool_button("list", tr("List"), tr("Zoom to, relabel and delete samples"))
        self.show_list.toggled.connect(partial(unfold, self.list))
        return row(*self.tools.values(), self.suggest, self.show_list, spacing=0)

    def _choose_tool(self, name: str, _: bool) -> None:
        self._controllers.drawing.start(tool=name)

    def _show(self) -> None:
        controllers = self._controllers
        drawing, statistics, chosen = controllers.drawing, controllers.statistics, controllers.session.settings
        for label, button in self.classes.items():
            pixels, count = statistics.pixels(label), statistics.samples(label)
            tally = tr("{count} · {pixels} px") if pixels is not None and count else "{count}"
            button.setText(f"{tr(CLASS_NAMES[label])}\n{tally.format(count=number(count), pixels=number(pixels))}")
            button.setChecked(drawing.active and drawing.label == label)
        for name, button in self.tools.items():
            button.setChecked(drawing.active and drawing.tool == name)
        self.suggest.setEnabled(not controllers.session.runner.busy and not controllers.detection.obstacle())
        self.preview.setChecked(controllers.preview.on)
        self.status.setText(controllers.preview.status)
        warnings = statistics.warnings[:_MOST_WARNINGS]
        if doubtful := statistics.doubtful:
            warnings.append(tr("Doubtful samples: {count}. See the list.").format(count=len(doubtful)))
        show_text(self.warnings, "\n".join(f"⚠ {without_flags(warning)}" for warning in warnings))
        self.flag_options(chosen.selected_only or chosen.per_class)
