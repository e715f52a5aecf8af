"""Step 1 of the panel: choose the two images, and compare them on the map."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from qgis.core import QgsMapLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QPushButton, QToolButton, QWidget

from ...engine.language import tr
from ..actions.dates import choose_date
from ..actions.example import load_example
from ..actions.opening import open_image, origin, swap_images
from ..canvas.swipe import SWIPE
from ..install.python import missing_essentials
from ..layers.files import is_example
from ..session.settings import IMAGE_TEXTS, Settings
from ..widgets.controls import Form, Step, column, row, show_text, small_button, text_label, tip, tool_button
from .binding import Filter, check_setting, layer_setting, text_setting
from .controllers import Controllers
from .finder.window import Finder
from .spectra import SpectraView

_OPTIONS = (*IMAGE_TEXTS, "before_mask", "after_mask", "area", "align")


class ImagesStep(Step):
    series_fetched = pyqtSignal(str)  # the folder into which Find images has downloaded a series

    def __init__(self, controllers: Controllers) -> None:
        super().__init__(1, tr("Images"), tr("Bands, cloud masks and area of interest"))
        self._controllers, self._session = controllers, controllers.session
        session = controllers.session
        self.example = QToolButton()
        self.example.setText(tr("Load example"))
        self.example.setToolTip(tip(tr("Open a simulated pair of images with samples, ready to run")))
        self.example.setAutoRaise(True)
        self.example.clicked.connect(lambda: load_example(session, controllers.display.colour))
        self.finder: Finder | None = None
        self.find_images = QPushButton(tr("Find images…"))
        self.find_images.setToolTip(tip(tr("Download free Sentinel-2 or Landsat images of an area")))
        self.find_images.clicked.connect(self.show_finder)
        self.before = layer_setting(session, "before", Filter.RasterLayer, partial(self._choose, "before"))
        self.after = layer_setting(session, "after", Filter.RasterLayer, partial(self._choose, "after"))
        self.before.setAccessibleName(tr("Before"))
        self.after.setAccessibleName(tr("After"))
        form = Form()
        form.add(tr("Before"), row(self.before, self._open_button("before")))
        form.add(tr("After"), row(self.after, self._open_button("after")))
        self.acquired, self.warnings = text_label(muted=True), text_label(muted=True)
        self.swap = QPushButton(tr("Swap the images"))
        self.swap.clicked.connect(lambda: swap_images(session))
        self._add_options()
        self.spectra_view = SpectraView(controllers)
        self._views = self._view_buttons()
        parts = (
            form,
            self.find_images,
            self.acquired,
            self.warnings,
            self.swap,
            self.options,
            self._views,
            self.spectra_view,
        )
        column(self, row(self.title, self.example, self.more), *parts)
        self._show_acquisitions()
        controllers.statistics.changed.connect(self._show_acquisitions)
        for signal in (
            session.changed,
            session.runner.busy_changed,
            controllers.dates.changed,
            controllers.display.changed,
        ):
            signal.connect(self._show)

    def show_finder(self) -> None:
        if self.finder is None:
            self.finder = Finder(self._controllers, self)
            self.finder.series_fetched.connect(self.series_fetched)
        self.finder.show()
        self.finder.raise_()

    def _choose(self, date: str, layer: QgsMapLayer | None) -> None:
        choose_date(self._session, date, layer)
        self._controllers.display.colour_if_unstyled()

    def _open_button(self, date: str) -> QToolButton:
        button = small_button("browse", tr("Open an image…"))
        return _with_menu(
            button,
            (tr("Open an image, an archive or a product's metadata…"), lambda: self._browse(date, False)),
            (tr("Open a folder of bands or a product's folder…"), lambda: self._browse(date, True)),
            (tr("Find images…"), self.show_finder),
        )

    def _browse(self, date: str, folder: bool) -> None:
        own = [image for image in (self._session.before, self._session.after) if image and not is_example(image)]
        other = own[0] if own else None
        start = str(Path(origin(other)).parent) if other is not None else self._session.project.homePath()
        if folder:
            path = QFileDialog.getExistingDirectory(self, tr("Open a folder of bands or a product's folder…"), start)
        else:
            path = QFileDialog.getOpenFileName(self, tr("Open an image…"), start)[0]
        if path:
            open_image(self._session, date, path, self._controllers.display.colour)

    def _add_options(self) -> None:
        session, add = self._session, self.options.add
        bands = tr("Band numbers, such as 1-6, 8")
        self.before_bands = add(
            tr("Before bands"), text_setting(session, "before_bands", tr("All usable bands")), bands
        )
        self.after_bands = add(tr("After bands"), text_setting(session, "after_bands", tr("All usable bands")), bands)
        masks, mask = (
            Filter.RasterLayer | Filter.PolygonLayer,
            tr("Cloud and shadow: polygons, a mask or a quality band"),
        )
        self.before_mask = add(tr("Before mask"), layer_setting(session, "before_mask", masks), mask)
        self.after_mask = add(tr("After mask"), layer_setting(session, "after_mask", masks), mask)
        codes = tr(
            "The mask's values that hide the ground, such as 3, 8..10. \"none\" ignores the image's own quality band."
        )
        gaps = tr('More no-data values, such as 0, 250..255. "declared" turns off the search for undeclared fill.')
        self.before_mask_values, self.after_mask_values, self.before_nodata, self.after_nodata = (
            add(label, text_setting(session, name, tr("Automatic")), hint)
            for label, name, hint in (
                (tr("Before mask values"), "before_mask_values", codes),
                (tr("After mask values"), "after_mask_values", codes),
                (tr("Before no data"), "before_nodata", gaps),
                (tr("After no data"), "after_nodata", gaps),
            )
        )
        self.area = add(tr("Area of interest"), layer_setting(session, "area", Filter.PolygonLayer))
        self.align = add(
            "", check_setting(session, "align", tr("Align the dates")), tr("Correct a shift between the dates")
        )

    def _view_buttons(self) -> QWidget:
        dates, display = self._controllers.dates, self._controllers.display
        self.swipe = tool_button("swipe", tr("Swipe"), tr("Drag a line between the dates"), "W")
        self.swipe.clicked.connect(dates.swipe)
        self.flicker = tool_button("flicker", tr("Flicker"), tr("Switch between the dates"), "B", dates.flicker)
        self.colours = tool_button("colours", tr("Colours"), tr("Show both dates with the same bands and stretch"))
        _with_menu(
            self.colours,
            (tr("True colour"), display.colour),
            (tr("False colour"), lambda: display.colour("false")),
            (tr("The layers' own styles"), display.restore_colours),
        )
        self.magnitude = tool_button("magnitude", tr("Hints"), tr("Show where the dates differ most"), "M")
        self.magnitude.clicked.connect(display.show_magnitude)
        self.spectra = tool_button(
            "spectra", tr("Spectra"), tr("Plot the pixel under the cursor, or the selected sample")
        )
        self.spectra.toggled.connect(self.spectra_view.setVisible)
        return row(self.swipe, self.flicker, self.colours, self.magnitude, self.spectra, spacing=0)

    def _show_acquisitions(self) -> None:
        found = self._controllers.statistics.acquisitions
        labels, layers = found.get("labels", []), (self._session.before, self._session.after)
        is_news = any(label and (layer is None or label != layer.name()) for label, layer in zip(labels, layers))
        show_text(self.acquired, " → ".join(label or "?" for label in labels) if is_news else "")
        show_text(self.warnings, "\n".join(f"⚠ {warning}" for warning in found.get("warnings", ())))
        self.swap.setVisible(found.get("reversed", False))

    def _show(self) -> None:
        session = self._session
        self._views.setEnabled(session.has_images)
        self.example.setVisible(not session.has_images)
        self.example.setEnabled(not session.runner.busy and not missing_essentials())
        self.find_images.setVisible(not session.has_images)
        self.swipe.setChecked(self._controllers.dates.mode == SWIPE)
        self.magnitude.setChecked(self._controllers.display.magnitude_shown)
        self.flag_options(any(getattr(session.settings, name) != getattr(Settings, name) for name in _OPTIONS))


def _with_menu(button: QToolButton, *entries: tuple[str, Callable[[], None]]) -> QToolButton:
    menu = QMenu(button)
    for text, slot in entries:
        menu.addAction(text).triggered.connect(lambda _, slot=slot: slot())
    button.setCheckable(False)
    button.setMenu(menu)
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return button
