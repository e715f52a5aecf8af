import pytest
from released import released_project


@pytest.fixture
def work(desk):
    """The folder of two runs, with the project that version 0.1.0 saved open. It shows run-2."""
    folder = released_project(desk.folder / "survey")
    desk.open_project(folder / "project.qgs")
    return folder / "ChangeScope"
