"""What a click on Install asks for."""

from __future__ import annotations

from dataclasses import dataclass

from .builds import Build

_ESSENTIALS_DOWNLOAD_MB, _ESSENTIALS_DISK_MB = 40, 150


@dataclass(frozen=True)
class Order:
    """What to install, and from where."""

    build: Build | None  # None for no PyTorch
    essentials: tuple[str, ...] = ()  # those that QGIS lacks
    wheels: str = ""  # a folder to use in place of the network
    standalone: bool = False  # make a self-contained environment without trying QGIS's Python first

    @property
    def download_mb(self) -> int:
        return (self.build.download_mb if self.build else 0) + (_ESSENTIALS_DOWNLOAD_MB if self.essentials else 0)

    @property
    def room_mb(self) -> int:
        """The downloads stay on the disk until all is unpacked."""
        unpacked = (self.build.disk_mb if self.build else 0) + (_ESSENTIALS_DISK_MB if self.essentials else 0)
        return self.download_mb + unpacked
