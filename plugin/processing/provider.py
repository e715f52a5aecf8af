"""ChangeScope's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ... import __version__
from .algorithm import ICON, WORKERS
from .encoder import InstallEncoder
from .fetching import FetchImages
from .maps import ApplyModel, DetectChange, FinishMap
from .measures import AssessMap, CompareModels
from .monitoring import MonitorSeries
from .points import DrawCheckPoints, SuggestSamples


class ChangeScopeProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "changescope"

    def name(self) -> str:
        return "ChangeScope"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def loadAlgorithms(self) -> None:
        for kind in (DetectChange, ApplyModel, FinishMap, CompareModels, SuggestSamples, DrawCheckPoints, AssessMap):
            self.addAlgorithm(kind())
        self.addAlgorithm(FetchImages())
        self.addAlgorithm(MonitorSeries())
        self.addAlgorithm(InstallEncoder())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 calls this in place of `supportedOutputRasterLayerExtensions`."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg", "geojson"]

    def supportsNonFileBasedOutput(self) -> bool:
        return False

    def unload(self) -> None:
        for worker in list(WORKERS):
            worker.close()
