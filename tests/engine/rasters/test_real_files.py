"""The right values are those of the README beside the files."""

import shutil

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.pairs.pair import open_pair
from changescope.engine.pairs.screening import EMPTY, screen
from changescope.engine.rasters.raster import Raster
from changescope.engine.samples.reading import read_labels
from changescope.engine.samples.reference import open_reference
from changescope.engine.vectors.layers import read_features


@pytest.fixture(scope="module")
def files(real_data, tmp_path_factory):
    """A copy, because GDAL may write beside what it opens."""
    return shutil.copytree(real_data / "files", tmp_path_factory.mktemp("real") / "files")


def counts(sources, grid):
    classes = open_reference(sources, grid, Feedback()).read(grid.window)
    return [int((classes == value).sum()) for value in (0, 1, 255)]


def test_landsat_stacks_lose_their_cloud_and_their_fmask_band(files):
    pair = open_pair(Images(*sorted(map(str, files.glob("landsat_pair/*.gtif")))), Feedback())
    assert pair.grid.transform == (462405, 30, 0, 1741815, 0, -30) and (pair.grid.width, pair.grid.height) == (250, 250)
    assert pair.summary["before"]["bands"] == pair.summary["after"]["bands"] == [1, 2, 3, 4, 5, 6, 7]
    block = pair.survey[0]
    assert block.valid.sum() == 45_696 and block.after.max() < 16_000 and pair.summary["after"]["wavelengths"] is None

    path = str(files / "landsat_pair/training_data.shp")
    with pytest.raises(InputError, match="barren, forest, herbaceous, urban, water"):
        read_labels([Samples(path)], pair.grid, Feedback())
    source = Samples(path, changed=("barren", "urban"), unchanged=("forest", "water", "herbaceous"), kind_field="class")
    labels = read_labels([source], pair.grid, Feedback())
    kinds, clear = np.array([s.kind for s in labels.samples])[labels.sample], block.valid[labels.rows, labels.cols]
    assert len(labels.samples) == 30 and len(labels) == 718
    assert {kind: ((kinds == kind).sum(), clear[kinds == kind].sum()) for kind in set(kinds)} == {
        "forest": (383, 180),
        "water": (16, 9),
        "herbaceous": (145, 105),
        "barren": (109, 33),
        "urban": (65, 23),
    }
    by_id = read_labels([Samples(path, "ID", changed=("4",), unchanged=("5",))], pair.grid, Feedback())
    assert (by_id.changed.sum(), (~by_id.changed).sum()) == (106, 68)


def test_the_envi_pair_and_its_two_masks(files):
    pair = open_pair(Images(str(files / "envi_pair/2000TM"), str(files / "envi_pair/2003TM.HDR")), Feedback())
    block = pair.survey[0]
    assert pair.grid.transform == (203325, 30, 0, 3604935, 0, -30) and block.valid.all()
    assert pair.summary["after"]["wavelengths"] == [482.5, 565, 660, 825, 1650, 2220]
    assert (block.before[0].mean(), block.after[0].mean()) == pytest.approx((99.1, 76.7), abs=0.05)
    changed, unchanged = (str(files / f"envi_pair/{name}.bmp") for name in ("change", "unchanged"))
    masks = [Samples(changed, label="changed"), Samples(unchanged, label="unchanged")]
    assert counts(masks, pair.grid) == [17_163, 4_227, 138_610]
    with pytest.raises(InputError, match="class values 0, 255"):
        counts(Samples(changed), pair.grid)


def test_sentinel_folders_and_their_label(files):
    folder = files / "sentinel2_bands"
    pair = open_pair(Images(str(folder / "imgs_1"), str(folder / "imgs_2")), Feedback())
    order = ["B1", "B2", "B3", "B4", "B5", "B6", "B7", "B8", "B8A", "B9", "B10", "B11", "B12"]
    assert [band.name for band in pair.before.bands] == [band.name for band in pair.after.bands] == order
    assert (pair.grid.width, pair.grid.height) == (360, 395) and pair.survey[0].valid.all()
    assert pair.grid.place(0, 0) == pytest.approx((2.359314, 48.866634), abs=1e-6)
    red = Raster(str(next(folder.glob("imgs_2/*B04.tif")))).dataset.ReadAsArray()
    assert np.array_equal(pair.survey[0].after[3], red)
    raster = pair.after.raster
    parts = [Raster(raster.path).stored(window, [1, 9]) for window in raster.grid.window.split(360, 37)]
    assert np.array_equal(np.concatenate(parts, 1), pair.survey[0].after[[0, 8]])
    with pytest.raises(InputError, match="class values 1, 2"):
        counts(Samples(str(folder / "bercy-cm.tif")), pair.grid)
    assert counts(Samples(str(folder / "bercy-cm.tif"), changed=("2",)), pair.grid) == [141_154, 1_046, 0]
    assert read_features(str(folder / "bercy.geojson"), pair.grid, Feedback())[0].geometry.GetDimension() == 2


def test_enmap_tiles_keep_218_bands_and_every_pixel_but_are_no_pair(files):
    paths = sorted(map(str, files.glob("hyperspectral/enmap*.tif")))
    for path, north in zip(paths, (5809965, 5809005)):
        raster = Raster(path)
        assert screen(raster, [raster.grid.window]).faults == dict.fromkeys(range(130, 136), EMPTY)
        assert [band.number for band in raster.bands if band.bad] == list(range(130, 136))
        assert [raster.bands[index].wavelength for index in (0, 90, 91, 223)] == [418.24, 993.083, 902.257, 2445.53]
        usable = [band.number for band in raster.bands if not band.bad]
        stored = raster.stored(raster.grid.window, usable)
        assert raster.valid(raster.grid.window, stored, usable).sum() == 1024
        assert np.allclose(raster.physical(stored, usable), stored * 0.0001)
        assert raster.grid.place(0, 0) == (365055, north)
    with pytest.raises(InputError, match="do not overlap"):
        open_pair(Images(*paths), Feedback())


@pytest.mark.parametrize(
    ("name", "shape", "ends", "negative"),
    [
        ("cubus_gamsberg_subset", (189, 25, 10), (426.82, 2324.91), 0),
        ("ang20170323t202244_rdn_7000-7010.hdr", (425, 10, 10), (376.86, 2500.54), 229),
    ],
)
def test_envi_cubes_without_units_or_place(files, name, shape, ends, negative):
    raster = Raster(str(files / "hyperspectral" / name))
    stored = raster.dataset.ReadAsArray()
    assert stored.shape == shape and (stored < 0).sum() == negative and not raster.grid.placed
    assert (raster.bands[0].wavelength, raster.bands[-1].wavelength) == pytest.approx(ends, abs=0.01)
    assert screen(raster, [raster.grid.window]).faults == {}


@pytest.mark.parametrize(
    ("name", "first_is_bad"),
    [
        ("envi_wl_fwhm.bsq", True),
        ("envi_wl_implicit_nm.bsq", False),
        ("envi_wl_implicit_um.bsq", False),
        ("gdal_wl_only.tif", False),
        ("gdal_wl_fwhm.tif", False),
        ("enmapbox_envidomain_dslevel.tif", True),
        ("enmapbox_envidomain_bandlevel.tif", True),
        ("gdal_no_info.tif", False),
    ],
)
def test_each_convention_for_wavelengths(files, name, first_is_bad):
    raster = Raster(str(files / "wavelengths" / name))
    assert [band.wavelength for band in raster.bands] == ([None, None] if "no_info" in name else [400, 500])
    assert list(screen(raster, [raster.grid.window]).faults) == [1] * first_is_bad


@pytest.mark.parametrize(
    ("name", "changed", "shape", "expected"),
    [
        ("River_GT", "", (463, 241), [101_885, 9_698, 0]),
        ("China_GT", "", (450, 140), [44_723, 18_277, 0]),
        ("GTChina1", "2", (450, 140), [44_723, 18_277, 0]),
        ("USA_GT", "", (307, 241), [57_311, 16_676, 0]),
        ("SaGT", "1", (307, 241), [57_311, 16_676, 0]),
    ],
)
def test_matlab_references_are_read_and_a_coding_of_1_and_2_is_asked_for(files, name, changed, shape, expected):
    path = str(files / "mat_references" / f"{name}.mat")
    grid = Raster(path).grid
    assert (grid.height, grid.width) == shape
    assert counts(Samples(path, changed=tuple(changed)), grid) == expected
    if changed:
        with pytest.raises(InputError, match="class values 1, 2"):
            counts(Samples(path), grid)
