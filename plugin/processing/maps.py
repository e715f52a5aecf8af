"""The algorithms that write a change map."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputFolder,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFile,
    QgsProcessingParameterRasterDestination,
)

from ...engine.jobs.assessment import FinishJob
from ...engine.jobs.detection import ApplyJob, DetectJob, Method
from ...engine.jobs.texts import parse_option
from ...engine.language import tr, translatable
from ...engine.models.registry import MODELS
from ...engine.runfolder.schema import Report
from ...engine.runfolder.staging import staged
from ..layers import styles
from . import parameters as shared
from .algorithm import EngineAlgorithm
from .loading import load_with, style_on_loading
from .values import Values

_FILES = {
    "PROBABILITY": "probability",
    "KINDS": "kinds",
    "POLYGONS": "polygons",
    "ZONE_TABLE": "zones",
    "MODEL_FILE": "model",
    "REPORT": "report",
}
_GEOTIFF = (".tif", ".tiff")
_RUN_FOLDER = translatable(
    'The probabilities, the model and the report go into a run folder beside the map: "a_run" for "a.tif".'
)


class _MapAlgorithm(EngineAlgorithm):
    """Each OUTPUT has its own run folder, so that the rows of a batch can write into one output folder."""

    def outputs(self) -> Iterable[Any]:
        yield QgsProcessingOutputFolder("RUN", tr("Run folder"))
        yield QgsProcessingOutputRasterLayer("PROBABILITY", tr("Probability of change"))
        yield QgsProcessingOutputRasterLayer("KINDS", tr("Kinds of change"))
        yield QgsProcessingOutputVectorLayer("POLYGONS", tr("Change polygons"))
        yield QgsProcessingOutputFile("ZONE_TABLE", tr("Changed area by zone"))
        yield QgsProcessingOutputFile("MODEL_FILE", tr("Model file"))
        yield shared.report_output()
        yield QgsProcessingOutputNumber("CHANGED_HA", tr("Changed area (ha)"))
        yield QgsProcessingOutputNumber("KAPPA", tr("Kappa on held-out samples"))

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        report: Report = outcome["report"]
        files, output = outcome["files"], values.output
        _copy_map(Path(files["change"]), Path(output))
        style_on_loading(values.context, output, styles.style_change)
        if "polygons" in files:
            load_with(values.context, output, files["polygons"], tr("Change polygons"), styles.style_polygons)
        return {
            "OUTPUT": output,
            "RUN": outcome["folder"],
            **{name: files[key] for name, key in _FILES.items() if key in files},
            "CHANGED_HA": report["area"]["changed_ha"],
            "KAPPA": (report.get("accuracy") or {}).get("kappa"),
        }


class DetectChange(_MapAlgorithm):
    ID, COMMAND = "detectchange", "detect"
    TITLE = translatable("Detect change")
    HELP = (
        translatable("Trains a model on samples, and maps the change between two images."),
        translatable(
            'The class field says "changed" or "unchanged", or 1 or 0. For other values, list them under the '
            "advanced parameters. The classical methods need no samples."
        ),
        _RUN_FOLDER,
    )

    def shortHelpString(self) -> str:
        models = (f"<b>{entry.name}</b>: {tr(entry.description)}" for entry in MODELS.values())
        return "\n".join((super().shortHelpString(), *models))

    def parameters(self) -> Iterable[Any]:
        yield from shared.image_parameters()
        yield from shared.sample_parameters()
        yield shared.choice("MODEL", tr("Model"), MODELS, Method.model)
        yield from shared.advanced(
            shared.preset_parameter(),
            shared.text("OPTIONS", tr("Options of the model, as NAME=VALUE with commas between them")),
            shared.seed_parameter(),
            QgsProcessingParameterBoolean(
                "CASCADE", tr("Run the network only where the quick model is uncertain"), False
            ),
            QgsProcessingParameterBoolean("EXPLAIN", tr("Also write a network's attention and feature maps"), False),
            QgsProcessingParameterBoolean("EVERY_FOLD", tr("Cross-validate a network on all folds (slower)"), False),
            *shared.finishing_parameters(),
        )
        yield from shared.resource_parameters()
        yield _output_parameter()

    def job(self, values: Values) -> DetectJob:
        images = shared.images_of(values)
        options = dict(map(parse_option, values.listed("OPTIONS")))
        return DetectJob(
            images,
            _run_folder(values),
            shared.samples_of(values),
            Method(values.text("MODEL"), values.text("PRESET"), options, values.number("SEED")),
            shared.finishing_of(values),
            shared.resources_of(values),
            cascade=values.flag("CASCADE"),
            explain=values.flag("EXPLAIN"),
            every_fold=values.flag("EVERY_FOLD"),
        )


class ApplyModel(_MapAlgorithm):
    ID, COMMAND = "applymodel", "apply"
    TITLE = translatable("Apply a saved model")
    HELP = (
        translatable("Maps another pair of images with the model of an earlier run, without training."),
        translatable("The images need the bands that the model was trained on."),
        _RUN_FOLDER,
    )

    def parameters(self) -> Iterable[Any]:
        yield QgsProcessingParameterFile("MODEL_FILE", tr("Model file"), extension="changescope")
        yield from shared.image_parameters()
        yield from shared.advanced(*shared.finishing_parameters())
        yield from shared.resource_parameters()
        yield _output_parameter()

    def job(self, values: Values) -> ApplyJob:
        images = shared.images_of(values)
        finishing, resources = shared.finishing_of(values), shared.resources_of(values)
        return ApplyJob(values.path("MODEL_FILE"), images, _run_folder(values), finishing, resources)


class FinishMap(_MapAlgorithm):
    ID, COMMAND = "finishmap", "finish"
    TITLE = translatable("Finish a map")
    HELP = (
        translatable("Makes a run's map again with another threshold or mapping unit, or adds polygons and zones."),
        translatable("Nothing is trained. The map and the report in the run folder are replaced."),
    )

    def parameters(self) -> Iterable[Any]:
        yield shared.run_parameter()
        yield from shared.finishing_parameters()
        yield _output_parameter()

    def job(self, values: Values) -> FinishJob:
        finishing = shared.finishing_of(values)
        values.output_file(_GEOTIFF)
        return FinishJob(values.path("RUN"), finishing)


def _output_parameter() -> Any:
    return QgsProcessingParameterRasterDestination("OUTPUT", tr("Change map"))


def _run_folder(values: Values) -> str:
    output = values.output_file(_GEOTIFF)
    return str(output.with_name(f"{output.stem}_run"))


def _copy_map(change: Path, output: Path) -> None:
    if output.exists() and output.samefile(change):
        return
    with staged(output.parent, ()) as folder:
        for suffix in ("", ".aux.xml"):  # the sidecar file holds the class names
            if Path(f"{change}{suffix}").exists():
                shutil.copyfile(f"{change}{suffix}", folder / f"{output.name}{suffix}")
