"""ChangeScope's entry in the Processing toolbox."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider


class ChangeScopeProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "changescope"

    def name(self) -> str:
        return "ChangeScope"

    def loadAlgorithms(self) -> None:
        pass
