"""The algorithms that write a change map."""

from __future__ import annotations

import shutil
from collections.abc import Iterable, Sequence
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

from ...engine.errors import InputError
from ...engine.jobs.assessment import FinishJob
from ...engine.jobs.detection import ApplyJob, DetectJob, Method
from ...engine.jobs.texts import parse_option
from ...engine.language import tr, translatable
from ...engine.models.registry import MODELS
from ...engine.runfolder.manifest import checksum, read_manifest, update_manifest
from ...engine.runfolder.schema import Report
from ...engine.runfolder.staging import staged
from ..layers import styles
from ..layers.folders import unused
from ..layers.replacing import layers_of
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

    _written: Sequence[Path] = ()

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

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """A layer of a file that was replaced would go on reading the earlier one, and save its edits there."""
        for layer in layers_of(context.project(), self._written) if context.project() else ():
            if not layer.isEditable():
                layer.reload()
                layer.triggerRepaint()
        return {}

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        report: Report = outcome["report"]
        files, output = outcome["files"], values.output
        if kept := _copy_map(Path(files["change"]), Path(output)):
            text = tr("{file} was edited, so your version is kept as {copy}.")
            values.context.feedback().pushWarning(text.format(file=Path(output).name, copy=kept))
        self._written = [Path(output), *map(Path, files.values())]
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
        label = tr("Edited polygons, whose edits the new ones get")
        yield from shared.advanced(QgsProcessingParameterFile("CARRY_OVER", label, extension="gpkg", optional=True))
        yield _output_parameter()

    def job(self, values: Values) -> FinishJob:
        finishing = shared.finishing_of(values)
        values.output_file(_GEOTIFF)
        edited = values.path("CARRY_OVER")
        project = values.context.project()
        for layer in layers_of(project, [Path(edited)]) if edited and project else ():
            if layer.isModified():
                raise InputError(
                    tr('"{name}" has unsaved edits. Save or discard them first.').format(name=layer.name())
                )
        return FinishJob(values.path("RUN"), finishing, edited)


def _output_parameter() -> Any:
    return QgsProcessingParameterRasterDestination("OUTPUT", tr("Change map"))


def _run_folder(values: Values) -> str:
    output = values.output_file(_GEOTIFF)
    return str(output.with_name(f"{output.stem}_run"))


def _copy_map(change: Path, output: Path) -> str:
    """Returns the name under which an earlier copy is kept, if the user has edited that."""
    if output.exists() and output.samefile(change):
        return ""
    checksums, key, kept = read_manifest(change.parent).checksums, f"copy:{output.name}", ""
    with staged(output.parent, ()) as folder:
        if key in checksums and output.exists() and checksum(output) != checksums[key]:
            kept = unused(output.parent, f"{output.stem}-edited", output.suffix).name
            shutil.copy2(output, folder / kept)
        for suffix in ("", ".aux.xml"):  # the sidecar file holds the class names
            if Path(f"{change}{suffix}").exists():
                shutil.copyfile(f"{change}{suffix}", folder / f"{output.name}{suffix}")
    update_manifest(change.parent, checksums={**checksums, key: checksum(output)})
    return kept
