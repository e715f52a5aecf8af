"""Parameters that several algorithms share. Each `x_parameters` declares them, and `x_of` builds a part of a job."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputFile,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMapLayer,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.errors import InputError
from ...engine.jobs.assessment import Finishing
from ...engine.jobs.detection import DEVICES, PRESETS, Resources
from ...engine.jobs.inputs import Images, Samples
from ...engine.language import tr, translatable
from ..layers.overrides import with_texts
from ..session.settings import IMAGE_TEXTS
from .values import Values, names_file

RUN_OR_MAP = translatable("Give either a run folder, or a change map that another tool made.")
_POLYGONS = [QgsProcessing.SourceType.TypeVectorPolygon]


class ImageParameter(QgsProcessingParameterRasterLayer):
    """A raster layer, or the path of a product's archive, folder or metadata file."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return names_file(value, context) or bool(super().checkValueIsAcceptable(value, context))


def advanced(*parameters: Any) -> tuple[Any, ...]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameters


def choice(name: str, label: str, options: Iterable[str], default: Any) -> Any:
    """Chosen by name and not by position, so that saved models and scripts outlive a longer list."""
    several = isinstance(default, list)
    return QgsProcessingParameterEnum(name, label, list(options), several, default, usesStaticStrings=True)


def whole(name: str, label: str, default: int | None, least: int) -> Any:
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, least)


def decimal(name: str, label: str, default: float | None, most: float = 1e12) -> Any:
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, 0.0, most)


def text(name: str, label: str, default: str | None = None) -> Any:
    return QgsProcessingParameterString(name, label, default, optional=True)


def run_parameter(optional: bool = False) -> Any:
    folder = QgsProcessingParameterFile.Behavior.Folder
    return QgsProcessingParameterFile("RUN", tr("Run folder"), folder, optional=optional)


def map_parameters() -> Iterable[Any]:
    yield run_parameter(optional=True)
    yield QgsProcessingParameterRasterLayer("MAP", tr("Change map"), optional=True)
    yield from advanced(
        text("MAP_CHANGED_VALUES", tr("Values of the map that mean changed")),
        text("MAP_UNCHANGED_VALUES", tr("Values of the map that mean unchanged")),
    )


def map_of(values: Values) -> tuple[str, tuple[str, ...], tuple[str, ...]]:
    """The run folder or the raster, and the raster's values for changed and for unchanged."""
    run, raster = values.path("RUN"), values.layer("MAP")[0]
    if bool(run) == bool(raster):
        raise InputError(tr(RUN_OR_MAP))
    return run or raster, values.listed("MAP_CHANGED_VALUES"), values.listed("MAP_UNCHANGED_VALUES")


def report_output() -> Any:
    """The batch dialog of QGIS 3.22 and 3.40 ends in a traceback after any output that is declared as HTML."""
    return QgsProcessingOutputFile("REPORT", tr("Report"))


def seed_parameter() -> Any:
    return whole("SEED", tr("Seed"), 0, 0)


def preset_parameter() -> Any:
    return choice("PRESET", tr("Preset"), PRESETS, PRESETS[0])


def image_parameters() -> Iterable[Any]:
    yield ImageParameter("BEFORE", tr("Before"))
    yield ImageParameter("AFTER", tr("After"))
    yield from advanced(
        text("BEFORE_BANDS", tr("Bands before, as in 1-6,8")),
        text("AFTER_BANDS", tr("Bands after, as in 1-6,8")),
        QgsProcessingParameterMapLayer("BEFORE_MASK", tr("Cloud mask before"), optional=True),
        QgsProcessingParameterMapLayer("AFTER_MASK", tr("Cloud mask after"), optional=True),
        text("BEFORE_MASK_VALUES", tr("Before mask values")),
        text("AFTER_MASK_VALUES", tr("After mask values")),
        text("BEFORE_NODATA", tr("Before no data")),
        text("AFTER_NODATA", tr("After no data")),
        QgsProcessingParameterFeatureSource("AREA", tr("Area of interest"), _POLYGONS, optional=True),
        QgsProcessingParameterBoolean("ALIGN", tr("Correct a shift between the dates"), True),
    )


def images_of(values: Values) -> Images:
    texts = {name: values.text(name.upper()) for name in IMAGE_TEXTS}
    return Images(
        **with_texts(values.image("BEFORE") | values.image("AFTER"), texts),
        before_mask=values.layer("BEFORE_MASK")[0],
        after_mask=values.layer("AFTER_MASK")[0],
        area=values.features("AREA")[0],
        align=values.flag("ALIGN"),
    )


def class_parameters() -> Iterable[Any]:
    return advanced(
        text("CHANGED_VALUES", tr("Values that mean changed, with commas between them")),
        text("UNCHANGED_VALUES", tr("Values that mean unchanged, with commas between them")),
    )


def source_of(layer: tuple[str, str], values: Values) -> Samples:
    """A layer whose classes are read as CLASS_FIELD and `class_parameters` say."""
    changed, unchanged = values.listed("CHANGED_VALUES"), values.listed("UNCHANGED_VALUES")
    field = values.text("CLASS_FIELD") or Samples.field
    return Samples(layer[0], field, changed=changed, unchanged=unchanged, name=layer[1])


def sample_parameters() -> Iterable[Any]:
    yield QgsProcessingParameterFeatureSource("SAMPLES", tr("Samples"), optional=True)
    yield QgsProcessingParameterField("CLASS_FIELD", tr("Class field"), Samples.field, "SAMPLES", optional=True)
    yield from class_parameters()
    yield from advanced(
        QgsProcessingParameterField("KIND_FIELD", tr("Field of the kinds of change"), None, "SAMPLES", optional=True),
        QgsProcessingParameterMapLayer("MORE_SAMPLES", tr("Answered suggestions, or a label raster"), optional=True),
    )


def samples_of(values: Values) -> tuple[Samples, ...]:
    drawn = replace(source_of(values.features("SAMPLES"), values), kind_field=values.text("KIND_FIELD"))
    path, name = values.layer("MORE_SAMPLES")
    more = Samples(path, name=name) if drawn.path else source_of((path, name), values)
    return tuple(source for source in (drawn, more) if source.path)


def finishing_parameters() -> Iterable[Any]:
    yield decimal("THRESHOLD", tr("Threshold of probability (empty for the model's own)"), None, 1.0)
    yield decimal("MIN_AREA_HA", tr("Minimum mapping unit, in hectares"), 0.0)
    yield QgsProcessingParameterBoolean("WRITE_POLYGONS", tr("Also write the change as polygons"), False)
    yield QgsProcessingParameterFeatureSource("ZONES", tr("Zones, for a table of areas"), _POLYGONS, optional=True)
    yield QgsProcessingParameterField("ZONE_FIELD", tr("Field that names each zone"), None, "ZONES", optional=True)


def finishing_of(values: Values) -> Finishing:
    return Finishing(
        threshold=values.number("THRESHOLD"),
        min_area_ha=values.number("MIN_AREA_HA"),
        polygons=values.flag("WRITE_POLYGONS"),
        zones=values.features("ZONES")[0],
        zone_field=values.text("ZONE_FIELD"),
    )


def resource_parameters() -> Iterable[Any]:
    return advanced(
        choice("DEVICE", tr("Device"), DEVICES, Resources.device),
        whole("MEMORY_MB", tr("Memory budget, in MB"), Resources.memory_mb, 1),
        whole("THREADS", tr("Processor cores (empty for all)"), None, 1),
        text("SCHEDULER", tr("Address of a dask cluster")),
    )


def resources_of(values: Values) -> Resources:
    return Resources(
        values.text("DEVICE"), values.number("MEMORY_MB"), values.number("THREADS"), values.text("SCHEDULER")
    )
