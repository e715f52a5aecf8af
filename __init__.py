"""ChangeScope: change detection from two images and a few drawn samples."""

from __future__ import annotations

from typing import Any

__version__ = "0.2.0"


def classFactory(iface: Any) -> Any:  # noqa: N802
    """QGIS's entry point. `iface` is None under qgis_process."""
    from .plugin.plugin import ChangeScopePlugin

    return ChangeScopePlugin(iface)
