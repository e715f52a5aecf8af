"""Jobs that monitor a time series of images."""

from dataclasses import dataclass

from .assessment import Finishing
from .detection import Resources
from .inputs import Samples


@dataclass(frozen=True)
class Series:
    """The images of one place on many dates."""

    images: tuple[str, ...]  # folders, rasters, products, or text files that list them
    dates: str = ""  # a CSV table with the columns "file" and "date", which corrects dates or leaves images out
    bands: str = ""  # numbers from 1, as in "1-6,8"; empty for every usable band
    area: str = ""  # a polygon file: nothing outside it is monitored
    nodata: str = ""  # more no-data values of every image, as in the job `Images`


@dataclass(frozen=True)
class MonitorJob:
    """Fit a baseline on the images before `since`, and map what departs from it into the folder `out`."""

    series: Series
    since: str  # as in 2024-03-01
    out: str
    samples: tuple[Samples, ...] = ()
    finishing: Finishing = Finishing()
    resources: Resources = Resources()


@dataclass(frozen=True)
class DatesJob:
    """List the images of a series with their own dates. Those that the monitor in `run` knows are not opened."""

    series: Series
    run: str = ""


@dataclass(frozen=True)
class ProfileJob:
    """Read one pixel's series and baseline. The place is in the CRS of the run's map."""

    run: str
    x: float
    y: float


@dataclass(frozen=True)
class ChipsJob:
    """Cut two clear images of a place into `folder`. Each is searched for from a day, forwards or backwards."""

    run: str
    bounds: tuple[float, ...]  # left, bottom, right and top, in the CRS of the run's map
    days: tuple[int, ...]  # ordinals
    forwards: tuple[bool, ...]
    folder: str
