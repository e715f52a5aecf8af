import shutil
import zipfile
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.rasters.files import grid_of, open_raster
from changescope.engine.rasters.matlab import read_array
from changescope.engine.rasters.raster import Raster
from osgeo import gdal
from scipy.io import savemat
from synthetic import TRANSFORM, landscape, write_raster

CUBE = landscape(3, 20, 30).astype(np.uint16)


def write_matlab_73(path, **arrays):
    """MATLAB 7.3 is HDF5 behind a header of 512 bytes, with the axes reversed."""
    body = path.with_suffix(".nc")
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(body))
    root = dataset.GetRootGroup()
    for name, array in arrays.items():
        sizes = enumerate(array.T.shape)
        dimensions = [root.CreateDimension(f"{name}{axis}", None, None, size) for axis, size in sizes]
        root.CreateMDArray(name, dimensions, gdal.ExtendedDataType.Create(gdal.GDT_UInt16)).Write(array.T.copy())
    del dimensions, root, dataset
    path.write_bytes(b"MATLAB 7.3 MAT-file".ljust(512) + body.read_bytes())


@pytest.mark.parametrize(("data", "header"), [("a.img", "a.hdr"), ("a", "a.HDR"), ("a.v2.bil", "a.v2.bil.hdr")])
def test_an_envi_header_opens_its_data_file(tmp_path, data, header):
    write_raster(tmp_path / "made.img", CUBE, format="ENVI")
    (tmp_path / "made.img").rename(tmp_path / data)
    (tmp_path / "made.hdr").rename(tmp_path / header)
    assert np.array_equal(open_raster(str(tmp_path / header)).ReadAsArray(), CUBE)


@pytest.mark.parametrize("write", [lambda path, **arrays: savemat(path, arrays), write_matlab_73], ids=["5", "7.3"])
def test_matlab_variables_are_read_as_rows_columns_bands(tmp_path, write):
    path = tmp_path / "scène 1.mat"
    write(path, T1=CUBE.transpose(1, 2, 0), Binary=CUBE[0] % 2)
    assert np.array_equal(open_raster(f"{path}:T1").ReadAsArray(), CUBE)
    assert np.array_equal(read_array(f"{path}:Binary"), CUBE[0] % 2)
    with pytest.raises(InputError, match=r"holds several rasters \(.*T1"):
        open_raster(str(path))
    with pytest.raises(InputError, match="has no variable T3"):
        open_raster(f"{path}:T3")


def test_the_planes_of_a_netcdf_file_are_its_bands(tmp_path):
    path = write_raster(tmp_path / "a.nc", CUBE.astype(np.int16), format="netCDF")
    assert np.array_equal(open_raster(path).ReadAsArray(), CUBE)
    assert grid_of(open_raster(path)).transform == pytest.approx(TRANSFORM)
    assert np.array_equal(open_raster(f'NETCDF:"{path}":Band2').ReadAsArray(), CUBE[1])


def test_a_sentinel_product_gives_each_band_at_its_finest_and_the_quality_band_last(tmp_path):
    product = tmp_path / "S2A_MSIL2A.SAFE"
    files = [("B02", 10, 1), ("B02", 20, 9), ("B8A", 20, 3), ("B08", 10, 2), ("B11", 20, 5), ("SCL", 20, 4)]
    for band, metres, value in [*files, ("TCI", 10, 7), ("AOT", 10, 8)]:
        folder = product / "GRANULE" / "IMG_DATA" / f"R{metres}m"
        folder.mkdir(parents=True, exist_ok=True)
        plane = np.full((120 // metres,) * 2, value, np.uint16)
        write_raster(folder / f"T33TWL_20200101_{band}_{metres}m.tif", plane, (0, metres, 0, 120, 0, -metres))
    (product / "MTD_MSIL2A.xml").write_text("<product/>")
    archive = shutil.make_archive(str(tmp_path / "product"), "zip", tmp_path, product.name)
    for path in (product, product / "MTD_MSIL2A.xml", archive):
        raster = Raster(str(path))
        assert [band.name for band in raster.bands] == ["B2", "B8", "B8A", "B11", "SCL"]
        assert [band.wavelength for band in raster.bands] == [492, 833, 865, 1614, None]
        assert raster.dataset.ReadAsArray().mean((1, 2)).tolist() == [1, 2, 3, 5, 4]
        assert raster.grid.width == 12


def test_a_landsat_folder_leaves_out_the_panchromatic_band_and_takes_zero_as_fill(tmp_path):
    plane = CUBE[0].copy()
    plane[:2] = 0
    for band in ("SR_B10", "SR_B2", "B8", "QA_PIXEL", "QA_RADSAT"):
        write_raster(tmp_path / f"LC08_L2SP_190027_20200101_02_T1_{band}.TIF", plane)
    bands = Raster(str(tmp_path)).bands
    assert [(band.name, band.nodata) for band in bands] == [("B2", 0), ("B10", 0), ("QA_PIXEL", None)]


def test_a_folder_with_two_dates_is_refused(tmp_path):
    for name in ("2019_B1", "2019_B2", "2020_B1", "2020_B2"):
        write_raster(tmp_path / f"{name}.tif", CUBE[0])
    with pytest.raises(InputError, match="holds band B1 more than once"):
        open_raster(str(tmp_path))


def test_a_folder_of_neighbouring_tiles_is_not_taken_for_bands(tmp_path):
    write_raster(tmp_path / "east.tif", CUBE[0], (300, 10, 0, 0, 0, -10))
    write_raster(tmp_path / "west.tif", CUBE[0], (0, 10, 0, 0, 0, -10))
    with pytest.raises(InputError, match="is not one image"):
        open_raster(str(tmp_path))


def test_a_palette_is_read_as_its_colours(tmp_path):
    dataset = gdal.Open(write_raster(tmp_path / "a.tif", np.array([[0, 1]], np.uint8)), gdal.GA_Update)
    palette = gdal.ColorTable()
    palette.SetColorEntry(0, (200, 10, 20))
    palette.SetColorEntry(1, (5, 100, 50))
    dataset.GetRasterBand(1).SetColorTable(palette)
    del dataset
    raster = Raster(str(tmp_path / "a.tif"), picture=True)
    assert raster.stored(raster.grid.window, [1, 2, 3])[:, 0].T.tolist() == [[200, 10, 20], [5, 100, 50]]


def test_complex_radar_is_read_as_amplitude(tmp_path):
    raster = Raster(write_raster(tmp_path / "a.tif", np.array([[3 + 4j, -5 + 12j]], np.complex64)))
    assert raster.stored(raster.grid.window, [1]).ravel().tolist() == pytest.approx([5, 13])


def test_control_points_place_an_image(tmp_path):
    points = [gdal.GCP(*gdal.ApplyGeoTransform(TRANSFORM, *p), 0, *p) for p in ((0, 0), (30, 0), (0, 20), (30, 20))]
    path = write_raster(tmp_path / "a.tif", CUBE, None, GCPs=points, outputSRS="EPSG:32633")
    assert grid_of(open_raster(path)).transform == pytest.approx(TRANSFORM, abs=1e-6)


@pytest.mark.parametrize(
    ("ending", "creation"),
    [
        ("tif", {}),
        ("tif", {"creationOptions": ["INTERLEAVE=BAND"]}),
        ("tif", {"creationOptions": ["INTERLEAVE=BAND", "TILED=YES", "BLOCKXSIZE=32", "BLOCKYSIZE=32"]}),
        ("tif", {"format": "COG"}),
        ("img", {"format": "ENVI"}),
        ("png", {"format": "PNG"}),
        ("jpg", {"format": "JPEG"}),
        ("jp2", {"format": "JP2OpenJPEG"}),
        ("nc", {"format": "netCDF"}),
    ],
)
def test_a_truncated_file_is_never_read_as_if_whole(tmp_path, ending, creation):
    path = Path(write_raster(tmp_path / f"cut.{ending}", (landscape(3, 200, 200) // 8).astype(np.uint8), **creation))
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    with pytest.raises(InputError, match=rf"cut\.{ending}.* damaged"):
        raster = Raster(str(path))
        raster.stored(raster.grid.window, [1, 2, 3])


@pytest.mark.parametrize("name", ["a.tif", "a.mat", "a.zip", "a.hdr", "a.vrt"])
@pytest.mark.parametrize("content", [None, b"", b"not an image at all" * 20])
def test_a_missing_or_foreign_file_is_named_in_one_line(tmp_path, name, content):
    if content is not None:
        (tmp_path / name).write_bytes(content)
    with pytest.raises(InputError, match=name) as refusal:
        open_raster(str(tmp_path / name))
    assert ("does not exist" in str(refusal.value)) == (content is None)
    assert "\n" not in str(refusal.value)


def test_a_zipped_image_opens(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(write_raster(tmp_path / "a.tif", CUBE), "a.tif")
    assert np.array_equal(open_raster(str(tmp_path / "a.zip")).ReadAsArray(), CUBE)


@pytest.mark.parametrize(("side", "bands"), [(400_000, 1), (4, 2001)])
def test_an_image_beyond_the_limits_is_refused_unread(tmp_path, side, bands):
    body = '<VRTRasterBand dataType="Byte"/>' * bands
    (tmp_path / "a.vrt").write_text(f'<VRTDataset rasterXSize="{side}" rasterYSize="{side}">{body}</VRTDataset>')
    with pytest.raises(InputError, match="exceeds the limit of 2000 bands"):
        open_raster(str(tmp_path / "a.vrt"))
