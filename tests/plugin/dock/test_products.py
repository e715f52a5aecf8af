import deliveries as build
import pytest
from driving import click
from qgis.PyQt.QtWidgets import QFileDialog, QToolButton
from synthetic import landscape


def browse(desk, monkeypatch, date, path):
    """Choose a file or a folder through the menu beside a date's box."""
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path))
    menu = getattr(desk.dock.images, date).parent().findChild(QToolButton).menu()
    menu.actions()[path.is_dir()].trigger()
    desk.wait()


def shown(layer):
    """The red, green and blue bands, and where between its limits the red of one pixel lies."""
    renderer = layer.renderer()
    red = layer.dataProvider().block(renderer.redBand(), layer.extent(), layer.width(), layer.height()).value(4, 8)
    limits = renderer.redContrastEnhancement()
    place = (red - limits.minimumValue()) / (limits.maximumValue() - limits.minimumValue())
    return (renderer.redBand(), renderer.greenBand(), renderer.blueBand()), place


@pytest.mark.slow
def test_products_are_named_and_coloured_and_can_be_swapped(desk, monkeypatch):
    images = desk.dock.images
    browse(desk, monkeypatch, "before", build.packed(build.enmap(desk.folder), "gztar"))
    bands, place = shown(desk.session.before)
    assert desk.session.before.name() == "EnMAP 2022-06-12" and bands == (37, 22, 10) and 0.1 < place < 0.9

    browse(desk, monkeypatch, "after", next(build.hls(desk.folder).glob("*B04.tif")))
    assert images.after.currentText().startswith("HLS L30 2021-05-03") and shown(desk.session.after)[0] == (
        4,
        3,
        2,
    )
    assert "(2022-06-12) is later than" in images.warnings.text() and images.warnings.isVisible()
    click(images.swap)
    desk.wait()
    assert images.before.currentText().startswith("HLS L30")
    assert not images.warnings.isVisible() and not images.swap.isVisible()


@pytest.mark.slow
def test_a_layer_that_qgis_reads_without_its_calibration_is_stretched_in_its_own_units(desk):
    cubes = [landscape(235, 8, 12, seed).astype("int16") for seed in (0, 1)]
    paths = [next(build.enmap(desk.folder / str(n), cube).glob("*SPECTRAL_IMAGE.TIF")) for n, cube in enumerate(cubes)]
    desk.open_images(*paths)
    desk.controllers.display.colour()
    desk.wait()
    assert 0 < shown(desk.session.before)[1] < 1
    assert desk.dock.images.acquired.text() == "EnMAP 2022-06-12 → EnMAP 2022-06-12"
