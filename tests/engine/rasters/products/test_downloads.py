"""A product opens from whatever the user has of it, and what is missing or damaged is named."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import deliveries as build
import numpy as np
import pytest
from changescope.engine import apply, detect
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.live import ViewableJob
from changescope.engine.live import viewable
from changescope.engine.rasters.acquisition import Acquisition, cautions, parse_time
from changescope.engine.rasters.products.cache import cache_folder
from changescope.engine.rasters.products.names import products_in
from changescope.engine.rasters.raster import Raster
from synthetic import read_raster
from texts import ROOT

FORMATS = ROOT / "tests" / "formats"


def content(path):
    raster = Raster(str(path))
    return raster.acquisition, raster.grid, raster.bands, raster.dataset.ReadAsArray().tobytes()


@pytest.mark.parametrize(
    ("product", "form", "files"),
    [
        (build.sentinel2, "zip", ["MTD_*.xml"]),
        (build.landsat, "tar", ["*_MTL.txt"]),
        (build.hls, "zip", []),
        (build.planetscope, "zip", ["*/*_metadata.json", "*/*_SR_*.tif"]),
        (build.enmap, "gztar", ["*METADATA.XML", "*SPECTRAL_IMAGE.TIF"]),
        (build.desis, "zip", ["*METADATA.xml"]),
        pytest.param(build.hyperion, "zip", ["*_MTL_L1T.TXT"], marks=pytest.mark.slow),
        (build.aviris, "gztar", ["*.hdr", "*_img"]),
        pytest.param(build.emit, "zip", ["*_RFL_*"], marks=pytest.mark.slow),
        (build.prisma, "zip", ["*.he5"]),
        pytest.param(build.tanager, "zip", ["*.h5"], marks=pytest.mark.slow),
    ],
)
def test_the_folder_the_archive_and_the_metadata_give_one_image(tmp_path, product, form, files):
    made = product(tmp_path / "Téléchargements (2)")
    folder = made if made.is_dir() else made.parent
    wanted = content(folder)
    assert wanted[0].time
    for path in (build.packed(folder, form, "renamed"), *(next(folder.glob(pattern)) for pattern in files)):
        assert content(path) == wanted, path


def test_enmap_opens_from_the_zip_inside_its_order(tmp_path):
    folder = build.enmap(tmp_path)
    order = build.packed(build.packed(folder).parent, "gztar", "dims_op_oc_oc-en_701158950_1")
    assert content(order) == content(folder)


def test_a_renamed_hdf_file_is_known_by_its_content(tmp_path):
    assert Raster(str(build.prisma(tmp_path).rename(tmp_path / "april.he5"))).acquisition.label == "PRISMA 2024-04-02"


def test_of_two_products_in_one_folder_the_metadata_chooses_one(tmp_path):
    both = build.made(tmp_path / "both")
    for day in ("20191201", "20210309"):
        shutil.copytree(build.landsat(tmp_path, day=day), both, dirs_exist_ok=True)
    with pytest.raises(InputError, match=r"holds several products \(.*20191201.*20210309"):
        Raster(str(both))
    assert Raster(str(next(both.glob("*20210309*MTL.txt")))).acquisition.label == "Landsat 8 2021-03-09"
    build.prisma(both)
    labels = [Raster(name).acquisition.label for name in products_in(both)]
    assert labels == ["Landsat 8 2019-12-01", "Landsat 8 2021-03-09", "PRISMA 2024-04-02"]


@pytest.mark.parametrize(
    ("product", "pattern", "kept", "message"),
    [
        (build.enmap, "*SPECTRAL_IMAGE.TIF", None, "lacks its file .*SPECTRAL_IMAGE"),
        (build.enmap, "*METADATA.XML", None, "lacks its file .*METADATA"),
        (build.enmap, "*METADATA.XML", 500, "metadata .* is damaged"),
        (build.sentinel2, "**/*.jp2", None, "lacks its file .*B04"),
        (build.aviris, "*_img", 30_000, "damaged"),
        (build.prisma, "*.he5", 9000, "damaged"),
        (build.emit, "*_RFL_*", None, "lacks its file .*RFL"),
    ],
)
def test_a_missing_or_truncated_file_is_refused_in_one_line(tmp_path, product, pattern, kept, message):
    made = product(tmp_path / "a")
    folder = made if made.is_dir() else made.parent
    for file in list(folder.glob(pattern)):
        file.write_bytes(file.read_bytes()[:kept]) if kept else file.unlink()
    with pytest.raises(InputError, match=message) as refusal:
        Raster(str(folder))
    assert "\n" not in str(refusal.value) and not list(cache_folder().glob("*.part"))


@pytest.mark.parametrize("form", ["zip", "tar", "gztar"])
def test_an_archive_whose_download_broke_off_is_refused(tmp_path, form):
    archive = build.packed(build.landsat(tmp_path), form)
    archive.write_bytes(archive.read_bytes()[: archive.stat().st_size * 2 // 5])
    with pytest.raises(InputError, match="damaged"):
        content(archive)


def test_a_cube_with_other_bands_than_its_metadata_lists_is_refused(tmp_path):
    with pytest.raises(InputError, match="has 200 bands, but its metadata lists 235"):
        Raster(str(build.enmap(tmp_path, bands=200)))


def test_a_product_that_is_downloaded_again_is_not_read_from_the_cache(tmp_path):
    assert Raster(str(build.prisma(tmp_path))).grid.place(0, 0) == (600000, 5200000)
    path = build.prisma(tmp_path, corner=(700015, 5199985))
    os.utime(path, (0, 0))
    assert Raster(str(path)).grid.place(0, 0) == (700000, 5200000)


def test_the_layer_of_a_product_outlives_the_cache(tmp_path):
    product = build.prisma(tmp_path / "a")
    wanted = content(product)
    shown = viewable.run(ViewableJob(str(product), str(tmp_path / "R&D" / "bands")), Feedback())
    shutil.rmtree(cache_folder())
    kept = content(shown["path"])
    assert kept[:2] == wanted[:2] and kept[3] == wanted[3] and kept[2][0].scale == pytest.approx(0.8 / 65535)
    assert shown["label"] == "PRISMA 2024-04-02"
    assert [wanted[2][channel["band"] - 1].wavelength for channel in shown["channels"]] == [653, 554, 482]


@pytest.mark.parametrize(
    ("before", "after", "warned"),
    [
        ("20240101", "20230101", True),
        ("20230101", "20240101", False),
        ("20240101T1500", "", False),
        ("20240101T150000", "20240101T090000", True),
        ("20240101T150000", "20240101", False),
    ],
)
def test_a_later_before_image_is_warned_of(before, after, warned):
    assert bool(cautions(Acquisition(time=parse_time(before)), Acquisition(time=parse_time(after)))) == warned


def test_radiance_beside_reflectance_is_warned_of(tmp_path):
    dates = build.landsat(tmp_path, "L1TP"), build.landsat(tmp_path, day="20210309")
    (warning,) = cautions(*(Raster(str(date)).acquisition for date in dates))
    assert "holds top-of-atmosphere reflectance, but the after image surface reflectance" in warning


@pytest.mark.slow
@pytest.mark.parametrize("sensor", ["landsat", "sentinel2"])
def test_a_model_that_version_0_1_0_trained_on_band_files_gives_its_map(tmp_path, sensor):
    """That version made the kept model and its map from these files, of which it read the digital numbers."""
    before, after, _ = build.band_file_pair(tmp_path, sensor)
    kept = read_raster(FORMATS / f"band-files-1-{sensor}.tif")
    layers = [
        viewable.run(ViewableJob(str(d), str(tmp_path / d.stem / "a")), Feedback())["path"] for d in (before, after)
    ]
    for index, dates in enumerate(((before, after), layers)):
        result = apply(FORMATS / f"band-files-1-{sensor}.changescope", *dates, out=tmp_path / f"run {index}")
        np.testing.assert_allclose(read_raster(result.files["probability"]), kept, atol=1e-4)
        assert not result.report["warnings"]


@pytest.mark.slow
def test_a_new_model_is_applied_to_the_reflectance_that_it_was_trained_on(tmp_path):
    before, after, labels = build.band_file_pair(tmp_path, "sentinel2")
    trained = detect(before, after, labels, out=tmp_path / "run")
    applied = apply(trained.files["model"], before, after, out=tmp_path / "again")
    np.testing.assert_allclose(*(read_raster(run.files["probability"]) for run in (applied, trained)), atol=1e-4)


@pytest.mark.slow
def test_the_command_line_takes_archives_and_loads_only_the_reader_that_it_needs(tmp_path):
    before, after, _ = build.band_file_pair(tmp_path, "landsat")
    script = "import atexit, sys; atexit.register(lambda: print(*sys.modules))\n"
    script += "from changescope.engine.cli.main import main; sys.exit(main())"
    names = [str(path.relative_to(tmp_path)) for path in (after, before)]
    command = [sys.executable, "-c", script, "detect", *names, "--model", "cva", "--out", "run"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "(2021-03-09) is later than the after image (2019-12-01)" in " ".join((done.stdout + done.stderr).split())
    assert (
        "products.landsat" in done.stdout and "products.hdf" not in done.stdout and "products.enmap" not in done.stdout
    )
    assert Path(tmp_path, "run", "change.tif").is_file()
