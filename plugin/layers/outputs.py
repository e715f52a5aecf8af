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

from ...engine.language import tr, translatable
from ...engine.runfolder.files import EXPLAIN_FOLDER, FILES, FINISHED
from ...engine.runfolder.schema import Report
from . import styles
from .files import wkt_of

_ROLE = "changescope/role"
_NAMES = {  # from the bottom of the group to its top
    "probability": translatable("Probability of change"),
    "change": translatable("Change"),
    "kinds": translatable("Kinds of change"),
    "polygons": translatable("Change polygons"),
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


def add_to_run(project: QgsProject, folder: Path, layer: QgsMapLayer, role: str, visible: bool = True) -> None:
    """Put a layer at the top of a run's group."""
    _insert(project, _group(project, folder, []), layer, role, visible)


def release(project: QgsProject, folder: Path) -> None:
    """Remove the layers of the files that finishing writes again, since Windows cannot replace an open file."""
    project.removeMapLayers([layer.id() for layer in _layers_in(project, folder) if _file(layer).name in FINISHED])


def hide_runs(project: QgsProject) -> None:
    for group in project.layerTreeRoot().findGroups():
        if group.customProperty(_ROLE) == "run":
            group.setItemVisibilityChecked(False)


def show_run(project: QgsProject, folder: Path, report: Report, images: Sequence[QgsMapLayer | None]) -> None:
    """Add the layers that the run's group lacks, and hide other runs."""
    group = _group(project, folder, images, report.get("model", {}).get("title", ""))
    hide_runs(project)
    group.setItemVisibilityChecked(True)
    if not group.children():
        _add_explanations(project, group, sorted((folder / EXPLAIN_FOLDER).glob("*.tif")))
    for role, name in _NAMES.items():
        if (layer := run_layer(project, folder, role)) is not None:
            layer.reload()
            layer.triggerRepaint()
        elif (folder / FILES[role]).exists():
            layer = _styled(folder / FILES[role], tr(name), role, report)
            _insert(project, group, layer, role, role in ("change", "polygons"))


def _styled(path: Path, name: str, role: str, report: Report) -> QgsMapLayer:
    layer = open_vector(path, name) if role == "polygons" else open_raster(path, name)
    if not layer.isValid():
        return layer
    if role == "kinds":
        styles.style_kinds(layer, [row["kind"] for row in report.get("area", {}).get("kinds", [])])
    else:
        {"change": styles.style_change, "probability": styles.style_heat, "polygons": styles.style_polygons}[role](
            layer
        )
    return layer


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
    project.addMapLayer(layer, False)
    node = group.insertLayer(0, layer)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(role == "change")


def _group(
    project: QgsProject, folder: Path, images: Sequence[QgsMapLayer | None], model: str = ""
) -> QgsLayerTreeGroup:
    """The group that shows a folder's files, or a new one just above the images, and so below the samples."""
    root = project.layerTreeRoot()
    for layer in _layers_in(project, folder):
        node = root.findLayer(layer.id())
        if node is not None and node.parent().customProperty(_ROLE) == "run":
            return node.parent()
    for other in root.findGroups():
        if other.customProperty(_ROLE) == "run":
            other.setExpanded(False)
    group = root.insertGroup(_place_above(root, images), f"{folder.name} ({model})" if model else folder.name)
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
