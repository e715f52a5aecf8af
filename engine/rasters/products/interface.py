"""What every product's reader provides."""

from __future__ import annotations

from abc import ABC, abstractmethod

from osgeo import gdal

from ..acquisition import Acquisition
from ..stacks import Member, stack
from .delivery import Delivery


class Product(ABC):
    """One image of one sensor, in the files in which its provider delivers it."""

    def __init__(self, delivery: Delivery) -> None:
        self.delivery = delivery

    @abstractmethod
    def members(self) -> list[Member]:
        """The spectral bands with their wavelengths and no-data values, followed by the quality bands."""

    @abstractmethod
    def acquisition(self) -> Acquisition:
        """The sensor's name and the time of acquisition."""

    def open(self) -> gdal.Dataset:
        """The product as one raster, whose metadata holds all that the reader found."""
        dataset = stack(self.members(), self.delivery.name)
        dataset.SetMetadata(self.acquisition().metadata, "IMAGERY")
        return dataset
