"""The same series, stored in the untidy ways that users have, gives the same dates."""

from datetime import date

import numpy as np
import pytest
from changescope.engine import InputError, monitor
from changescope.engine.series.dating import day_in
from deliveries import landsat
from osgeo import gdal
from synthetic import TRANSFORM, box, read_raster, write_features, write_raster
from timeline import DAYS, SINCE, picture, true_dates, write_series


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("S1A_IW_GRDH_1SDV_20141012T233201_20141012T233226_002803_003287_1E3D.tif", "2014-10-12"),
        ("LC08_L2SP_190026_20200316_20200822_02_T1", "2020-03-16"),
        ("LC80140322014139LGN00.tar.gz", "2014-05-19"),
        ("MOD13Q1.A2010017.h12v09.061.2021154203453.hdf", "2010-01-17"),
        ("MOD13Q1.061__250m_16_days_NDVI_doy2020049_aid0001.tif", "2020-02-18"),
        ("HLS.S30.T33UUP.2021123T101559.v2.0.tif", "2021-05-03"),
        ("ndvi_2019_07_04.tif", "2019-07-04"),
        ("2019.7.4.tif", "2019-07-04"),
        ("scene 04.07.2019.tif", "2019-07-04"),
        ("S1A_04Jul2019.img", "2019-07-04"),
        ("planet_medres_normalized_analytic_2021-06_mosaic.tif", "2021-06-01"),
        ("03-04-2024_01.tif", None),
        ("image_0012.tif", None),
        ("2019-02-30.tif", None),
    ],
)
def test_the_date_in_a_name(name, expected):
    assert day_in(name) == (date.fromisoformat(expected).toordinal() if expected else 0)


def by_band(folder, index, image):
    for name, band in zip(("red", "nir", "swir1"), image):
        write_raster(folder / f"site_{DAYS[index]:%Y%m%d}_{name}.tif", band)


def by_year(folder, index, image):
    (folder / str(DAYS[index].year)).mkdir(exist_ok=True)
    write_raster(folder / str(DAYS[index].year) / f"{DAYS[index]}.tif", image)


def bands_in_dated_folders(folder, index, image):
    (folder / str(DAYS[index])).mkdir()
    for name, band in zip(("red", "nir", "swir1"), image):
        write_raster(folder / str(DAYS[index]) / f"{name}.tif", band)


def in_metadata(folder, index, image):
    file = gdal.Open(write_raster(folder / f"{(7 * index) % 36}.tif", image), gdal.GA_Update)
    file.SetMetadataItem("ACQUISITIONDATETIME", f"{DAYS[index]} 10:00:00", "IMAGERY")


def in_one_file(folder, index, _):
    if index == 0:
        names = [f"X{day:%Y.%m.%d}_{band}" for day in DAYS for band in ("red", "nir", "swir1")]
        write_raster(folder / "stack.tif", np.concatenate([picture(each) for each in range(36)]), names=names)


def in_two_tiles(folder, index, image):
    write_raster(folder / f"{DAYS[index]}_north.tif", image[:, :22])
    write_raster(folder / f"{DAYS[index]}_south.tif", image[:, 18:], (*TRANSFORM[:3], TRANSFORM[3] - 180, 0, -10))


def on_other_grids(folder, index, image):
    if index % 3 == 1:
        fine = np.pad(image.repeat(2, 1).repeat(2, 2), ((0, 0), (6, 0), (4, 0)), "edge")
        write_raster(folder / f"{DAYS[index]}.tif", fine, (TRANSFORM[0] - 20, 5, 0, TRANSFORM[3] + 30, 0, -5))
    else:
        write_raster(folder / f"{DAYS[index]}.tif", image)


def clouded(index, image):
    cloud = np.zeros(image.shape[1:], np.uint8)
    if index in (3, 9, 14, 25, 33, 34):
        cloud[16:24] = 1
    return np.where(cloud, np.int16(6000), image), cloud


def with_mask_files(folder, index, image):
    image, cloud = clouded(index, image)
    write_raster(folder / f"{DAYS[index]}.tif", image)
    write_raster(folder / f"{DAYS[index]}_cloudmask.tif", cloud)


def with_scl(folder, index, image):
    image, cloud = clouded(index, image)
    bands = np.concatenate([image, [4 + 5 * cloud]])
    write_raster(folder / f"{DAYS[index]}.tif", bands, names=("red", "nir", "swir16", "scl"))


def with_unmasked_cloud(folder, index, image):
    write_raster(folder / f"{DAYS[index]}.tif", clouded(index, image)[0])


def with_undeclared_fill(folder, index, image):
    if index % 2 and index > 30:
        image[:, :, 34:] = 0
    write_raster(folder / f"{DAYS[index]}.tif", image * (index not in (0, 25)))


@pytest.mark.slow
@pytest.mark.parametrize(
    "write",
    [
        *(by_band, by_year, bands_in_dated_folders, in_metadata, in_one_file, in_two_tiles, on_other_grids),
        *(with_mask_files, with_scl, with_unmasked_cloud, with_undeclared_fill),
    ],
)
def test_a_storage_form_gives_the_true_dates(write, tmp_path):
    (tmp_path / "images").mkdir()
    for index in range(36):
        write(tmp_path / "images", index, picture(index))
    result = monitor(tmp_path / "images", SINCE, out=tmp_path / "run")
    assert np.array_equal(read_raster(result.files["date"])[-40:, -40:], true_dates())
    assert len(result.report["images"]["before"]["bands"]) == 3
    assert result.report["warnings"] == []


@pytest.mark.slow
def test_a_table_corrects_dates_and_strays_are_left_out_with_a_warning(tmp_path):
    images = write_series(tmp_path / "images")
    (images / f"{DAYS[26]}.tif").rename(images / "scan é.tif")
    write_raster(images / "dem.tif", picture(0)[0])
    write_raster(images / "2022-03-03_rgb.tif", picture(0)[:2])
    write_raster(images / "2022-03-04.tif", picture(0), (600_000, 10, 0, 5_000_000, 0, -10))
    (images / "2022-03-05.tif").write_text("not a raster")
    table = tmp_path / "dates.csv"
    table.write_bytes(f"File;Date\r\nscan é.tif;{DAYS[26]:%d.%m.%Y}\r\n2022-03-05.tif;skip\r\n".encode("cp1252"))
    result = monitor(images, SINCE, out=tmp_path / "run", dates=table)
    assert np.array_equal(read_raster(result.files["date"]), true_dates())
    assert [text.rpartition(": ")[2] for text in result.report["warnings"]] == [
        *("dem.tif.", "2022-03-03_rgb.tif.", "2022-03-04.tif.")
    ]
    again = monitor(images, SINCE, out=tmp_path / "again", dates=result.folder / "images.csv")
    assert again.report["series"] == result.report["series"]
    table.write_text("file,date\ndem.tif,03/04/2022\n")
    with pytest.raises(InputError, match=r'dem\.tif: "03/04/2022" is not a date'):
        monitor(images, SINCE, out=tmp_path / "run", dates=table)


@pytest.mark.slow
def test_a_list_of_images_with_chosen_bands_and_an_area(tmp_path):
    files = sorted(write_series(tmp_path / "images").iterdir())
    (tmp_path / "list.txt").write_text("\n".join(f"images/{file.name}" for file in files))
    area = write_features(tmp_path / "area.geojson", [(box(2, 2, 14, 14), ""), (box(20, 2, 2, 2), "")])
    for name, images in (("paths", files[::-1]), ("list", tmp_path / "list.txt"), ("glob", tmp_path / "images/*.tif")):
        result = monitor(images, SINCE, out=tmp_path / name, bands=[2, 3], area=area)
        change = gdal.Open(str(result.files["change"]))
        col, row = map(round, gdal.ApplyGeoTransform(gdal.InvGeoTransform(change.GetGeoTransform()), *TRANSFORM[::3]))
        assert (change.ReadAsArray() != 255).sum() == 200
        assert np.array_equal(np.argwhere(change.ReadAsArray() == 1) - (row, col), np.argwhere(true_dates()[:16, :16]))
        assert result.report["images"]["before"]["bands"] == [2, 3]


def test_a_netcdf_cube_is_dated_by_its_time_axis(tmp_path):
    cube = gdal.Open(write_raster(tmp_path / "cube.tif", [picture(index)[2] for index in range(36)]), gdal.GA_Update)
    hours = ",".join(str(24 * (day - date(2019, 1, 1)).days + 10) for day in DAYS)
    axis = {"NETCDF_DIM_EXTRA": "{time}", "NETCDF_DIM_time_DEF": "{36,6}", "NETCDF_DIM_time_VALUES": f"{{{hours}}}"}
    cube.SetMetadata({**axis, "time#units": "hours since 2019-1-1 00:00:00"})
    gdal.GetDriverByName("netCDF").CreateCopy(str(tmp_path / "cube.nc"), cube)
    result = monitor(tmp_path / "cube.nc", SINCE, out=tmp_path / "run")
    assert np.array_equal(read_raster(result.files["date"]), true_dates())


@pytest.mark.slow
def test_landsat_products_are_read_as_they_were_downloaded(tmp_path):
    for index in (*range(0, 24, 2), *range(25, 33)):
        counts = (picture(index)[[0, 0, 2, 1]] / 1e4 + 0.2) / 2.75e-5
        product = landsat(tmp_path / "images", day=f"{DAYS[index]:%Y%m%d}", cube=counts.astype(np.uint16))
        for file in product.iterdir() if index % 4 == 0 else ():  # some were unpacked into the folder itself
            file.rename(tmp_path / "images" / file.name)
    result = monitor(tmp_path / "images", SINCE, out=tmp_path / "run")
    assert np.array_equal(read_raster(result.files["date"]), true_dates())
    assert len(result.report["series"]["history"]) == 12
