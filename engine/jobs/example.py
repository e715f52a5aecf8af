"""The job that writes the built-in example."""

from dataclasses import dataclass

EXAMPLE_FILES = {"before": "before.tif", "after": "after.tif", "samples": "samples.gpkg", "reference": "reference.tif"}
SERIES_FILES = {"series": "series", "dates": "reference_dates.tif"}
SERIES_SINCE = "2023-01-01"  # the simulated series has no change before it
EXAMPLE_MARK = {"TIFFTAG_IMAGEDESCRIPTION": "Simulated by ChangeScope"}  # in each file's metadata


@dataclass(frozen=True)
class ExampleJob:
    """Write the simulated pair, its samples and its true map into the folder `out`."""

    out: str
    series: bool = False  # also write a series of images, and the true date of each change
