"""Step 3: the model. Its choices and options all come from the registry."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QComboBox, QSpinBox, QWidget

from ...engine.jobs.detection import DEVICES, PRESETS
from ...engine.language import tr, translatable
from ...engine.models.entry import Option
from ...engine.models.networks.weights import has_weights
from ...engine.models.registry import ENTRIES
from ..install.python import has_torch, missing_essentials
from ..widgets.controls import Fold, Form, Step, column, compact, row, small_button, text_label, tip
from .binding import check_setting
from .compare import ModelChoice
from .controllers import Controllers
from .install.card import InstallCard
from .install.encoder import EncoderCard

_PRESET_NAMES = {"compact": translatable("Compact: for a few polygons"), "paper": translatable("Paper: as published")}


class ModelStep(Step):
    def __init__(self, controllers: Controllers) -> None:
        super().__init__(3, tr("Model"), tr("The model's options, the folder for results, and set-up"))
        self._controllers, self._session = controllers, controllers.session
        self.model = _choice([(tr(entry.title), entry.name) for entry in ENTRIES])
        self.model.setAccessibleName(tr("Model"))
        self.model.setMaxVisibleItems(len(ENTRIES))
        for index, entry in enumerate(ENTRIES):
            self.model.setItemData(index, tip(tr(entry.description)), Qt.ItemDataRole.ToolTipRole)
        self.model.activated.connect(lambda _: self._choose_model())
        self.compare = small_button("compare", tr("Compare…"), self._ask_models)
        self.compare.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.compare.setToolTip(tip(tr("Run several models on the same samples")))
        self.choice: ModelChoice | None = None
        self.description = text_label(muted=True)
        self.install = InstallCard(self)
        self.install.changed.connect(controllers.workers.restart)
        self.install.changed.connect(self._session.changed)
        self.encoder = EncoderCard(self._session, self)
        self.fields: dict[str, Any] = {}
        self._fields_of = ""
        self._add_options()
        column(
            self,
            row(self.title, self.more),
            row(self.model, self.compare),
            self.description,
            self.options,
            self.install,
            self.encoder,
        )
        self._session.changed.connect(self._show)
        self._session.runner.busy_changed.connect(self._show)
        self.more.toggled.connect(self._show)

    def _add_options(self) -> None:
        session, add = self._session, self.options.add
        self._network = add("", Form())
        self.preset = self._network.add(tr("Preset"), _choice([(tr(_PRESET_NAMES[name]), name) for name in PRESETS]))
        self.preset.activated.connect(lambda _: self._set("method", preset=self.preset.currentData()))
        devices = [(tr("Automatic") if name == "auto" else name.upper(), name) for name in DEVICES]
        self.device = self._network.add(tr("Device"), _choice(devices))
        self.device.activated.connect(lambda _: self._set("resources", device=self.device.currentData()))
        hint = tr("Quick classifies the clear pixels, and the network only the uncertain ones")
        self.cascade = self._network.add("", check_setting(session, "cascade", tr("Cascade, for large images")), hint)
        self.explain = self._network.add("", check_setting(session, "explain", tr("Attention and feature maps")))
        self.own = add("", Fold(tr("This model's own options")))
        self.seed = add(tr("Seed"), _spin(0, 2**31 - 1), tr("The same seed gives the same map"))
        self.seed.valueChanged.connect(lambda seed: self._set("method", seed=seed))
        self.memory = add(tr("Memory"), _spin(128, 1 << 20))
        self.memory.setSuffix(" MB")
        self.memory.setSingleStep(256)
        self.memory.valueChanged.connect(lambda megabytes: self._set("resources", memory_mb=megabytes))
        self.folder = add(tr("Folder"), QgsFileWidget(), tr("Where new sample layers and results are saved"))
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.folder.fileChanged.connect(self._store_folder)
        self.folder.lineEdit().editingFinished.connect(self._store_folder)

    def _store_folder(self, *_: object) -> None:
        line = self.folder.lineEdit()
        if not line.isModified() or self.sender() is line:  # and not at each letter typed
            line.setModified(False)
            self._session.update(folder=self.folder.filePath().strip())

    def _set(self, part: str, **changes: Any) -> None:
        self._session.update(**{part: replace(getattr(self._session.settings, part), **changes)})

    def _choose_model(self) -> None:
        if self.model.currentData() != self._session.settings.method.model:
            self._set("method", model=self.model.currentData(), options={})

    def _set_option(self, name: str, *_: object) -> None:
        field = self.fields[name]
        value = field.value() or None if isinstance(field, QSpinBox) else field.currentData()
        options = {**self._session.settings.method.options, name: value}
        self._set("method", options={key: each for key, each in options.items() if each is not None})

    def _ask_models(self) -> None:
        self.choice = ModelChoice(self._controllers.detection, self)
        self.choice.open()

    def _show(self) -> None:
        chosen, entry = self._session.settings, self._controllers.detection.entry
        if entry.name != self._fields_of:
            self._fields_of = entry.name
            self._make_fields(entry.options)
            self.install.set_needs_torch(entry.network)
        self.description.setText(tr(entry.description))
        self._network.setVisible(entry.network)
        lacking = bool(missing_essentials()) or (entry.network and not has_torch())
        self.install.setVisible(lacking or self.more.isChecked() or self.install.task is not None)
        self.encoder.setVisible(entry.encoder and not lacking and not has_weights())
        self.compare.setEnabled(self._session.has_images and not self._session.runner.busy)
        values = {self.model: entry.name, self.preset: chosen.method.preset, self.device: chosen.resources.device}
        values.update({self.seed: chosen.method.seed, self.memory: chosen.resources.memory_mb})
        values.update({field: chosen.method.options.get(name) for name, field in self.fields.items()})
        for field, value in values.items():
            _put(field, value)
        if not self.folder.lineEdit().isModified():
            self.folder.blockSignals(True)
            self.folder.setFilePath(chosen.folder)
            self.folder.blockSignals(False)
        self.folder.lineEdit().setPlaceholderText(str(self._session.folder))
        self.flag_options(bool(chosen.method.options) or (entry.network and chosen.method.preset != PRESETS[0]))

    def _make_fields(self, options: tuple[Option, ...]) -> None:
        while self.own.form.rowCount():
            self.own.form.removeRow(0)
        self.fields = {option.name: _field(option) for option in options}
        for option, field in zip(options, self.fields.values()):
            field.setAccessibleName(tr(option.description))
            field.setFixedWidth(8 * self.fontMetrics().height())
            self.own.form.addRow(row(text_label(tr(option.description), muted=True), field))
            signal = field.valueChanged if isinstance(field, QSpinBox) else field.activated
            signal.connect(partial(self._set_option, option.name))
        self.own.setVisible(bool(options))


def _choice(items: list[tuple[str, Any]]) -> QComboBox:
    box = compact(QComboBox())
    for text, value in items:
        box.addItem(text, value)
    return box


def _spin(least: int, most: int) -> QSpinBox:
    spin = QSpinBox()
    spin.setRange(least, most)
    spin.setKeyboardTracking(False)
    return spin


def _field(option: Option) -> QWidget:
    if option.kind is bool:
        return _choice([(tr("Default"), None), (tr("On"), True), (tr("Off"), False)])
    if option.choices:
        return _choice([(tr("Default"), None), *((str(choice), choice) for choice in option.choices)])
    spin = _spin(0, 1_000_000)
    spin.setSpecialValueText(tr("Default"))
    return spin


def _put(field: QWidget, value: Any) -> None:
    field.blockSignals(True)
    if isinstance(field, QSpinBox):
        field.setValue(value or 0)
    else:
        field.setCurrentIndex(0 if value is None else field.findData(value))
    field.blockSignals(False)
