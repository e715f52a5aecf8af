"""However a real pair and its samples are stored, the map is about that of the clean pair."""

import shutil

import numpy as np
import pytest
from changescope.engine.commands import detect
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import DetectJob
from changescope.engine.jobs.inputs import Images, Samples
from changescope.engine.rasters.files import open_raster
from osgeo import gdal
from scipy import ndimage
from scipy.io import savemat
from synthetic import read_raster, write_raster

PLACE = {"transform": (203325, 30, 0, 3604935, 0, -30), "epsg": 32651}
WAVELENGTHS = [482.5, 565, 660, 825, 1650, 2220]


class Taizhou:
    def __init__(self, scene):
        self.before, self.after = (read_raster(scene / f"{date}.tif") for date in ("before", "after"))
        self.paths = [str(scene / "before.tif"), str(scene / "after.tif")]
        self.samples = str(scene / "samples_1.geojson")
        self.truth = read_raster(scene / "reference.tif")
        drawn = gdal.Translate("", str(scene / "reference.tif"), format="MEM")
        drawn.GetRasterBand(1).Fill(255)
        for value, name in enumerate(("unchanged", "changed")):
            gdal.Rasterize(drawn, self.samples, burnValues=[value], where=f"class = '{name}'")
        self.labels = drawn.ReadAsArray()
        near = ndimage.binary_dilation(self.labels < 255, np.ones((3, 3)), iterations=4)
        self.scored = (self.truth < 255) & ~near

    def kappa(self, folder, before=None, after=None, samples=None, **options):
        """Away from the samples. No data counts as unchanged."""
        images = Images(str(before or self.paths[0]), str(after or self.paths[1]), **options)
        result = detect.run(
            DetectJob(images, str(folder / "run"), (Samples(str(samples or self.samples)),)), Feedback()
        )
        change = read_raster(result["files"]["change"])
        margin = (len(change) - len(self.truth)) // 2
        mapped = change[margin : margin + 400, margin : margin + 400][self.scored] == 1
        truth = self.truth[self.scored] == 1
        chance = mapped.mean() * truth.mean() + (1 - mapped.mean()) * (1 - truth.mean())
        return ((mapped == truth).mean() - chance) / (1 - chance)

    def both(self, folder, ending, change=lambda date: date, **creation):
        dates = {"before": self.before, "after": self.after}
        return {k: write_raster(folder / f"{k}{ending}", change(v), **{**PLACE, **creation}) for k, v in dates.items()}


def envi(interleave):
    def store(scene, folder):
        paths = scene.both(folder, ".img", format="ENVI", creationOptions=[f"INTERLEAVE={interleave}"])
        return {**paths, "after": folder / "after.hdr"}

    return store


def vrt_and_cog(scene, folder):
    gdal.Translate(str(folder / "before.vrt"), scene.both(folder, ".tif", format="COG")["before"])
    return {"before": folder / "before.vrt", "after": folder / "after.tif"}


def jpeg_2000(scene, folder):
    return scene.both(folder, ".jp2", format="JP2OpenJPEG", creationOptions=["REVERSIBLE=YES", "QUALITY=100"])


def netcdf(scene, folder):
    return scene.both(folder, ".nc", format="netCDF")


def hdf(scene, folder):
    options = ["FORMAT=NC4", "WRITE_BOTTOMUP=NO"]
    paths = scene.both(folder, ".h5", format="netCDF", transform=None, creationOptions=options)
    assert np.array_equal(open_raster(f'HDF5:"{paths["after"]}"://Band2').ReadAsArray(), scene.after[1])
    return {"after": paths["after"]}


def folders_of_png_with_world_files(scene, folder):
    for name, date in (("before", scene.before), ("after", scene.after)):
        (folder / name).mkdir()
        for number, plane in zip((1, 2, 3, 4, 5, 7), date):
            creation = {"format": "PNG", "creationOptions": ["WORLDFILE=YES"]}
            write_raster(folder / name / f"tm_B{number}.png", plane, **PLACE, **creation)
            (folder / name / f"tm_B{number}.png.aux.xml").unlink()
    return {"before": folder / "before", "after": folder / "after"}


def matlab_with_a_label_array(scene, folder):
    path = folder / "scene.mat"
    savemat(path, {"T1": scene.before.transpose(1, 2, 0), "T2": scene.after.transpose(1, 2, 0), "L": scene.labels})
    return {"before": f"{path}:T1", "after": f"{path}:T2", "samples": f"{path}:L"}


def scaled_with_gaps_and_useless_bands(scene, folder):
    def spoil(date):
        noise = np.random.default_rng(int(date.sum())).normal(size=(400, 400))
        cube = np.array([*(date[:3] / 255), noise, noise * 0, noise * np.nan, *(date[3:] / 255)], np.float32)
        cube[0, ::97, ::89], cube[1, ::83, ::79] = np.inf, np.nan
        return cube

    return scene.both(folder, ".tif", spoil)


def black_border(scene, folder):
    wider = (203325 - 900, 30, 0, 3604935 + 900, 0, -30)
    return scene.both(folder, ".tif", lambda date: np.pad(date, ((0, 0), (30, 30), (30, 30))), transform=wider)


def brighter(scene, folder):
    gains = np.array([30, 41, 25, 37, 52, 33], np.uint16)[:, None, None]
    return {"after": write_raster(folder / "a.tif", scene.after * gains + 1000, **PLACE)}


def another_sensor(scene, folder):
    after = [*scene.after[::-1], scene.after[0] // 2]
    return {
        "before": write_raster(folder / "b.tif", scene.before, **PLACE, wavelengths=WAVELENGTHS),
        "after": write_raster(folder / "a.tif", after, **PLACE, wavelengths=[2201, 1609, 865, 655, 561, 482, 443]),
    }


def clouds_with_fmask(scene, folder):
    cloud = ndimage.binary_opening((scene.truth == 255) & (scene.labels == 255), np.ones((25, 25)))
    stack = [*np.where(cloud, 255, scene.after), 4 * cloud.astype(np.uint8)]
    return {"after": write_raster(folder / "a.tif", np.array(stack, np.uint8), **PLACE)}


def zipped_shapefile_in_degrees(scene, folder):
    gdal.VectorTranslate(str(folder / "shapes"), scene.samples, format="ESRI Shapefile", dstSRS="EPSG:4326")
    return {"samples": shutil.make_archive(str(folder / "samples"), "zip", folder / "shapes")}


def warped(**options):
    def store(scene, folder):
        gdal.Warp(str(folder / "a.tif"), scene.paths[1], resampleAlg="cubic", **options)
        return {"after": folder / "a.tif"}

    return store


def turned(scene, folder):
    target = write_raster(
        folder / "a.tif", np.zeros((6, 560, 560), np.uint8), (198000, 26, 15, 3602000, 15, -26), 32651
    )
    gdal.Warp(gdal.Open(target, gdal.GA_Update), scene.paths[1], resampleAlg="cubic")
    return {"after": target}


def shifted(scene, folder):
    after = ndimage.shift(scene.after.astype(np.float32), (0, 2.5, 2.5), mode="nearest")
    return {"after": write_raster(folder / "a.tif", after, **PLACE)}


EXACT = {f"envi_{interleave}": envi(interleave) for interleave in ("BSQ", "BIL", "BIP")} | {
    store.__name__: store
    for store in (
        *(vrt_and_cog, jpeg_2000, netcdf, hdf, folders_of_png_with_world_files, matlab_with_a_label_array),
        *(scaled_with_gaps_and_useless_bands, black_border, brighter, another_sensor, clouds_with_fmask),
    )
}
RESAMPLED = {
    "degrees": warped(dstSRS="EPSG:4326"),
    "next_zone": warped(dstSRS="EPSG:32650", dstAlpha=True),
    "finer": warped(xRes=10, yRes=10),
    "coarser": warped(xRes=45, yRes=45),
    "turned": turned,
    "shifted": shifted,
    # These polygons have diagonal edges through pixel centres, where the rounding of a reprojection decides the label.
    "zipped_shapefile_in_degrees": zipped_shapefile_in_degrees,
}


@pytest.fixture(scope="module")
def taizhou(real_data, tmp_path_factory):
    scene = Taizhou(real_data / "scenes" / "taizhou")
    return scene, scene.kappa(tmp_path_factory.mktemp("clean"))


@pytest.mark.slow
@pytest.mark.parametrize("form", [*EXACT, *RESAMPLED])
def test_each_form_maps_as_well_as_the_clean_pair(taizhou, tmp_path, form):
    scene, clean = taizhou
    kappa = scene.kappa(tmp_path, **{**EXACT, **RESAMPLED}[form](scene, tmp_path))
    print(f"{form}: kappa {kappa:.3f}, clean {clean:.3f}")
    assert clean > 0.85 and kappa == pytest.approx(clean, abs=0.02 if form in EXACT else 0.05)


def run(folder, before, after, *samples):
    result = detect.run(DetectJob(Images(str(before), str(after)), str(folder), samples), Feedback())
    return read_raster(result["files"]["change"])


@pytest.mark.slow
def test_the_landsat_stacks_map_as_they_are_with_cloud_as_no_data(real_data, tmp_path):
    folder = shutil.copytree(real_data / "files" / "landsat_pair", tmp_path / "in")
    before, after = sorted(folder.glob("*.gtif"))
    # The polygons show land cover, so this says only that such a mapping is taken.
    samples = Samples(str(folder / "training_data.shp"), changed=("barren", "urban"), unchanged=("forest", "water"))
    change = run(tmp_path / "run", before, after, samples)
    assert np.array_equal(change == 255, read_raster(after)[7] > 0) and {0, 1} < set(change.ravel())


@pytest.mark.slow
def test_the_envi_pair_maps_as_it_is(real_data, taizhou, tmp_path):
    folder, (scene, clean) = real_data / "files" / "envi_pair", taizhou
    assert scene.kappa(tmp_path, folder / "2000TM", folder / "2003TM.HDR") == pytest.approx(clean, abs=0.02)


@pytest.mark.slow
def test_the_sentinel_folders_map_as_they_are(real_data, tmp_path):
    folder = real_data / "files" / "sentinel2_bands"
    labels = Samples(str(folder / "bercy-cm.tif"), changed=("2",))
    change = run(tmp_path, folder / "imgs_1", folder / "imgs_2", labels)
    truth = read_raster(folder / "bercy-cm.tif") == 2
    assert change.max() == 1 and change[truth].mean() > 10 * change[~truth].mean()
