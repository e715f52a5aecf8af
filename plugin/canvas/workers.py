"""The worker processes that stay open while one draws, and the current images and samples for their jobs."""

from __future__ import annotations

import shutil
import tempfile
from collections import deque
from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.jobs.inputs import Images, Samples
from ...engine.language import tr
from ..actions.jobs import images_of
from ..bridge.warm import Request, WarmWorker
from ..connections import Connections, Deferred
from ..install.python import missing_essentials
from ..layers.files import Inputs, edit_signals
from ..layers.overrides import nodata_text
from ..samples.chosen import ChosenSamples
from ..session.settings import IMAGE_TEXTS
from ..session.state import Session

_COPIES_KEPT = 8  # a worker may still be reading an earlier one


class LiveWorkers(QObject):
    """`pixels` answers quick requests and `models` trains, so that a click never waits for a training.

    Both processes end while the panel is closed.
    """

    images_changed = pyqtSignal()
    samples_changed = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples) -> None:
        super().__init__(session)
        self.pixels, self.models = WarmWorker(self), WarmWorker(self)
        self.active = False
        self.images: Images | None = None
        self.problem = ""  # why there are no `images`
        self._session, self._chosen = session, samples
        self._scratch: Path | None = None
        self._numbers = count()
        self._image_inputs = self._sample_inputs = Inputs(Path())
        self._samples: tuple[Samples, ...] | None = None
        self._old_folders: deque[Path] = deque()
        self._key: object = None
        self._connections = Connections()
        self._restarting = Deferred(self, self.restart, 200)
        session.changed.connect(self._follow)
        samples.edited.connect(self._samples_edited)

    @property
    def scratch(self) -> Path:
        self._scratch = self._scratch or Path(tempfile.mkdtemp(prefix="changescope-"))
        return self._scratch

    @property
    def samples(self) -> tuple[Samples, ...]:
        if self._samples is None:
            self._sample_inputs = Inputs(self.scratch / str(next(self._numbers)))
            self._samples = self._chosen.for_job(self._sample_inputs)
            self._old_folders.append(self._sample_inputs.folder)
            if len(self._old_folders) > _COPIES_KEPT:
                shutil.rmtree(self._old_folders.popleft(), ignore_errors=True)
        return self._samples

    def ask(
        self,
        worker: WarmWorker,
        command: str,
        job: Any,
        done: Callable[[dict[str, Any]], None],
        failed: Callable[[str], None] | None = None,
        replaces: bool = True,
    ) -> None:
        """Send a job that was built from `self.images`, and perhaps `self.samples`, once their copies are written."""
        copies = self._image_inputs.copies + (self._sample_inputs.copies if getattr(job, "samples", ()) else [])
        worker.ask(Request(command, job, copies, done, failed or self._session.complain, replaces))

    def set_active(self, active: bool) -> None:
        if active != self.active:
            self.active = active
            self.restart()

    def restart(self) -> None:
        """Start new workers, which also releases the old images' files and memory."""
        self.pixels.stop()
        self.models.stop()
        self._connections.disconnect()
        self._key, self.images, self.problem = self.images_key(), None, ""
        if missing_essentials():
            self.problem = tr("Click Install in step 3 first.")
        elif self.active and self._session.has_images:
            self._image_inputs = Inputs(self.scratch / str(next(self._numbers)))
            try:
                self.images = images_of(self._session, self._image_inputs)
            except InputError as error:
                self.problem = str(error)
        for layer in [layer for layer in self._image_layers() if layer is not None]:
            self._connections.add(self._restarting.schedule, *edit_signals(layer))
            self._connections.add(self._session.changed.emit, layer.dataSourceChanged)  # a missing file was repaired
            self._connections.add(lambda *_: self._follow(), layer.repaintRequested)  # no-data values have no signal
        self.images_changed.emit()

    def close(self) -> None:
        self._session.changed.disconnect(self._follow)
        self._restarting.stop()
        self.set_active(False)
        if self._scratch:
            shutil.rmtree(self._scratch, ignore_errors=True)

    def _image_layers(self) -> list[Any]:
        chosen = self._session.settings
        ids = chosen.before, chosen.after, chosen.before_mask, chosen.after_mask, chosen.area
        return [self._session.project.mapLayer(layer_id) for layer_id in ids]

    def images_key(self) -> object:
        """Changes whenever the engine would read the images differently."""
        chosen = self._session.settings
        layers = [layer is not None and _state_of(layer) for layer in self._image_layers()]
        return layers, [getattr(chosen, name) for name in IMAGE_TEXTS], chosen.align

    def _follow(self) -> None:
        if self.images_key() != self._key:
            self.restart()

    def _samples_edited(self) -> None:
        self._samples = None
        self.samples_changed.emit()


def _state_of(layer: QgsMapLayer) -> object:
    nodata = nodata_text(layer) if layer.isValid() and isinstance(layer, QgsRasterLayer) else ""
    return layer.id(), layer.isValid(), layer.source(), layer.crs(), nodata
