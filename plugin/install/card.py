"""The dock's card that installs PyTorch."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget


class InstallCard(QWidget):
    """Says what is missing, and installs it on a click."""

    changed = pyqtSignal()  # the worker's Python is another, or has other packages

    def set_needs_torch(self, needed: bool) -> None:
        """Open the card when the chosen model needs what is missing."""

    def stop(self) -> None:
        """End whatever the card has started."""
