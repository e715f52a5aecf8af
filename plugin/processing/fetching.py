"""The algorithm that downloads images from a catalogue."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingParameterDateTime,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
)

from ...engine.errors import InputError
from ...engine.formatting import percent
from ...engine.jobs.fetch import CATALOGS, COLLECTIONS, TAKES, FetchJob
from ...engine.language import tr, translatable
from ..actions.fetching import in_degrees
from . import parameters as shared
from .algorithm import EngineAlgorithm
from .values import Values


class FetchImages(EngineAlgorithm):
    ID, COMMAND = "fetchimages", "fetch"
    TITLE = translatable("Fetch images")
    HELP = (
        translatable("Finds images of an area in a STAC catalogue, and downloads those that the folder lacks."),
        translatable("Give either polygons or an extent."),
    )

    def shortHelpString(self) -> str:
        return "\n".join([super().shortHelpString(), *(f"{name}: {tr(title)}" for name, title in TAKES.items())])

    def parameters(self) -> Iterable[Any]:
        day, polygons = QgsProcessingParameterDateTime.Type.Date, [QgsProcessing.SourceType.TypeVectorPolygon]
        yield QgsProcessingParameterFeatureSource("AREA", tr("Polygons"), polygons, optional=True)
        yield QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        yield QgsProcessingParameterDateTime("FROM", tr("First day"), day)
        yield QgsProcessingParameterDateTime("TO", tr("Last day (empty for today)"), day, optional=True)
        yield shared.text("COLLECTION", f"{tr('Collection')} ({', '.join(COLLECTIONS)}, …)")
        yield shared.text("CATALOG", f"{tr('Catalogue')} ({', '.join(CATALOGS)}, https://…)")
        yield shared.choice("TAKE", tr("Download"), TAKES, FetchJob.take)
        yield shared.decimal("MAX_CLOUD", tr("Cloud at most") + " (%)", FetchJob.max_cloud, 100)
        yield from shared.advanced(
            shared.text("DATES", tr("Only these dates")),
            shared.text("BANDS", tr("Only these bands")),
            shared.decimal("MAX_GB", tr("Largest download in GB (0 for no limit)"), FetchJob.max_gb),
        )
        yield QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder for the images"))

    def outputs(self) -> Iterable[Any]:
        yield QgsProcessingOutputMultipleLayers("IMAGES", tr("Images"))
        yield QgsProcessingOutputRasterLayer("BEFORE", tr("Before"))
        yield QgsProcessingOutputRasterLayer("AFTER", tr("After"))
        yield QgsProcessingOutputString("FOUND", tr("Dates found"))

    def job(self, values: Values) -> FetchJob:
        polygons, extent = values.features("AREA")[0], values.extent("EXTENT")
        if bool(polygons) == bool(extent):
            raise InputError(tr("Give either polygons or an extent."))
        return FetchJob(
            in_degrees(*extent, values.context.project()) if extent else polygons,
            values.day("FROM"),
            values.day("TO"),
            values.output,
            values.text("CATALOG"),
            values.text("COLLECTION"),
            values.choices("TAKE")[0],
            values.listed("DATES"),
            values.listed("BANDS"),
            values.number("MAX_CLOUD"),
            values.number("MAX_GB"),
        )

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        files = outcome["files"]
        found = "; ".join(f"{own['date']} ({percent(own['cloud'])})" for own in outcome["dates"])
        ends = {"BEFORE": files[0], "AFTER": files[-1]} if files else {}
        return {"OUTPUT": outcome["folder"], "IMAGES": files, "FOUND": found, **ends}
