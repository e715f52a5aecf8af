"""Small jobs that help the user to draw. Each `crs` is WKT, or empty for the images' own."""

from dataclasses import dataclass

from .inputs import Images, Samples


@dataclass(frozen=True)
class View:
    """The map on the screen, as a grid of screen pixels. `transform` is GDAL's."""

    width: int
    height: int
    transform: tuple[float, ...]
    crs: str = ""


@dataclass(frozen=True)
class PreviewJob:
    """Train `quick`, and map what is in view."""

    images: Images
    samples: tuple[Samples, ...]
    view: View
    seed: int = 0
    ticket: str = ""  # a file: once it is gone, the preview is no longer wanted
    draft: bool = False  # whether a fast, rough picture will do, if new samples have to be learned


@dataclass(frozen=True)
class GrowJob:
    """Outline the pixels around a point that resemble it on both dates."""

    images: Images
    x: float
    y: float
    crs: str = ""
    tolerance: float = 0.4  # as a share of the scene's own spread


@dataclass(frozen=True)
class SpectraJob:
    """Both dates' mean and spread in each band, under a geometry given as WKT."""

    images: Images
    geometry: str
    crs: str = ""


@dataclass(frozen=True)
class StretchJob:
    """The bands and limits with which to show both dates alike."""

    images: Images


@dataclass(frozen=True)
class MagnitudeJob:
    """Write how much each pixel differs between the dates to the raster `out`."""

    images: Images
    out: str


@dataclass(frozen=True)
class CountsJob:
    """The pixels under each sample."""

    images: Images
    samples: tuple[Samples, ...]


@dataclass(frozen=True)
class ViewableJob:
    """Make an image into one that QGIS shows. `out` is a path without its ending."""

    image: str
    out: str
