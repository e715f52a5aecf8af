"""The algorithm that installs the pretrained encoder."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingParameterFile

from ...engine.jobs.encoder import EncoderJob
from ...engine.language import tr, translatable
from ...engine.models.networks.weights import describe_weights
from .algorithm import EngineAlgorithm
from .values import Values


class InstallEncoder(EngineAlgorithm):
    ID, COMMAND = "installencoder", "encoder"
    TITLE = translatable("Install the pretrained encoder")
    HELP = (
        translatable("Downloads the weights of the encoder that the model Deep uses, or copies them from a folder."),
    )

    def shortHelpString(self) -> str:
        return super().shortHelpString() + "\n" + escape(describe_weights(), quote=False)

    def parameters(self) -> Iterable[Any]:
        label = tr("Folder with model.safetensors (empty to download it)")
        yield QgsProcessingParameterFile("FOLDER", label, QgsProcessingParameterFile.Behavior.Folder, optional=True)

    def outputs(self) -> Iterable[Any]:
        yield QgsProcessingOutputFile("WEIGHTS", tr("Weights"))

    def job(self, values: Values) -> EncoderJob:
        folder = values.path("FOLDER")
        return EncoderJob(not folder, folder)

    def results(self, outcome: dict[str, Any], values: Values) -> dict[str, Any]:
        return {"WEIGHTS": outcome["file"]}
