"""Drive Qt as a user does."""

import time

from qgis.PyQt.QtCore import QCoreApplication


def wait_until(condition, seconds=120):
    """Run the event loop until `condition()` is true, and return its value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        QCoreApplication.processEvents()
        time.sleep(0.005)
    return value
