import numpy as np
import pytest
from changescope.engine.finishing.areas import PixelAreas
from changescope.engine.rasters.grid import Grid
from finished import finished_run, report_of
from osgeo import gdal
from synthetic import wkt, write_raster


def hectares(grid):
    return PixelAreas(grid).totals(grid.window, np.ones((grid.height, grid.width), bool))[0]


def test_a_grid_of_the_whole_globe_has_the_area_of_the_earth():
    assert hectares(Grid(720, 360, (-180, 0.5, 0, 90, 0, -0.5), wkt(4326))) == pytest.approx(510_065_622e2, rel=2e-4)


@pytest.mark.parametrize(
    ("epsg", "transform", "pixel_metres"),
    [
        (3035, (4e6, 100, 0, 3e6, 0, -100), 100),  # an equal-area projection
        (3035, (4e6, 60, 80, 3e6, 80, -60), 100),  # rotated
        (2263, (1e6, 100, 0, 2e5, 0, -100), 30.48),  # feet
        (3413, (-500, 100, 0, 500, 0, -100), 100 / 0.96986),  # over the pole
        (32660, (833_500, 100, 0, 500, 0, -100), 100 / 1.00098),  # over the date line
    ],
)
def test_areas_are_on_the_ground(epsg, transform, pixel_metres):
    assert hectares(Grid(10, 10, transform, wkt(epsg))) == pytest.approx(pixel_metres**2 / 100, rel=1e-4)


def test_one_scene_in_utm_degrees_and_web_mercator_has_one_area(tmp_path):
    rows, cols = np.mgrid[:300, :300]
    source = write_raster(tmp_path / "utm.tif", (np.hypot(rows - 150, cols - 150) < 100).astype(np.float32))
    for epsg in (32633, 4326, 3857):
        warped = gdal.Warp("", source, format="MEM", dstSRS=f"EPSG:{epsg}", dstNodata=-1)
        run = finished_run(tmp_path / str(epsg), warped.ReadAsArray(), transform=warped.GetGeoTransform(), epsg=epsg)
        assert report_of(run)["area"]["changed_ha"] == pytest.approx(100 * np.pi, rel=0.004)


def test_without_a_crs_there_are_pixels_only(tmp_path):
    report = report_of(finished_run(tmp_path, np.eye(8), transform=None))
    assert (report["area"]["changed_ha"], report["area"]["total_ha"]) == (None, None)
    assert report["summary"] == "The map shows change in 8 of 64 pixels, or 12.5%."
