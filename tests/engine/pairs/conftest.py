import pytest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs.pair import open_pair
from synthetic import landscape, write_raster

BEFORE = landscape(4, 96, 120)


@pytest.fixture
def opened(tmp_path):
    """Open a pair of arrays or paths. Gives the pair, its one block, and all that the user was told."""

    def open_(before=BEFORE, after=BEFORE * 0.8 + 30, bands=None, **options):
        dates = (("before", before), ("after", after))
        paths = [
            date if isinstance(date, str) else write_raster(tmp_path / f"{name}.tif", date) for name, date in dates
        ]
        feedback = Feedback()
        pair = open_pair(Images(*paths, **options), feedback, bands)
        return pair, pair.read(pair.grid.window), " ".join(feedback.notes + feedback.warnings)

    return open_
