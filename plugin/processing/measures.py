"""The algorithms that assess maps and compare models."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputString,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMapLayer,
)

from ...engine.jobs.assessment import AssessJob
from ...engine.jobs.detection import CompareJob, DetectJob, Method
from ...engine.jobs.inputs import Samples
from ...engine.language import tr, translatable
from ...engine.models.registry import MODELS
from ...engine.runfolder.schema import Report
from . import parameters as shared
from .algorithm import EngineAlgorithm
from .values import Values


class CompareModels(EngineAlgorithm):
    ID, COMMAND = "comparemodels", "compare"
    TITLE = translatable("Compare models")
    HELP = (
        translatable("Runs several models on the same samples, and sets their maps and accuracies side by side."),
        translatable("Each model gets a run folder of its own name inside the output folder."),
    )

    def parameters(self) -> Iterable[Any]:
        yield from shared.image_parameters()
        yield from shared.sample_parameters()
        without_torch = [entry.name for entry in MODELS.values() if not entry.network]
        yield shared.choice("MODELS", tr("Models"), MODELS, without_torch)
        yield from shared.advanced(shared.preset_parameter(), shared.seed_parameter())
        yield from shared.resource_parameters()
        yield _folder_parameter()

    def outputs(self) -> Iterable[Any]:
        yield shared.report_output()
        yield QgsProcessingOutputString("BEST", tr("Model with the highest kappa"))

    def job(self, values: Values) -> CompareJob:
        method = Method(preset=values.text("PRESET"), seed=values.number("SEED"))
        images, samples, resources = shared.images_of(values), shared.samples_of(values), shared.resources_of(values)
        return CompareJob(
            DetectJob(images, _folder(values), samples, method, resources=resources), values.choices("MODELS")
        )

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        return {"OUTPUT": outcome["folder"], "REPORT": outcome["files"]["report"], "BEST": outcome["report"]["best"]}


class AssessMap(EngineAlgorithm):
    ID, COMMAND = "assessmap", "assess"
    TITLE = translatable("Assess a map")
    HELP = (
        translatable("Measures a map against answered check points, or a reference raster or layer."),
        translatable("Check points also give the changed area with its 95% interval."),
        shared.RUN_OR_MAP,
    )

    def parameters(self) -> Iterable[Any]:
        yield from shared.map_parameters()
        yield QgsProcessingParameterMapLayer("REFERENCE", tr("Check points or reference"))
        yield shared.text("CLASS_FIELD", tr("Class field"), Samples.field)
        yield from shared.class_parameters()
        yield _folder_parameter()

    def outputs(self) -> Iterable[Any]:
        yield shared.report_output()
        yield QgsProcessingOutputRasterLayer("ERRORS", tr("Errors"))
        yield QgsProcessingOutputNumber("OVERALL", tr("Overall accuracy"))
        yield QgsProcessingOutputNumber("KAPPA", tr("Kappa"))
        yield QgsProcessingOutputNumber("F1", "F1")
        yield QgsProcessingOutputNumber("CHANGED_HA", tr("Changed area (ha)"))
        yield QgsProcessingOutputNumber("CHANGED_HA_LOW", tr("Low end of its 95% interval"))
        yield QgsProcessingOutputNumber("CHANGED_HA_HIGH", tr("High end of its 95% interval"))

    def job(self, values: Values) -> AssessJob:
        path, changed, unchanged = shared.map_of(values)
        return AssessJob(path, shared.source_of(values.layer("REFERENCE"), values), _folder(values), changed, unchanged)

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        report: Report = outcome["report"]
        accuracy, area = report["accuracy"] or {}, report["area"]
        low, high = area.get("changed_ha_interval") or (None, None)
        return {
            "OUTPUT": outcome["folder"],
            **{key.upper(): outcome["files"][key] for key in ("report", "errors") if key in outcome["files"]},
            "OVERALL": accuracy["overall"],
            "KAPPA": accuracy["kappa"],
            "F1": accuracy["f1"],
            "CHANGED_HA": area["changed_ha"],
            "CHANGED_HA_LOW": low,
            "CHANGED_HA_HIGH": high,
        }


def _folder_parameter() -> Any:
    return QgsProcessingParameterFolderDestination("OUTPUT", tr("Output folder"))


def _folder(values: Values) -> str:
    return str(Path(values.output).absolute())
