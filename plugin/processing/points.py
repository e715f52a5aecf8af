"""The algorithms that write points for the user to answer."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingParameterFile, QgsProcessingParameterVectorDestination

from ...engine.jobs.assessment import CheckpointsJob
from ...engine.jobs.detection import SuggestJob
from ...engine.language import tr, translatable
from ..layers import styles
from . import parameters as shared
from .algorithm import EngineAlgorithm
from .loading import style_on_loading
from .values import Values

_FORMATS = (".gpkg", ".geojson")


class _PointsAlgorithm(EngineAlgorithm):
    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        output = values.output
        style_on_loading(values.context, output, styles.style_samples)
        return {"OUTPUT": output}


class SuggestSamples(_PointsAlgorithm):
    ID, COMMAND = "suggestsamples", "suggest"
    TITLE = translatable("Suggest samples")
    HELP = (
        translatable("Writes the points of a run that are most worth labelling next, best first."),
        translatable('Write "changed" or "unchanged" in their class field, and add them to the next detection.'),
    )

    def parameters(self) -> Iterable[Any]:
        yield shared.run_parameter()
        yield shared.whole("COUNT", tr("Number of points"), SuggestJob.count, 1)
        yield _points_parameter(tr("Suggested samples"))

    def job(self, values: Values) -> SuggestJob:
        return SuggestJob(values.path("RUN"), str(values.output_file(_FORMATS)), values.number("COUNT"))


class DrawCheckPoints(_PointsAlgorithm):
    ID, COMMAND = "drawcheckpoints", "checkpoints"
    TITLE = translatable("Draw check points")
    HELP = (
        translatable("Draws a stratified random sample of a map, for an unbiased accuracy and changed area."),
        translatable('Write "changed", "unchanged" or "cannot tell" in their class field, and then assess the map.'),
        shared.RUN_OR_MAP,
    )

    def parameters(self) -> Iterable[Any]:
        yield from shared.map_parameters()
        yield shared.whole("COUNT", tr("Number of points (empty for as many as the precision needs)"), None, 1)
        label = tr("Precision: half the 95% interval, as a share of the changed area")
        yield shared.decimal("PRECISION", label, CheckpointsJob.precision, 1.0)
        yield shared.seed_parameter()
        label = tr("Earlier check points, whose answers are used again")
        yield from shared.advanced(QgsProcessingParameterFile("REUSE", label, optional=True))
        yield _points_parameter(tr("Check points"))

    def job(self, values: Values) -> CheckpointsJob:
        path, changed, unchanged = shared.map_of(values)
        count, precision, seed = map(values.number, ("COUNT", "PRECISION", "SEED"))
        reuse = (values.path("REUSE"),) if values.text("REUSE") else ()
        return CheckpointsJob(
            path, str(values.output_file(_FORMATS)), count, precision, seed, changed, unchanged, reuse
        )


def _points_parameter(label: str) -> Any:
    return QgsProcessingParameterVectorDestination("OUTPUT", label, QgsProcessing.SourceType.TypeVectorPoint)
