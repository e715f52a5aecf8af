"""Each product's values at row 3, column 6, where deliveries.py stores 2306 + 10 x band."""

import json
import zipfile

import deliveries as build
import numpy as np
import pytest
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Images
from changescope.engine.pairs.pair import open_pair
from changescope.engine.rasters.raster import Raster
from deliveries import CLOUD, FILL, SHADOW
from osgeo import osr
from synthetic import landscape, write_raster

CENTRE = (600195, 5199895)  # of that pixel, on the grid of 30 m
MASKED = {FILL, CLOUD, SHADOW}


def code_of(raster):
    reference = osr.SpatialReference(raster.grid.crs)
    zone = reference.GetUTMZone()  # old versions of GDAL give an ENVI file's CRS no code
    return int(reference.GetAuthorityCode(None) or (32600 if zone > 0 else 32700) + abs(zone))


def band_at(raster, wavelength):
    (band,) = [band for band in raster.bands if band.wavelength == pytest.approx(wavelength, abs=0.01)]
    return band


def value(raster, wavelength):
    numbers = [band_at(raster, wavelength).number]
    return pytest.approx(raster.physical(raster.stored(raster.grid.window, numbers), numbers)[0, 3, 6], rel=1e-5)


def acquired(raster):
    found = raster.acquisition
    return f"{found.sensor}, {found.time:%Y-%m-%d %H:%M:%S}, {found.quantity}"


@pytest.fixture
def hidden(tmp_path_factory):
    """The pixels of an image that a run leaves out."""

    def find(raster):
        grid = raster.grid
        other = landscape(3, grid.height, grid.width)
        path = write_raster(tmp_path_factory.mktemp("other") / "a.tif", other, grid.transform, code_of(raster))
        valid = open_pair(Images(raster.path, path, align=False), Feedback()).survey[0].valid
        return set(map(tuple, np.argwhere(~valid).tolist()))

    return find


def doubled(*places):
    return {(row + down, col + right) for row, col in places for down in (0, 1) for right in (0, 1)}


@pytest.mark.parametrize(("offset", "red"), [(-1000, 0.1336), (0, 0.2336)])
def test_sentinel_2_level_2a(tmp_path, hidden, offset, red):
    raster = Raster(str(build.sentinel2(tmp_path, offset=offset)))
    assert [band.name for band in raster.bands] == ["B2", "B3", "B4", "B8", "B8A", "B11", "SCL"]
    assert value(raster, 665) == red and value(raster, 1614) == red - 0.007  # its pixel of 20 m begins in row 2
    assert raster.grid.place(6.5, 3.5) == (600065, 5199965) and code_of(raster) == 32632
    assert hidden(raster) == doubled(FILL, CLOUD, SHADOW)
    assert acquired(raster) == "Sentinel-2A, 2023-08-21 22:19:41, surface reflectance"


def test_sentinel_2_level_1c_hides_cloud_and_cirrus_but_not_snow(tmp_path, hidden):
    raster = Raster(str(build.sentinel2(tmp_path, level="1C")))
    assert value(raster, 665) == 0.1336 and raster.acquisition.quantity == "top-of-atmosphere reflectance"
    assert hidden(raster) == doubled(FILL, CLOUD, SHADOW)


@pytest.mark.parametrize(
    ("pattern", "centre", "swir", "label"),
    [("S2A_*", 1613.7, 0.1266, "Sentinel-2A 2023-08-21"), ("S2B_*", 1610.4, 0.2266, "Sentinel-2B 2019-12-28")],
)
def test_real_sentinel_2_metadata(real_data, tmp_path, pattern, centre, swir, label):
    metadata = next(real_data.glob(f"files/products/{pattern}/MTD_MSIL2A.xml")).read_bytes()
    raster = Raster(str(build.sentinel2(tmp_path, metadata=metadata)))
    assert value(raster, centre) == swir and raster.acquisition.label == label


@pytest.mark.parametrize(
    ("level", "red", "quantity"),
    [("L2SP", 0.084515, "surface"), ("L1TP", 0.21384, "top-of-atmosphere")],
)
def test_landsat(tmp_path, hidden, level, red, quantity):
    """10346 x 0.0000275 - 0.2, and (10346 x 0.00002 - 0.1) / sin 30°."""
    raster = Raster(str(build.landsat(tmp_path, level)))
    assert value(raster, 655) == red and raster.grid.place(6.5, 3.5) == CENTRE and hidden(raster) == MASKED
    assert acquired(raster) == f"Landsat 8, 2019-12-01 15:13:51, {quantity} reflectance"


def test_real_landsat_metadata_of_level_2_is_not_read_as_level_1(real_data, tmp_path):
    metadata = next(real_data.glob("files/products/LC08*_MTL.txt")).read_bytes()
    raster = Raster(str(build.landsat(tmp_path, metadata=metadata, day="20000101")))
    assert value(raster, 655) == 0.084515 and acquired(raster) == "Landsat 8, 2019-12-01 15:13:51, surface reflectance"


def test_hls_l30_pairs_with_s30_by_wavelength(tmp_path, hidden):
    l30, s30 = Raster(str(build.hls(tmp_path, "L30"))), Raster(str(build.hls(tmp_path, "S30", "2021200")))
    assert value(l30, 865) == 0.2356 and value(s30, 865) == 0.2436 and value(l30, 10895) == 24.06
    assert hidden(l30) == hidden(s30) == MASKED and l30.grid.place(6.5, 3.5) == CENTRE
    assert acquired(l30) == "HLS L30, 2021-05-03 10:15:59, surface reflectance"
    pair = open_pair(Images(l30.path, s30.path), Feedback())
    partners = {one.name: other.name for one, other in zip(pair.before.bands, pair.after.bands)}
    assert partners == {
        "B1": "B1",
        "B2": "B2",
        "B3": "B3",
        "B4": "B4",
        "B5": "B8A",
        "B6": "B11",
        "B7": "B12",
        "B9": "B10",
    }


@pytest.mark.parametrize(("bands", "red"), [(8, 0.2366), (4, 0.2336)])
def test_planetscope(tmp_path, hidden, bands, red):
    raster = Raster(str(build.planetscope(tmp_path, bands)))
    assert value(raster, 665) == red and raster.grid.place(6.5, 3.5) == (600019.5, 5199989.5)
    assert hidden(raster) == MASKED and acquired(raster) == "PlanetScope, 2023-04-05 09:30:12, surface reflectance"


@pytest.mark.parametrize("form", ["TIF", "BIL"])
def test_enmap(tmp_path, hidden, form):
    raster = Raster(str(build.enmap(tmp_path, form=form)))
    assert value(raster, 485) == 0.2416 and band_at(raster, 485).width == 8  # band 11
    assert band_at(raster, 907.5).bad and not band_at(raster, 901).bad and not band_at(raster, 912).bad
    assert raster.grid.place(6.5, 3.5) == CENTRE and hidden(raster) == MASKED
    assert acquired(raster) == "EnMAP, 2022-06-12 10:57:35, surface reflectance"


@pytest.mark.slow
def test_real_enmap_metadata(real_data, tmp_path):
    with zipfile.ZipFile(real_data / "files/products/enmap_L2A_gtif_qualification.zip") as archive:
        metadata = archive.read(next(name for name in archive.namelist() if name.endswith("METADATA.XML")))
    raster = Raster(str(build.enmap(tmp_path, metadata=metadata, bands=218)))
    assert value(raster, 423.03) == 0.2316 and raster.bands[0].width == 6.93
    assert [band.number for band in raster.bands if band.bad] == [80, 82, 84, 86, 87, 89, 91, 93, 95, 96]
    assert acquired(raster) == "EnMAP, 2017-06-26 10:20:20, surface reflectance"


def test_prisma(tmp_path, hidden):
    """The VNIR's 977 nm is the file's band 4, and the SWIR's 2496 nm its band 1."""
    raster = Raster(str(build.prisma(tmp_path)))
    wavelengths = [band.wavelength for band in raster.bands if band.wavelength]
    assert len(wavelengths) == 233 and wavelengths == sorted(wavelengths)
    assert value(raster, 977) == 2346 * 0.8 / 65535 and value(raster, 2496) == 0.01 + 2316 * 0.6 / 65535
    assert raster.grid.place(6.5, 3.5) == CENTRE and code_of(raster) == 32632 and hidden(raster) == {FILL, (3, 7)}
    assert acquired(raster) == "PRISMA, 2024-04-02 10:28:37, surface reflectance"


@pytest.mark.slow
def test_prisma_level_1_is_gridded_and_lends_its_cloud_mask_to_level_2d(tmp_path, hidden):
    swath = Raster(str(build.prisma_level_1(tmp_path)))
    # The grid's lines are multiples of 30 m, which moves the rows by 10 m.
    assert swath.grid.place(6.5, 3.5) == (600195, 5199885) and value(swath, 977) == 23.16
    assert hidden(swath) == {FILL, CLOUD} and swath.acquisition.quantity == "radiance"
    assert hidden(Raster(str(build.prisma(tmp_path)))) == {FILL, CLOUD, (3, 7)}


def test_real_prisma_band_list(real_data, tmp_path):
    bands = json.loads(next(real_data.glob("files/products/PRS*.json")).read_text())["expectedContent"]["bands"]
    tables = [
        [(float(b["spectralWavelength"]), float(b["spectralBandwidth"])) for b in bands if f"{name}_Rrs" in b["name"]]
        for name in ("Vnir", "Swir")
    ]
    raster = Raster(str(build.prisma(tmp_path, tables=[[band for band in table if band[0]] for table in tables])))
    assert sum(bool(band.wavelength) for band in raster.bands) == 63 + 171
    assert value(raster, 406.9934) == 2966 * 0.8 / 65535 and raster.bands[0].width == pytest.approx(11.3522)


@pytest.mark.parametrize(("later_mask", "dilated"), [(False, {(2, 5)}), (True, set())])
def test_emit(tmp_path, hidden, later_mask, dilated):
    raster = Raster(str(build.emit(tmp_path, later_mask)))
    assert value(raster, 455) == 0.2416 and band_at(raster, 455).width == 8.5 and band_at(raster, 1380).bad
    assert raster.grid.place(6.5, 3.5) == pytest.approx((10.00325, 46.99825)) and code_of(raster) == 4326
    assert hidden(raster) == MASKED | dilated and acquired(raster) == "EMIT, 2022-08-15 04:28:38, surface reflectance"


def test_desis(tmp_path, hidden):
    raster = Raster(str(build.desis(tmp_path)))
    assert value(raster, 656) == 0.3316 and band_at(raster, 656).width == 3.5  # band 101
    assert raster.grid.place(6.5, 3.5) == CENTRE and hidden(raster) == MASKED | {(7, 11)}
    assert acquired(raster) == "DESIS, 2020-08-04 23:47:01, surface reflectance"


@pytest.mark.slow
def test_hyperion(tmp_path, hidden):
    raster = Raster(str(build.hyperion(tmp_path)))
    assert value(raster, 650.67) == 2606 / 40 and value(raster, 1648.9) == 3806 / 80  # bands 30 and 150
    assert all(raster.bands[number - 1].bad for number in (7, 58, 76, 125, 225)) and not raster.bands[76].bad
    assert raster.grid.place(6.5, 3.5) == CENTRE and hidden(raster) == {FILL}
    assert acquired(raster) == "Hyperion, 2005-04-15 18:01:12, radiance"


@pytest.mark.slow
def test_hyperion_has_the_wavelengths_of_the_real_table(real_data, tmp_path):
    lines = (real_data / "files/products/Hyperion_Spectral_Coverage.tab").read_text().splitlines()[2:]
    table = {name: (float(centre), float(width)) for name, centre, width, *_ in map(str.split, filter(None, lines))}
    bands = Raster(str(build.hyperion(tmp_path))).bands
    assert len(bands) == 242 and np.allclose(
        [(b.wavelength, b.width) for b in bands], [table[b.name] for b in bands], 0, 0.0051
    )


def test_aviris_ng_on_its_rotated_grid(tmp_path, hidden):
    """The pixel's centre lies 32.5 m along the rows and 17.5 m down, turned anticlockwise by 30 degrees."""
    raster = Raster(str(build.aviris(tmp_path)))
    assert value(raster, 427) == 0.2416 and band_at(raster, 1382).bad and hidden(raster) == {FILL}
    assert raster.grid.place(6.5, 3.5) == pytest.approx((600036.896, 5200001.095), abs=0.001)
    assert acquired(raster) == "AVIRIS-NG, 2017-03-23 20:22:44, surface reflectance"


def test_aviris_classic_is_divided_by_its_gains(tmp_path, hidden):
    raster = Raster(str(build.aviris(tmp_path, classic=True)))
    assert value(raster, 461) == 2416 / 300 and value(raster, 2266) == 4316 / 1200 and hidden(raster) == {FILL}
    assert acquired(raster) == "AVIRIS Classic, 2013-06-12 00:00:00, radiance"


@pytest.mark.slow
@pytest.mark.parametrize(("south", "code"), [(False, 32632), (True, 32732)])
def test_tanager(tmp_path, hidden, south, code):
    raster = Raster(str(build.tanager(tmp_path, south)))
    assert value(raster, 426) == 0.2416 and band_at(raster, 2481).bad and not band_at(raster, 2476).bad
    assert raster.grid.place(6.5, 3.5) == CENTRE and code_of(raster) == code and hidden(raster) == MASKED
    assert acquired(raster) == "Tanager, 2025-02-23 16:55:46, surface reflectance"
