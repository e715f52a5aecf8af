"""The algorithm that monitors a series of images."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingOutputFolder,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
)

from ...engine.jobs.monitoring import MonitorJob, Series
from ...engine.language import tr, translatable
from ...engine.runfolder import statuses
from ...engine.runfolder.files import ALERTS_FILE, MONITORED, OUTPUTS
from ...engine.runfolder.schema import Report
from ..layers.alerts import set_up_alerts
from ..layers.files import file_of
from ..layers.replacing import layers_of, point_at
from . import parameters as shared
from .algorithm import EngineAlgorithm
from .loading import load_vector
from .values import Values

_FILES = {"CHANGE": "change", "PROBABILITY": "probability", "DATE": "date", "ALERTS": "alerts", "REPORT": "report"}


class MonitorSeries(EngineAlgorithm):
    ID, COMMAND = "monitorseries", "monitor"
    TITLE = translatable("Monitor a series")
    HELP = (
        translatable("Fits each pixel's seasonal baseline on a folder of images, and dates what departs from it."),
        translatable("Run it again into the same folder when there are new images: only those are read."),
        translatable("Optional. Samples and your verdicts on alerts teach which changes matter."),
    )

    def parameters(self) -> Iterable[Any]:
        folder, polygons = QgsProcessingParameterFile.Behavior.Folder, [QgsProcessing.SourceType.TypeVectorPolygon]
        yield QgsProcessingParameterFile("IMAGES", tr("Folder of images"), folder)
        yield QgsProcessingParameterDateTime("SINCE", tr("Monitor from"), QgsProcessingParameterDateTime.Type.Date)
        yield from (each for each in shared.sample_parameters() if each.name() != "KIND_FIELD")
        yield from shared.advanced(
            QgsProcessingParameterFile("DATES", tr("Table that corrects dates"), extension="csv", optional=True),
            shared.text("BANDS", tr("Bands")),
            shared.text("NODATA", tr("No data")),
            QgsProcessingParameterFeatureSource("AREA", tr("Area of interest"), polygons, optional=True),
            *shared.finishing_parameters(),
        )
        yield from (each for each in shared.resource_parameters() if each.name() != "DEVICE")
        yield QgsProcessingParameterBoolean("LOAD", tr("Add the alerts to the project"), True)
        yield QgsProcessingParameterFolderDestination("OUTPUT", tr("Run folder"))

    def outputs(self) -> Iterable[Any]:
        yield QgsProcessingOutputFolder("RUN", tr("Run folder"))
        yield QgsProcessingOutputRasterLayer("CHANGE", tr("Change map"))
        yield QgsProcessingOutputRasterLayer("PROBABILITY", tr("Probability of change"))
        yield QgsProcessingOutputRasterLayer("DATE", tr("First anomalous date"))
        yield QgsProcessingOutputVectorLayer("ALERTS", tr("Alerts"))
        yield shared.report_output()
        yield QgsProcessingOutputNumber("CHANGED_HA", tr("Changed area (ha)"))
        for status in (statuses.CONFIRMED, statuses.PROVISIONAL):
            yield QgsProcessingOutputNumber(status.upper(), f"{tr('Alerts')}: {tr(statuses.TITLES[status])}")

    def job(self, values: Values) -> MonitorJob:
        project, self._out = values.context.project(), Path(values.output)
        self._load = values.flag("LOAD") and project is not None and not layers_of(project, [self._out / ALERTS_FILE])
        reading = values.path("DATES"), values.text("BANDS"), values.features("AREA")[0], values.text("NODATA")
        series = Series((values.path("IMAGES"),), *reading)
        parts = shared.samples_of(values), shared.finishing_of(values), shared.resources_of(values)
        return MonitorJob(series, values.day("SINCE"), values.output, *parts)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        """Layers that show the run would go on reading the files that it has replaced."""
        if context.project() is not None:
            for layer in layers_of(context.project(), [self._out / name for name in (*OUTPUTS, *MONITORED)]):
                if not layer.isEditable():
                    point_at(layer, file_of(layer))
        return {}

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        report: Report = outcome["report"]
        if self._load:
            style = partial(set_up_alerts, months=[each["month"] for each in report["series"]["months"]])
            load_vector(values.context, values.context.project(), outcome["files"]["alerts"], tr("Alerts"), style)
        counts = report["series"]["alerts"]
        return {
            **dict.fromkeys(("OUTPUT", "RUN"), outcome["folder"]),
            **{name: outcome["files"][key] for name, key in _FILES.items()},
            "CHANGED_HA": report["area"]["changed_ha"],
            **{status.upper(): counts[status] for status in (statuses.CONFIRMED, statuses.PROVISIONAL)},
        }
