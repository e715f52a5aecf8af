"""Read what the user gave for an algorithm's parameters."""

from __future__ import annotations

import os
from functools import cached_property
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameters,
    QgsProcessingUtils,
    QgsRectangle,
)

from ...engine.errors import InputError
from ...engine.jobs.texts import parse_values
from ...engine.language import tr
from ..layers.files import Inputs, file_of, image_fields, write_features
from ..layers.notes import read_marks

_SAMPLES = ("SAMPLES", "MORE_SAMPLES")  # the parameters whose copies get the marks of corrections


def names_file(value: Any, context: QgsProcessingContext | None) -> bool:
    """Whether a parameter's value is the path of a file or folder, and not also the name of a loaded layer."""
    if not (isinstance(value, str) and os.path.exists(value)):  # noqa: PTH110 (it never raises)
        return False
    return Path(value).is_absolute() or not (context and QgsProcessingUtils.mapLayerFromString(value, context, False))


class Values:
    """Vector layers reach the worker as copies, with their selection, filter and unsaved edits."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, parameters: Any, context: QgsProcessingContext) -> None:
        self.context = context
        self._algorithm, self._parameters = algorithm, parameters
        self._inputs = Inputs(Path(QgsProcessingUtils.generateTempFilename("inputs")))
        self._sources: dict[Path, tuple[QgsProcessingFeatureSource, dict[str, bool]]] = {}
        self._files: list[Path] = []  # of every input layer read so far
        self._loading: Any = None  # how to load OUTPUT, if the user wants it loaded

    def text(self, name: str) -> str:
        return str(self._algorithm.parameterAsString(self._parameters, name, self.context))

    def listed(self, name: str) -> tuple[str, ...]:
        return tuple(parse_values(self.text(name)))

    def choices(self, name: str) -> tuple[str, ...]:
        """qgis_process gives several as one text, with commas between them."""
        value = self._parameters.get(name) or self._algorithm.parameterDefinition(name).defaultValue()
        return tuple(value) if isinstance(value, list) else self.listed(name)

    def flag(self, name: str) -> bool:
        return bool(self._algorithm.parameterAsBoolean(self._parameters, name, self.context))

    def number(self, name: str) -> Any:
        """None for an optional number that was left empty."""
        definition = self._algorithm.parameterDefinition(name)
        if not self._is_given(name):
            return definition.defaultValue()
        number = self._algorithm.parameterAsDouble(self._parameters, name, self.context)
        return round(number) if definition.dataType() == definition.Type.Integer else number

    def day(self, name: str) -> str:
        """A date as 2024-03-01, or whatever else was typed, for the engine to refuse. Empty if none is given."""
        if not self._is_given(name):
            return ""
        definition = self._algorithm.parameterDefinition(name)
        day = QgsProcessingParameters.parameterAsDate(definition, self._parameters, self.context)
        return str(day.toPyDate()) if day.isValid() else self.text(name)

    def extent(self, name: str) -> tuple[QgsRectangle, QgsCoordinateReferenceSystem] | None:
        if not self._is_given(name):
            return None
        arguments = self._parameters, name, self.context
        return self._algorithm.parameterAsExtent(*arguments), self._algorithm.parameterAsExtentCrs(*arguments)

    def path(self, name: str) -> str:
        """An input file or folder."""
        path = self._algorithm.parameterAsFile(self._parameters, name, self.context)
        return str(Path(path).absolute()) if path else ""

    def layer(self, name: str) -> tuple[str, str]:
        """The file and the name of a raster or vector layer. Both are empty if none is given."""
        layer = self._algorithm.parameterAsLayer(self._parameters, name, self.context)
        self._require(name, layer)
        if layer is None:
            return "", ""
        self._files.append(Path(file_of(layer)))
        return (self._inputs.samples if name in _SAMPLES else self._inputs.path)(layer, name.lower()), layer.name()

    def image(self, name: str) -> dict[str, Any]:
        """The fields of the job `Images` for BEFORE or AFTER. A path is passed on: the engine opens more than QGIS."""
        value = self._parameters.get(name)
        if names_file(value, self.context) and not QgsProcessingUtils.mapLayerFromString(value, self.context, False):
            self._files.append(Path(value).absolute())
            return {name.lower(): str(self._files[-1])}
        layer = self._algorithm.parameterAsRasterLayer(self._parameters, name, self.context)
        self._require(name, layer)
        if layer is None:
            raise InputError(tr("Choose the before and after images."))
        self._files.append(Path(file_of(layer)))
        return image_fields(layer, name.lower())

    def _layer_of(self, name: str) -> QgsMapLayer | None:
        """The layer behind a source of features, also when only its selection is used."""
        value = self._parameters.get(name)
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        return self._algorithm.parameterAsVectorLayer({name: value}, name, self.context)

    def features(self, name: str) -> tuple[str, str]:
        """As `layer`, for a source of features."""
        source = self._algorithm.parameterAsSource(self._parameters, name, self.context)
        self._require(name, source)
        if source is None:
            return "", ""
        path = self._inputs.folder / f"{name.lower()}.gpkg"
        self._sources[path] = (
            source,
            read_marks(self.context.project(), self._layer_of(name)) if name in _SAMPLES else {},
        )
        return str(path), source.sourceName()

    @cached_property
    def output(self) -> str:
        """Cached, because QGIS makes up a new name for a temporary output at each call."""
        if self._algorithm.parameterDefinition("OUTPUT").type() == "folderDestination":
            return self.text("OUTPUT")
        path = self._algorithm.parameterAsOutputLayer(self._parameters, "OUTPUT", self.context)
        self._loading = self.context.layersToLoadOnCompletion().get(path)
        return str(path)

    def output_file(self, suffixes: tuple[str, ...]) -> Path:
        """The path of OUTPUT, unless it has another format or is an input. Call this after reading the inputs."""
        output = Path(self.output).absolute()
        if output.suffix.lower() not in suffixes:
            text = tr("{file} cannot be written in this format. End its name with {suffix}.")
            raise InputError(text.format(file=output, suffix=suffixes[0]))
        if output.exists() and any(os.path.exists(file) and output.samefile(file) for file in self._files):  # noqa: PTH110
            raise InputError(
                tr("{file} is an input and would be overwritten. Choose another name.").format(file=output)
            )
        return output

    def move_to(self, context: QgsProcessingContext) -> None:
        """A background task has a context of its own, whose list of layers to load will replace the first one's."""
        if self._loading is not None:
            context.addLayerToLoadOnCompletion(self.output, self._loading)
        self.context = context

    def write_copies(self) -> None:
        for copy in self._inputs.copies:
            copy.write()
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks  # the engine repairs geometries
        for path, (source, corrections) in self._sources.items():
            features = source.getFeatures(QgsFeatureRequest(), unchecked)
            write_features(features, source.fields(), source.sourceCrs(), path, corrections)

    def _is_given(self, name: str) -> bool:
        value = self._parameters.get(name)
        return not (value is None or value == "" or (hasattr(value, "isNull") and value.isNull()))

    def _require(self, name: str, found: Any) -> None:
        """The modeller does not check a step's inputs, and an optional layer that fails to load must not be skipped."""
        if found is None and self._is_given(name):
            text = tr('The layer "{name}" cannot be opened. Check its path, or choose another.')
            raise InputError(text.format(name=self.text(name)))
