"""What the Monitor tab does: list a series' dates, run or update the monitor, and read from its images."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.errors import InputError
from ...engine.jobs.assessment import Finishing
from ...engine.jobs.example import SERIES_SINCE, ExampleJob
from ...engine.jobs.inputs import Samples
from ...engine.jobs.monitoring import DatesJob, MonitorJob, Series
from ...engine.jobs.serial import from_json
from ...engine.language import tr
from ...engine.runfolder.files import INPUTS_FOLDER, MONITORED, OUTPUTS, is_monitored
from ...engine.runfolder.manifest import read_manifest
from ...engine.runfolder.record import found_again, read_report
from ...engine.runfolder.schema import Report
from ...engine.series.dating import SKIP, iso, read_corrections, write_table
from ..bridge.warm import Request, WarmWorker
from ..connections import Connections
from ..install.python import missing_essentials
from ..layers import outputs
from ..layers.files import Inputs, file_of, writing
from ..samples.chosen import ChosenSamples
from ..samples.class_field import class_field
from ..session.monitoring import MonitorSettings, read_monitor_settings, write_monitor_settings
from ..session.state import Session

_LEAST_HISTORY = 4


class Monitoring(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session, samples: ChosenSamples) -> None:
        super().__init__(session)
        self._session, self._samples = session, samples
        self.settings = MonitorSettings()
        self.listed: dict[str, str] | None = None  # each image's own date; None until the folder has been read
        self.problem = ""  # why it could not be read
        self.worker = WarmWorker(self)
        self._connections = Connections()
        self._connections.add(lambda *_: self._restore(), session.project.readProject, session.project.cleared)
        self._connections.add(lambda _: self._store(), session.project.writeProject)
        session.files_moved.connect(self._follow_files)
        self._restore()

    @property
    def run_folder(self) -> Path | None:
        return Path(self.settings.out) if self.settings.out and is_monitored(Path(self.settings.out)) else None

    @property
    def report(self) -> Report:
        with suppress(InputError):
            return read_report(self.run_folder) if self.run_folder else {}
        return {}

    @property
    def days(self) -> list[str]:
        """The dates of the series, with the user's corrections."""
        dates = (self.settings.dates.get(name, own) for name, own in (self.listed or {}).items())
        return sorted(set(dates) - {"", SKIP})

    def update(self, **changes: Any) -> None:
        if (settings := replace(self.settings, **changes)) != self.settings:
            self.settings = settings
            self._store()
            self.changed.emit()

    def choose_images(self, folder: str, since: str = "") -> None:
        """Another series begins another monitor. The earlier one stays in its folder, and in the history of runs."""
        if (images := (folder,) if folder else ()) != self.settings.images:
            self.listed, self.problem = None, ""
            self.update(**vars(MonitorSettings(images, since)))
        self.list_dates()

    def list_dates(self) -> None:
        images = self.settings.images

        def done(listed: dict[str, str] | None, problem: str = "") -> None:
            if images == self.settings.images:
                self.listed, self.problem = listed, problem
                self.update(since=self.settings.since or _usual_start(self.days))
                self.changed.emit()

        if images and not missing_essentials():
            job = DatesJob(Series(images), self.settings.out)
            self.ask(
                "dates",
                job,
                lambda result: done({image["name"]: image["date"] for image in result["images"]}),
                lambda problem: done(None, problem),
            )

    def ask(
        self, command: str, job: Any, done: Callable[[dict[str, Any]], None], failed: Callable[[str], None]
    ) -> None:
        self.worker.ask(Request(command, job, (), done, failed))

    def obstacle(self) -> str:
        """Why the monitor cannot run. Empty when it can."""
        if missing_essentials():
            return tr("Click Install in step 3 of the Detect tab first.")
        if not self.settings.images:
            return tr("Choose a folder with images of many dates.")
        if self.problem or (self.listed is None and not self.settings.since):
            return self.problem or tr("Reading the dates…")
        if self.listed is not None and sum(day < self.settings.since for day in self.days) < _LEAST_HISTORY:
            text = tr("The baseline needs at least {count} dates. Start monitoring later, or check the dates.")
            return text.format(count=_LEAST_HISTORY)
        return ""

    def run(self) -> None:
        session = self._session
        with session.guarded():
            if obstacle := self.obstacle():
                raise InputError(obstacle)
            out, is_first = Path(self.settings.out or session.new_folder("monitor")), self.run_folder is None
            inputs = Inputs(out / INPUTS_FOLDER)
            job = self._job(out, inputs)
            restore = session.release(out, (*OUTPUTS, *MONITORED, read_manifest(out).polygons))
            self.update(out=str(out))
            results: list[dict[str, Any]] = []

            def ended() -> None:
                restore()
                if results:
                    self.show(zoom=is_first)
                    session.say("\n".join(results[0]["messages"][:3]))
                self.list_dates()

            session.say("")
            session.runner.start(tr("Monitoring"), "monitor", job, results.append, inputs.copies, ended)

    def show(self, zoom: bool = False) -> QgsVectorLayer | None:
        """Put the run's layers on the map, and return that of its alerts."""
        session, run = self._session, self.run_folder
        if run is None:
            return None
        session.show_run(run)
        self.changed.emit()
        if zoom and (change := outputs.run_layer(session.project, run, "change")) is not None:
            canvas = session.iface.mapCanvas()
            if not session.project.crs().isValid():
                session.project.setCrs(change.crs())
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(change, change.extent()))
            canvas.refresh()
        return outputs.run_layer(session.project, run, "alerts")

    def open_run(self, folder: str) -> None:
        """Go on with a monitor that was made earlier or elsewhere, such as by a scheduled job."""
        run = Path(folder)
        with self._session.guarded():
            if not is_monitored(run):
                raise InputError(tr("{folder} holds no monitor. Choose a folder with monitor.json.").format(folder=run))
            report = read_report(run, of_a_run=True)
            job = from_json(MonitorJob, report["job"])
            images = tuple(found_again(path, run, report) or path for path in job.series.images)
            table = found_again(job.series.dates, run, report)
            dates = {name: iso(day) or SKIP for name, day in read_corrections(table).items()} if table else {}
            area = self._layer_of(found_again(job.series.area, run, report))
            samples = self._layer_of(found_again(job.samples[0].path, run, report)) if job.samples else ""
            self.listed, self.problem = None, ""
            settings = MonitorSettings(
                images, report["series"]["since"], dates, job.series.bands, area, samples, folder, job.series.nodata
            )
            self.update(**vars(settings))
            self.show(zoom=True)
            self.list_dates()

    def load_example(self) -> None:
        session = self._session
        job = ExampleJob(str(session.folder / "example"), series=True)
        session.say("")
        session.runner.start(
            tr("Load example"), "example", job, lambda paths: self.choose_images(paths["series"], SERIES_SINCE)
        )

    def close(self) -> None:
        self._connections.disconnect()
        self.worker.stop()

    def _job(self, out: Path, inputs: Inputs) -> MonitorJob:
        """The map keeps the finishing that it has been given on the Result tab."""
        chosen, report, table = self.settings, self.report, ""
        if chosen.dates:
            with writing(path := inputs.folder / "dates.csv"):
                write_table(path, [("file", "date"), *chosen.dates.items()])
            table = str(path)
        area = self._layer(chosen.area)
        is_copy = area is not None and Path(file_of(area)).parent == inputs.folder  # after `open_run`
        outline = file_of(area) if is_copy else inputs.path(area, "area")
        series = Series(chosen.images, table, chosen.bands, outline, chosen.nodata)
        finishing = from_json(Finishing, report.get("job", {}).get("finishing", {}))
        finishing = replace(finishing, zones=found_again(finishing.zones, out, report) if finishing.zones else "")
        samples = self._samples_for(inputs, report)
        return MonitorJob(series, chosen.since, str(out), samples, finishing, self._session.settings.resources)

    def _samples_for(self, inputs: Inputs, report: Report) -> tuple[Samples, ...]:
        """A layer is read as on the Detect tab if it is chosen there too, and as before if the run read its file."""
        layer = self._layer(self.settings.samples)
        if layer is None:
            return ()
        if layer.id() == self._session.settings.samples:
            if reason := self._samples.unreadable():
                raise InputError(reason)
            return self._samples.for_job(inputs)
        earlier = tuple(from_json(Samples, each) for each in report.get("job", {}).get("samples", ()))
        if earlier and Path(earlier[0].path) == Path(file_of(layer)):
            return earlier
        field = class_field(layer) if isinstance(layer, QgsVectorLayer) else Samples.field
        return (Samples(inputs.path(layer, "samples"), field, name=layer.name()),)

    def _layer(self, layer_id: str) -> QgsMapLayer | None:
        layer = self._session.project.mapLayer(layer_id)
        if layer is not None and not layer.isValid():
            text = tr('The file of "{name}" is missing. Repair or remove the layer.')
            raise InputError(text.format(name=layer.name()))
        return layer

    def _layer_of(self, path: str) -> str:
        """The id of a layer that reads a file, which is added to the project if need be."""
        project = self._session.project
        layer = next(
            (each for each in project.mapLayers().values() if path and Path(file_of(each)) == Path(path)), None
        )
        if layer is None and path:
            layer = outputs.open_vector(path, Path(path).stem)
            layer = layer if layer.isValid() else QgsRasterLayer(path, Path(path).stem)
            outputs.add_on_top(project, layer)
            outputs.set_visible(project, layer, False)
        return str(layer.id()) if layer is not None else ""

    def _follow_files(self, new_place: Callable[[str], str]) -> None:
        self.update(images=tuple(map(new_place, self.settings.images)), out=new_place(self.settings.out))

    def _restore(self) -> None:
        self.worker.stop()
        self.settings, self.listed, self.problem = MonitorSettings(), None, ""
        with self._session.guarded():
            self.settings = read_monitor_settings(self._session.project)
        self.changed.emit()

    def _store(self) -> None:
        if self.settings != MonitorSettings():
            write_monitor_settings(self._session.project, self.settings)


def _usual_start(days: list[str]) -> str:
    """After two years of history if the series has three, after one if it has more than that, or else half way."""
    if not days:
        return ""
    first, last = date.fromisoformat(days[0]), date.fromisoformat(days[-1])
    span = (last - first).days
    return str(first + timedelta(730 if span >= 1095 else 365)) if span >= 455 else days[len(days) // 2]
