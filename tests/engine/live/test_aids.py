"""Grow, spectra, stretch, magnitude, counts and viewable."""

import json

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs import live as jobs
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.live import counts, grow, magnitude, spectra, stretch, viewable
from osgeo import gdal, ogr, osr
from scipy.io import savemat
from synthetic import box, landscape, point, read_raster, tiny_pair, wkt, write_features, write_raster

WAVELENGTHS = (480, 560, 660, 840, 1400, 1600)


def as_wkt(geometry):
    return ogr.CreateGeometryFromJson(json.dumps(geometry)).ExportToWkt()


def images_of(folder, before, after, **details):
    paths = (write_raster(folder / f"{name}.tif", bands, **details) for name, bands in (("a", before), ("b", after)))
    return Images(*paths, align=False)


@pytest.fixture
def field(tmp_path):
    """A flat field of 20 x 10 pixels, of which the left 12 columns change."""
    before, after = landscape(), landscape() + 10
    before[:, 30:40, 20:40] = after[:, 30:40, 20:40] = 2000
    after[:, 30:40, 20:32] = 300
    after[:, 70:, 70:] = -1
    return images_of(tmp_path, before, after, nodata=-1)


def test_grow_takes_the_pixels_that_are_alike_on_both_dates(field):
    for col, expected in ((22, box(20, 30, 12, 10)), (32, box(32, 30, 8, 10))):
        grown = grow.run(jobs.GrowJob(field, *point(col, 35)["coordinates"]), Feedback())
        assert (
            ogr.CreateGeometryFromWkt(grown["geometry"])
            .SymDifference(ogr.CreateGeometryFromWkt(as_wkt(expected)))
            .IsEmpty()
        )


def test_grow_answers_in_the_crs_of_the_click(field):
    move = osr.CoordinateTransformation(osr.SpatialReference(wkt()), osr.SpatialReference(wkt(3857)))
    x, y, _ = move.TransformPoint(*point(22, 35)["coordinates"])
    grown = grow.run(jobs.GrowJob(field, x, y, wkt(3857)), Feedback())
    assert grown["pixels"] == 120
    assert ogr.CreateGeometryFromWkt(grown["geometry"]).Contains(ogr.CreateGeometryFromWkt(f"POINT ({x} {y})"))


def test_a_wider_tolerance_grows_more_up_to_the_reach(field):
    x, y = point(65, 25)["coordinates"]
    sizes = [grow.run(jobs.GrowJob(field, x, y, tolerance=each), Feedback())["pixels"] for each in (0, 0.3, 0.8, 99)]
    assert 1 == sizes[0] < sizes[1] < sizes[2] < sizes[3] == 1257  # the lattice points in a circle of radius 20


@pytest.mark.parametrize("place", [(80, 80), (-5, 10)])
def test_grow_refuses_a_click_on_no_data_or_outside(field, place):
    with pytest.raises(InputError, match="no data here"):
        grow.run(jobs.GrowJob(field, *point(*place)["coordinates"]), Feedback())


def test_spectra_give_mean_and_spread_by_wavelength_and_the_dropped_bands(tmp_path):
    before, after = landscape(6), landscape(6, seed=1)
    before[4] = after[4] = 0
    images = images_of(tmp_path, before, after, wavelengths=WAVELENGTHS)
    found = spectra.run(jobs.SpectraJob(images, as_wkt(box(10, 20, 70, 5))), Feedback())
    under = after[[0, 1, 2, 3, 5], 20:25, 10:80]
    assert (found["pixels"], found["wavelengths"], found["after"]["x"]) == (350, True, [480, 560, 660, 840, 1600])
    assert found["after"]["mean"] == pytest.approx(under.mean((1, 2)), rel=1e-5)
    assert found["after"]["spread"] == pytest.approx(under.std((1, 2)), rel=1e-4)
    assert found["dropped"] == [[1120, 1500]]


def test_a_point_gives_its_pixel_by_band_number_and_no_data_gives_nothing(field):
    found = spectra.run(jobs.SpectraJob(field, as_wkt(point(20, 39))), Feedback())
    assert (found["before"]["x"], found["before"]["mean"], found["after"]["mean"]) == (
        [1, 2, 3, 4],
        [2000] * 4,
        [300] * 4,
    )
    for place in ((80, 80), (500, 3)):
        assert spectra.run(jobs.SpectraJob(field, as_wkt(point(*place))), Feedback()) == {"pixels": 0}


def test_both_dates_get_one_stretch_and_their_bands_by_wavelength(tmp_path):
    before = landscape(6)
    images = images_of(tmp_path, before, before + 100, wavelengths=WAVELENGTHS[::-1])
    found = stretch.run(jobs.StretchJob(images), Feedback())
    assert [channel["band"] for channel in found["true"][0]] == [4, 5, 6]
    assert [channel["band"] for channel in found["false"][0]] == [3, 4, 5]
    assert found["true"][0] == found["true"][1]
    red = found["true"][0][0]
    assert red["low"] < np.percentile(before[3], 1) and red["high"] > np.percentile(before[3] + 100, 98)


def test_dates_in_other_units_are_stretched_to_look_alike(tmp_path):
    found = stretch.run(jobs.StretchJob(images_of(tmp_path, landscape(), landscape() / 10_000)), Feedback())
    assert found["true"][0][0]["high"] == pytest.approx(10_000 * found["true"][1][0]["high"], rel=1e-3)
    assert found["false"] is None


def test_magnitude_is_high_where_the_ground_changed(tmp_path):
    pair = tiny_pair(tmp_path)
    made = magnitude.run(
        jobs.MagnitudeJob(Images(pair.before, pair.after), str(tmp_path / "out" / "m.tif")), Feedback()
    )
    values = read_raster(made["path"])
    assert values[pair.truth].min() > values[~pair.truth].max()
    assert (values.min(), values.max()) == (0, 100)


def test_counts_give_each_sample_its_pixels_and_warn_of_one_with_no_class(field, tmp_path):
    drawn = [(box(1, 1, 3, 4), "changed"), (box(10, 10, 5, 5), "unchanged"), (box(50, 50, 2, 2), None)]
    source = Samples(write_features(tmp_path / "s.geojson", drawn), name="mine")
    found = counts.run(jobs.CountsJob(field, (source,)), Feedback())
    assert [(each["source"], each["id"], each["changed"], each["pixels"]) for each in found["samples"]] == [
        ("mine", 0, True, 12),
        ("mine", 1, False, 25),
    ]
    assert "mine" in found["warnings"][0]


def test_a_folder_of_bands_and_a_mat_cube_become_files_that_gdal_opens(tmp_path):
    bands = landscape(3)
    (tmp_path / "scene").mkdir()
    for number, band in enumerate(bands, 1):
        write_raster(tmp_path / "scene" / f"B{number}.tif", band)
    savemat(tmp_path / "cube.mat", {"cube": bands.transpose(1, 2, 0)})
    for name in ("scene", "cube.mat"):
        made = viewable.run(jobs.ViewableJob(str(tmp_path / name), str(tmp_path / "out" / "bands")), Feedback())
        assert np.array_equal(gdal.Open(made["path"]).ReadAsArray(), bands)


def test_an_ordinary_image_is_not_copied(field, tmp_path):
    assert viewable.run(jobs.ViewableJob(field.before, str(tmp_path / "out" / "b")), Feedback())["path"] == field.before
    assert not (tmp_path / "out").exists()
