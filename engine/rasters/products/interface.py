"""What every product's reader provides."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Mapping

from osgeo import gdal

from ..acquisition import Acquisition
from ..stacks import Member, stack
from .delivery import Delivery

Bandpasses = Mapping[str, tuple[float, float]]  # the centre and the width of each band in nanometres, by its name

# The names of the masks that readers make. In each, 1 hides the ground.
CLOUD, SHADOW, CIRRUS, HAZE, UNUSABLE = "cloud", "cloud shadow", "cirrus", "haze", "unusable"
_WATER_VAPOUR = ((1340, 1445), (1790, 1960))  # nanometres


class Product(ABC):
    """One image of one sensor, in the files in which its provider delivers it.

    A reader need not guard against faulty metadata: the registry turns LookupError and ValueError into one message.
    """

    def __init__(self, delivery: Delivery) -> None:
        self.delivery = delivery

    @abstractmethod
    def members(self) -> list[Member]:
        """The spectral bands with their wavelengths, scales, offsets and no-data values, then the quality bands."""

    @abstractmethod
    def acquisition(self) -> Acquisition:
        """The sensor's name, the time of acquisition, and what the scaled values measure."""

    def open(self) -> gdal.Dataset:
        """The product as one raster, whose metadata holds all that the reader found."""
        dataset = stack(self.members(), self.delivery.name)
        dataset.SetMetadata(self.acquisition().metadata, "IMAGERY")
        return dataset


def is_absorbed(wavelength: float) -> bool:
    """Whether water vapour hides the ground at this wavelength. It serves products that have no bad-band list."""
    return any(low <= wavelength <= high for low, high in _WATER_VAPOUR)
