"""A run's files as a group of styled layers."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...engine.language import tr, translatable
from ...engine.runfolder.files import EXPLAIN_FOLDER, files
from ...engine.runfolder.manifest import read_manifest
from ...engine.runfolder.schema import Report
from . import alerts, styles
from .files import wkt_of

_ROLE = "changescope/role"
_TITLE = "changescope/title"  # a layer's name without its run's
_GIVEN = "changescope/name"  # the name that we last gave. Any other is the user's, and stays.
_NAMES = {  # from the bottom of the group to its top
    "latest": translatable("Latest observation"),
    "probability": translatable("Probability of change"),
    "change": translatable("Change"),
    "kinds": translatable("Kinds of change"),
    "polygons": translatable("Change polygons"),
    "alerts": translatable("Alerts"),
    "zones": translatable("Zones"),
    "errors": translatable("Errors"),
}


def role_of(layer: QgsMapLayer) -> str:
    """What a layer that ChangeScope made is for. Empty for the user's own."""
    return str(layer.customProperty(_ROLE, ""))


def mark(layer: QgsMapLayer, role: str) -> None:
    layer.setCustomProperty(_ROLE, role)


def open_raster(path: Path | str, name: str) -> QgsRasterLayer:
    options = QgsRasterLayer.LayerOptions(False)  # the default style would read pixels for their statistics
    options.skipCrsValidation = True
    return QgsRasterLayer(str(path), name, "gdal", options)


def open_vector(source: Path | str, name: str) -> QgsVectorLayer:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(source), name, "ogr", options)
    drop_placeholder_crs(layer)
    return layer


def drop_placeholder_crs(layer: QgsVectorLayer) -> None:
    """A GeoPackage with no CRS gets a stand-in, which QGIS takes for degrees and reprojects."""
    if "undefined geographic srs" in wkt_of(layer.crs()).lower().replace("_", " "):
        layer.setCrs(QgsCoordinateReferenceSystem())


def add_on_top(project: QgsProject, layer: QgsMapLayer) -> None:
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)


def add_above(project: QgsProject, layer: QgsMapLayer, images: Sequence[QgsMapLayer | None]) -> None:
    root = project.layerTreeRoot()
    project.addMapLayer(layer, False)
    root.insertLayer(_place_above(root, images), layer).setExpanded(False)


def set_visible(project: QgsProject, layer: QgsMapLayer, visible: bool) -> None:
    if (node := project.layerTreeRoot().findLayer(layer.id())) is None:
        return
    if visible:
        node.setItemVisibilityCheckedParentRecursive(True)
    else:
        node.setItemVisibilityChecked(False)


def run_layer(project: QgsProject, folder: Path, role: str) -> QgsMapLayer | None:
    return next((layer for layer in _layers_in(project, folder) if role_of(layer) == role), None)


def add_to_run(
    project: QgsProject, folder: Path, name: str, layer: QgsMapLayer, role: str, visible: bool = True
) -> None:
    """Put a layer at the top of a run's group, and add `name` to its own."""
    _insert(project, _group(project, folder, []), layer, role, visible)
    _name_layer(layer, name)


def add_difference(project: QgsProject, layer: QgsMapLayer, images: Sequence[QgsMapLayer | None]) -> None:
    """Show it in place of the runs' own maps, which would cover it or show through."""
    hide_runs(project)
    mark(layer, "difference")
    add_above(project, layer, images)
    project.layerTreeRoot().findLayer(layer.id()).setExpanded(True)


def hide_runs(project: QgsProject) -> None:
    for group in _run_groups(project.layerTreeRoot()):
        group.setItemVisibilityChecked(False)
    for layer in project.mapLayers().values():
        if role_of(layer) == "difference":
            set_visible(project, layer, False)


def remove_empty_groups(project: QgsProject) -> None:
    for group in _run_groups(project.layerTreeRoot()):
        if not group.findLayers():
            group.parent().removeChildNode(group)


def show_run(
    project: QgsProject, folder: Path, name: str, report: Report, images: Sequence[QgsMapLayer | None]
) -> None:
    """Add the layers that the run's group lacks, and hide other runs."""
    group, paths, manifest = _group(project, folder, images), files(folder), read_manifest(folder)
    hide_runs(project)
    group.setItemVisibilityCheckedParentRecursive(True)
    if not group.children():
        _add_explanations(project, group, sorted((folder / EXPLAIN_FOLDER).glob("*.tif")))
    shown = ("latest", "alerts", "zones") if "series" in report else ("change", "polygons", "zones")
    current = Path(paths.get("polygons", "")).name
    for layer in _layers_in(project, folder):
        if role_of(layer) == "polygons" and _file(layer).name != current:
            _name_layer(layer, name)
            mark(layer, "edited")
            layer.setCustomProperty(_TITLE, tr("Edited polygons"))
    for file in (folder / each for each in manifest.edited if each != current and each.endswith((".gpkg", ".tif"))):
        if file.exists() and all(_file(layer).name != file.name for layer in _layers_in(project, folder)):
            role, title = ("polygons", tr("Edited polygons")) if file.suffix == ".gpkg" else ("", file.stem)
            _insert(project, group, styled(file, title, role, report), "edited", False)
    for role, title in _NAMES.items():
        if (layer := run_layer(project, folder, role)) is not None:
            if not layer.isEditable():
                layer.reload()
                layer.triggerRepaint()
        elif role in paths:
            layer = styled(Path(paths[role]), tr(title), role, report)
            if role == "polygons":
                _copy_style(project, manifest.carried_from, layer)
            _insert(project, group, layer, role, role in shown)
    if (layer := run_layer(project, folder, "alerts")) is not None:
        alerts.extend_colours(layer, _months(report))
    name_run(project, folder, name, report)


def name_run(project: QgsProject, folder: Path, name: str, report: Report) -> None:
    """Put a run's name on its group and layers, unless the user has named them."""
    for layer in _layers_in(project, folder):
        _name_layer(layer, name)
    if (group := _group_of(project, folder)) is not None:
        model = report.get("model", {}).get("title", "")
        if group.name() in (group.customProperty(_GIVEN), folder.name, f"{folder.name} ({model})"):
            group.setName(f"{name} ({model})" if model else name)
            group.setCustomProperty(_GIVEN, group.name())


def styled(path: Path, name: str, role: str, report: Report) -> QgsMapLayer:
    layer = open_vector(path, name) if role in ("polygons", "zones", "alerts") else open_raster(path, name)
    style = {
        "change": styles.style_change,
        "probability": styles.style_heat,
        "polygons": styles.style_polygons,
        "errors": styles.style_errors,
        "latest": alerts.style_latest,
        "alerts": lambda each: alerts.set_up_alerts(each, _months(report)),
        "kinds": lambda each: styles.style_kinds(
            each, [row["kind"] for row in report.get("area", {}).get("kinds", [])]
        ),
    }.get(role)
    if style and layer.isValid():
        style(layer)
    return layer


def _months(report: Report) -> list[str]:
    return [each["month"] for each in report.get("series", {}).get("months", [])]


def _copy_style(project: QgsProject, file: str, layer: QgsMapLayer) -> None:
    """Polygons to which edits were carried over look like the edited ones, and have their forms."""
    ours = (each for each in project.mapLayers().values() if role_of(each) in ("edited", "polygons"))
    edited = sorted((each for each in ours if _file(each).name == file), key=lambda each: role_of(each) == "edited")
    if edited:
        kinds, document = QgsMapLayer.StyleCategory, QDomDocument()
        edited[-1].exportNamedStyle(document)
        layer.importNamedStyle(document, kinds.Symbology | kinds.Labeling | kinds.Fields | kinds.Forms)


def _name_layer(layer: QgsMapLayer, run: str) -> None:
    if not layer.customProperty(_TITLE):  # Version 0.1.0 added it, so it is ours to name if it has a name of ours.
        ours = [text for each in (*_NAMES.values(), "Check points") for text in (each, tr(each))]
        if layer.name().rstrip("0123456789 ") not in ours:
            return
        _remember_name(layer)
    if layer.name() == layer.customProperty(_GIVEN):
        layer.setName(f"{layer.customProperty(_TITLE)} ({run})")
        layer.setCustomProperty(_GIVEN, layer.name())


def _remember_name(layer: QgsMapLayer) -> None:
    for key in (_TITLE, _GIVEN):
        layer.setCustomProperty(key, layer.name())


def _add_explanations(project: QgsProject, group: QgsLayerTreeGroup, paths: Sequence[Path]) -> None:
    if not paths:
        return
    inner = group.addGroup(tr("Attention and feature maps"))
    inner.setExpanded(False)
    for path in reversed(paths):
        layer = QgsRasterLayer(str(path), path.stem.replace("_", " "))
        stretch = layer.renderer().contrastEnhancement() if layer.isValid() and layer.bandCount() == 1 else None
        if stretch is not None:
            styles.style_heat(layer, stretch.minimumValue(), stretch.maximumValue())
        _insert(project, inner, layer, "explain", False)


def _insert(project: QgsProject, group: QgsLayerTreeGroup, layer: QgsMapLayer, role: str, visible: bool) -> None:
    mark(layer, role)
    _remember_name(layer)
    project.addMapLayer(layer, False)
    node = group.insertLayer(0, layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(visible and role in ("change", "alerts"))


def _run_groups(parent: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    """Also those that the user has moved into groups of their own."""
    groups = [child for child in parent.children() if isinstance(child, QgsLayerTreeGroup)]
    return [
        each for group in groups for each in ([group] if group.customProperty(_ROLE) == "run" else _run_groups(group))
    ]


def _group_of(project: QgsProject, folder: Path) -> QgsLayerTreeGroup | None:
    for layer in _layers_in(project, folder):
        node = project.layerTreeRoot().findLayer(layer.id())
        # Check points may be shown in the group of a later run, which they test too.
        if node is not None and node.parent().customProperty(_ROLE) == "run" and role_of(layer) != "checkpoints":
            return node.parent()
    return None


def _group(project: QgsProject, folder: Path, images: Sequence[QgsMapLayer | None]) -> QgsLayerTreeGroup:
    """The group that shows a folder's files, or a new one just above the images, and so below the samples."""
    if (group := _group_of(project, folder)) is not None:
        return group
    root = project.layerTreeRoot()
    for other in _run_groups(root):
        other.setExpanded(False)
    group = root.insertGroup(_place_above(root, images), folder.name)
    group.setCustomProperty(_ROLE, "run")
    return group


def _place_above(root: QgsLayerTreeGroup, images: Sequence[QgsMapLayer | None]) -> int:
    """Above the images and what was made from them."""
    ids = {image.id() for image in images if image is not None}
    for index, child in enumerate(root.children()):
        nodes = child.findLayers() if isinstance(child, QgsLayerTreeGroup) else [child]
        layers = [layer for node in nodes if (layer := node.layer()) is not None]
        if any(layer.id() in ids or role_of(layer) in ("probability", "change", "magnitude") for layer in layers):
            return index
    return 0


def _file(layer: QgsMapLayer) -> Path:
    return Path(layer.source().split("|")[0])


def _layers_in(project: QgsProject, folder: Path) -> list[QgsMapLayer]:
    ours = [layer for layer in project.mapLayers().values() if role_of(layer)]
    return [layer for layer in ours if _file(layer).parent.resolve() == Path(folder).resolve()]
