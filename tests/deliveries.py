"""Small products, laid out as their providers describe them.

Unless a cube is given, the stored value is 2000 + 10 x band + 100 x row + column, with the band counted from 1 in the
order of the file. Each product has fill at FILL, and cloud at CLOUD and shadow at SHADOW if it has such masks.
"""

import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, gdal_array, osr
from synthetic import read_raster, tiny_pair, wkt, write_raster

SHAPE = (8, 12)
FILL, CLOUD, SHADOW = (0, 0), (2, 4), (6, 2)
UTM = (600000.0, 30.0, 0.0, 5200000.0, 0.0, -30.0)
EPSG = 32632

# Centres and widths in nanometres. As in the real sensors, the two detectors overlap.
ENMAP_VNIR = [(420 + 6.5 * index, 8.0) for index in range(88)]
ENMAP_SWIR = [(902.0 + 10 * index, 11.0) for index in range(155) if not 1380 < 902 + 10 * index < 1460]
PRISMA_VNIR = [(977.0 - 9 * index, 12.0) for index in range(63)]
PRISMA_SWIR = [(2496.0 - 9.2 * index, 12.0) for index in range(170)]


def counts(bands, kind, fill, first=1, shape=SHAPE):
    band, row, col = np.indices((bands, *shape))
    cube = (2000 + 10 * (band + first) + 100 * row + col).astype(kind)
    cube[:, FILL[0], FILL[1]] = fill
    return cube


def flags(usual, marked, kind=np.uint8, shape=SHAPE):
    plane = np.full(shape, usual, kind)
    for place, value in marked.items():
        plane[place] = value
    return plane


def made(folder):
    Path(folder).mkdir(parents=True, exist_ok=True)
    return Path(folder)


def packed(folder, form="zip", name=None):
    """An archive that holds the folder, in a folder of its own."""
    target = made(folder.parent / f"as {form}") / (name or folder.name)
    return Path(shutil.make_archive(str(target), form, folder.parent, folder.name))


def write(path, array, transform=UTM, **more):
    return write_raster(path, array, transform, EPSG, **more)


def sentinel2(parent, time="2023-08-21T22:19:41", offset=-1000, level="2A", metadata=None, cube=None):
    """Level 2A has B02, B03, B04 and B08 at 10 m, and B8A, B11 and SCL at 20 m. Level 1C has MSK_CLASSI for SCL."""
    stamp = time.replace("-", "").replace(":", "")
    folder = made(parent / f"S2A_MSIL{level}_{stamp}_N0509_R029_T32TPT_{stamp}.SAFE")
    granule = folder / "GRANULE" / f"L{level}_T32TPT_A042640_{stamp}"
    lossless = {"format": "JP2OpenJPEG", "creationOptions": ["REVERSIBLE=YES", "QUALITY=100"]}

    def band(code, plane, metres):
        inside, ending = (f"R{metres}m", f"_{metres}m") if level == "2A" else ("", "")
        file = made(granule / "IMG_DATA" / inside) / f"T32TPT_{stamp}_{code}{ending}.jp2"
        write(file, plane, (UTM[0], metres, 0, UTM[3], 0, -metres), **lossless)

    cube = counts(6, np.uint16, 0) if cube is None else cube
    for code, plane in zip(("B02", "B03", "B04", "B08", "B8A", "B11"), cube):
        band(code, *((plane[::2, ::2], 20) if code in ("B8A", "B11") else (plane, 10)))
    half = cube[0, ::2, ::2].shape
    if level == "2A":
        band("SCL", flags(4, {(1, 2): 9, (3, 1): 3}, shape=half), 20)
        band("AOT", cube[0] // 30, 10)
        kind = "BOA"
    else:
        mask = np.stack(
            [flags(0, {(1, 2): 1}, shape=half), flags(0, {(3, 1): 1}, shape=half), flags(1, {}, shape=half)]
        )
        write(made(granule / "QI_DATA") / "MSK_CLASSI_B00.jp2", mask, (UTM[0], 20, 0, UTM[3], 0, -20), **lossless)
        kind = "RADIO"
    write_raster(folder / f"{folder.stem}-ql.jpg", np.full((3, 16, 16), 90, np.uint8), None, format="JPEG")
    divisor = "BOA_QUANTIFICATION_VALUE" if level == "2A" else "QUANTIFICATION_VALUE"
    added = "".join(f'<{kind}_ADD_OFFSET band_id="{i}">{offset}</{kind}_ADD_OFFSET>' for i in range(13) if offset)
    (folder / f"MTD_MSIL{level}.xml").write_bytes(
        metadata
        or f'<n1:Product xmlns:n1="urn:psd"><n1:General_Info><PRODUCT_START_TIME>{time}.024Z</PRODUCT_START_TIME>'
        f"<SPACECRAFT_NAME>Sentinel-2A</SPACECRAFT_NAME><{divisor}>10000</{divisor}>{added}"
        "</n1:General_Info></n1:Product>".encode()
    )
    return folder


def landsat(parent, level="L2SP", metadata=None, day="20191201", cube=None):
    """Bands 2 to 5, with 8000 more than the usual values."""
    name = f"LC08_{level}_008059_{day}_20200825_02_T1"
    folder = made(parent / name)
    if cube is None:
        cube = counts(4, np.uint16, 0, first=2)
        cube[cube > 0] += 8000
    for number, plane in enumerate(cube, 2):
        write(folder / f"{name}_{'SR_' * (level == 'L2SP')}B{number}.TIF", plane)
    write(
        folder / f"{name}_QA_PIXEL.TIF", flags(21824, {FILL: 1, CLOUD: 22280, SHADOW: 23888}, np.uint16, cube[0].shape)
    )
    for other in ("QA_RADSAT", "SR_QA_AEROSOL", "ST_QA", "ST_CDIST"):
        write(folder / f"{name}_{other}.TIF", cube[0] % 97)
    lines = [f'PROCESSING_LEVEL = "{level}"', f"DATE_ACQUIRED = {day[:4]}-{day[4:6]}-{day[6:]}", "SUN_ELEVATION = 30.0"]
    lines += ['SCENE_CENTER_TIME = "15:13:51.8610990Z"']
    lines += [f"REFLECTANCE_MULT_BAND_{n} = 2.0000E-05\nREFLECTANCE_ADD_BAND_{n} = -0.1" for n in range(2, 6)]
    (folder / f"{name}_MTL.txt").write_bytes(metadata or "\n".join(lines).encode())
    return folder


def hls(parent, kind="L30", day="2021123"):
    """The value of a band's pixel counts the band by its own number, with 13 for B8A."""
    folder = made(parent / f"{kind} {day}")
    codes = {"L30": [1, 2, 3, 4, 5, 6, 7, 9, 10], "S30": [1, 2, 3, 4, 5, 6, 7, 8, 13, 9, 10, 11, 12]}[kind]
    name = f"HLS.{kind}.T32TPT.{day}T101559.v2.0"
    for code in codes:
        write(folder / f"{name}.B{'8A' if code == 13 else f'{code:02}'}.tif", counts(1, np.int16, -9999, code))
    write(folder / f"{name}.Fmask.tif", flags(0, {FILL: 255, CLOUD: 2, SHADOW: 8}), nodata=255)
    write(folder / f"{name}.SZA.tif", counts(1, np.uint16, 40000))
    return folder


def planetscope(parent, bands=8):
    """An order as Planet zips it."""
    name, folder = "20230405_093012_45_2482", made(parent / "order" / "PSScene")
    grid = (UTM[0], 3, 0, UTM[3], 0, -3)
    write(folder / f"{name}_3B_AnalyticMS_SR{'_8b' * (bands == 8)}_clip.tif", counts(bands, np.uint16, 0), grid)
    udm = np.zeros((8, *SHAPE), np.uint8)
    udm[0], udm[6] = flags(1, {FILL: 0, CLOUD: 0, SHADOW: 0}), 95
    udm[5][CLOUD] = udm[2][SHADOW] = udm[7][FILL] = udm[3][5, 5] = 1
    write(folder / f"{name}_3B_udm2_clip.tif", udm, grid)
    described = '{"properties": {"acquired": "2023-04-05T09:30:12.45Z", "instrument": "PSB.SD"}}'
    (folder / f"{name}_metadata.json").write_text(described)
    (folder.parent / "manifest.json").write_text("{}")
    return folder.parent


def enmap(parent, cube=None, metadata=None, bands=None, form="TIF"):
    """The bands of both detectors are in the order of their wavelengths. Band 130 is empty."""
    table = sorted(ENMAP_VNIR + ENMAP_SWIR)
    name = "ENMAP01-____L2A-DT0000001049_20220612T105735Z_028_V010303_20230922T131734Z"
    folder = made(parent / name)
    cube = counts(bands or len(table), np.int16, -32768) if cube is None else cube
    cube[129] = -32768
    driver = {"format": "ENVI", "creationOptions": [f"INTERLEAVE={form}"]} if form != "TIF" else {}
    write(folder / f"{name}-SPECTRAL_IMAGE.{form}", cube, **driver)
    for word, marked in (("CLOUD", {CLOUD: 1}), ("CLOUDSHADOW", {SHADOW: 1}), ("CIRRUS", {}), ("SNOW", {(5, 5): 1})):
        write(folder / f"{name}-QL_QUALITY_{word}.TIF", flags(0, marked, shape=cube[0].shape))
    write(folder / f"{name}-QL_VNIR.TIF", np.ones((3, *cube[0].shape), np.uint8))
    described = "".join(
        f'<bandID number="{n}"><wavelengthCenterOfBand>{centre}</wavelengthCenterOfBand><FWHMOfBand>{width}'
        "</FWHMOfBand><GainOfBand>0.0001</GainOfBand><OffsetOfBand>0</OffsetOfBand></bandID>"
        for n, (centre, width) in enumerate(table, 1)
    )
    detectors = "".join(
        f"<{word}ProductQuality><expectedChannelsList>{','.join(str(table.index(band) + 1) for band in own)}"
        f"</expectedChannelsList></{word}ProductQuality>"
        for word, own in (("vnir", ENMAP_VNIR), ("swir", ENMAP_SWIR))
    )
    (folder / f"{name}-METADATA.XML").write_bytes(
        metadata
        or "<level_X><base><temporalCoverage><startTime>2022-06-12T10:57:35.160668Z</startTime></temporalCoverage>"
        f"</base><specific>{detectors}<bandCharacterisation>{described}</bandCharacterisation></specific>"
        "</level_X>".encode()
    )
    return folder


def desis(parent):
    name = "DESIS-HSI-L2A-DT0483531728_002-20200804T234520-V0210"
    folder = made(parent / name)
    write(folder / f"{name}-SPECTRAL_IMAGE.tif", counts(235, np.int16, -32768))
    quality = np.zeros((10, *SHAPE), np.uint8)
    quality[1], quality[8], quality[9] = 1, 40, 70
    quality[0][SHADOW] = quality[5][CLOUD] = quality[6][7, 11] = 1
    write(folder / f"{name}-QL_QUALITY-2.tif", quality)
    described = "".join(
        f"<band><bandNumber>{index + 1}</bandNumber><wavelengthCenterOfBand>{401 + 2.55 * index:.2f}"
        "</wavelengthCenterOfBand><wavelengthWidthOfBand>3.5</wavelengthWidthOfBand><gainOfBand>0.0001</gainOfBand>"
        "<offsetOfBand>0</offsetOfBand></band>"
        for index in range(235)
    )
    (folder / f"{name}-METADATA.xml").write_text(
        "<hsi_doc><base><temporalCoverage><startTime>2020-08-04T23:47:01.5Z</startTime></temporalCoverage></base>"
        f"<specific><bandCharacterisation>{described}</bandCharacterisation></specific></hsi_doc>"
    )
    return folder


def hyperion(parent):
    name = "EO1H0380342005105110KF"
    folder = made(parent / f"{name}_1T")
    for number, plane in enumerate(counts(242, np.int16, 0), 1):
        write(folder / f"{name}_B{number:03}_L1T.TIF", plane * (8 <= number <= 57 or 77 <= number <= 224))
    lines = ["START_TIME = 2005 105 18:01:12", "SCALING_FACTOR_VNIR = 40", "SCALING_FACTOR_SWIR = 80"]
    (folder / f"{name}_MTL_L1T.TXT").write_text("\n".join(lines))
    return folder


def aviris(parent, classic=False):
    """AVIRIS-NG's reflectance, on a grid that is turned by 30 degrees, or Classic's radiance with its gains."""
    folder = made(parent / "flight")
    name = "f130612t01p00r05rdn_e_sc01_ort_img" if classic else "ang20170323t202244_corr_v2p9_img"
    cube = counts(224, ">i2", -50) if classic else (counts(425, "<f4", -99_990_000) / np.float32(10_000))
    centres = [366 + 9.5 * index if classic else 377 + 5 * index for index in range(len(cube))]
    cube.transpose(1, 2, 0).tofile(folder / name) if classic else cube.transpose(1, 0, 2).tofile(folder / name)
    lines = ["ENVI", f"samples = {SHAPE[1]}", f"lines = {SHAPE[0]}", f"bands = {len(cube)}", "header offset = 0"]
    lines += (
        ["data type = 2", "interleave = bip", "byte order = 1"] if classic else ["data type = 4", "interleave = bil"]
    )
    turn = "" if classic else ", rotation=30.0"
    lines += [f"map info = {{UTM, 1, 1, 600000, 5200000, 5, 5, 32, North, WGS-84, units=Meters{turn}}}"]
    lines += [f"{' ' * classic}wavelength = {{\n{' ,'.join(map(str, centres))} }}"]
    lines += [f"{' ' * classic}fwhm = {{{' ,'.join(['5.6'] * len(cube))}}}"]
    (folder / f"{name}.hdr").write_text("\n".join(lines) + "\n")
    if classic:
        gains = [f"{300 if index < 110 else 600 if index < 160 else 1200:.6f} {index + 1}" for index in range(224)]
        (folder / "f130612t01p00r05rdn_e_gain").write_text("\n".join(gains))
    return folder


def prisma(parent, cubes=None, tables=(PRISMA_VNIR, PRISMA_SWIR), corner=(600015, 5199985)):
    """Three unused bands come before the VNIR's, and two after the SWIR's. The pixel (3, 7) is marked as invalid."""
    h5py = pytest.importorskip("h5py")
    path = made(parent) / "PRS_L2D_STD_20240402102837_20240402102842_0001.he5"
    with h5py.File(path, "w") as file:
        fields = file.create_group("HDFEOS/SWATHS/PRS_L2D_HCO/Data Fields")
        for index, (name, padding, low, high) in enumerate((("Vnir", (3, 0), 0, 0.8), ("Swir", (0, 2), 0.01, 0.61))):
            table = np.pad(np.array(tables[index], np.float32), (padding, (0, 0)))
            if cubes is None:
                cube = counts(len(table), np.uint16, 0) * (table[:, :1, None] > 0)
            else:
                cube = np.pad(((cubes[index] - low) / (high - low) * 65535).clip(1, 65535), (padding, (0, 0), (0, 0)))
            errors = np.zeros(cube.shape, np.uint8)
            errors[:, 3, 7] = errors[10, :, 5] = 1
            fields[f"{name.upper()}_Cube"] = cube.round().astype(np.uint16).transpose(1, 0, 2)
            fields[f"{name.upper()}_PIXEL_L2_ERR_MATRIX"] = errors.transpose(1, 0, 2)
            file.attrs.update({f"List_Cw_{name}": table[:, 0], f"List_Fwhm_{name}": table[:, 1]})
            file.attrs.update({f"L2Scale{name}Min": np.float32(low), f"L2Scale{name}Max": np.float32(high)})
        file.attrs.update(Epsg_Code=np.uint32(EPSG), Product_StartTime=np.bytes_("2024-04-02T10:28:37.932000"))
        file.attrs.update(
            Product_ULcorner_easting=np.float32(corner[0]), Product_ULcorner_northing=np.float32(corner[1])
        )
    return path


def prisma_level_1(parent):
    """A swath that runs from south to north over the ground of `prisma`, with cloud where that has CLOUD."""
    h5py = pytest.importorskip("h5py")
    path = made(parent) / "PRS_L1_STD_OFFL_20240402102837_20240402102842_0001.he5"
    with h5py.File(path, "w") as file:
        swath = file.create_group("HDFEOS/SWATHS/PRS_L1_HCO")
        for name, table in (("Vnir", PRISMA_VNIR), ("Swir", PRISMA_SWIR)):
            swath[f"Data Fields/{name.upper()}_Cube"] = counts(len(table), np.uint16, 0)[:, ::-1].transpose(1, 0, 2)
            centres, widths = np.array(table, np.float32).T
            file.attrs.update({f"List_Cw_{name}": centres, f"List_Fwhm_{name}": widths})
            file.attrs.update({f"ScaleFactor_{name}": np.float32(100), f"Offset_{name}": np.float32(0)})
        swath["Data Fields/Cloud_Mask"] = flags(0, {CLOUD: 1})[::-1]
        for name, plane in zip(("Longitude", "Latitude"), degrees(600000, 5200000)):
            swath[f"Geolocation Fields/{name}_VNIR"] = plane[::-1]
    return path


def degrees(left, top):
    """The longitude and the latitude of each pixel's centre."""
    references = [osr.SpatialReference(wkt(code)) for code in (EPSG, 4326)]
    rows, cols = np.indices(SHAPE).reshape(2, -1)
    points = np.stack([left + 15 + 30 * cols, top - 15 - 30 * rows], 1).astype(float).tolist()
    latitudes, longitudes = np.array(osr.CoordinateTransformation(*references).TransformPoints(points)).T[:2]
    return longitudes.reshape(SHAPE), latitudes.reshape(SHAPE)


def tanager(parent, south=False):
    h5py = pytest.importorskip("h5py")
    path = made(parent) / "20250223_165546_32_4001_ortho_sr_hdf5.h5"
    with h5py.File(path, "w") as file:
        fields = file.create_group("HDFEOS/GRIDS/HYP/Data Fields")
        cube = counts(426, np.float32, -99_990_000) / np.float32(10_000)
        centres = 376.0 + 5 * np.arange(426)
        attributes = fields.create_dataset("surface_reflectance", data=cube, compression="gzip").attrs
        attributes.update(wavelengths=centres, fwhm=np.full(426, 5.5), good_wavelengths=np.uint8(centres < 2480))
        for name, place in (("beta_cloud_mask", CLOUD), ("beta_cirrus_mask", SHADOW), ("nodata_pixels", FILL)):
            fields[name] = flags(0, {FILL: 255, place: 1})
        file["HDFEOS INFORMATION/StructMetadata.0"] = np.bytes_(
            'GROUP=GridStructure\n\tGROUP=GRID_1\n\t\tGridName="HYP"\n\t\tXDim=12\n\t\tYDim=8\n'
            "\t\tUpperLeftPointMtrs=(600000.00,5200000.00)\n\t\tLowerRightMtrs=(600360.00,5199760.00)\n"
            f"\t\tProjection=HE5_GCTP_UTM\n\t\tZoneCode={-32 if south else 32}\n\t\tSphereCode=12\n"
            "\tEND_GROUP=GRID_1\nEND_GROUP=GridStructure\nEND\n"
        )
    return path


def emit(parent, later_mask=False):
    """The swath is the map grid transposed, and the lookup table is empty at FILL."""
    folder, name = made(parent / "granule"), "001_20220815T042838_2222703_003.nc"
    rows, cols = np.indices(SHAPE, np.int32) + 1
    rows[FILL] = cols[FILL] = 0
    centres = (381 + 7.4 * np.arange(285)).astype(np.float32)
    shared = {"location/glt_x": rows, "location/glt_y": cols}
    bands = {
        "wavelengths": centres,
        "fwhm": centres * 0 + 8.5,
        "good_wavelengths": np.uint8(np.abs(centres - 1380) > 60),
    }
    arrays = {f"sensor_band_parameters/{key}": value for key, value in bands.items()}
    cube = counts(285, np.float32, 0).T / np.float32(10_000)
    write_netcdf(folder / f"EMIT_L2A_RFL_{name}", {"reflectance": cube, **arrays, **shared})
    write_netcdf(folder / f"EMIT_L2A_RFLUNCERT_{name}", {"reflectance_uncertainty": cube / 50, **arrays, **shared})
    marked = {"Cloud flag": CLOUD, "Cirrus flag": SHADOW, "Water flag": (5, 5), "Spacecraft Flag": FILL}
    marked |= {"Dilated Cloud Flag": (2, 5), "AOD550": (5, 6), "H2O (g cm-2)": (5, 7), "Aggregate Flag": (5, 5)}
    if later_mask:
        marked = {"Cloud Flag": (5, 5), "Cirrus Flag": SHADOW, "Water Flag": (5, 6), "Dilated Cloud Flag": (5, 5)}
        marked |= {"SpecTf-Cloud Probability": (5, 7), "SpecTf-Cloud Flag": CLOUD, "SpecTf-Buffer Distance": (5, 8)}
    mask = np.stack([flags(0, {place: 1}, np.float32) for place in marked.values()]).T
    labels = {"sensor_band_parameters/mask_bands": np.array(list(marked))}
    write_netcdf(folder / f"EMIT_L2A_MASK_{name}", {"mask": mask, **labels, **shared})
    return folder


def write_netcdf(path, arrays):
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    groups, text = {"": dataset.GetRootGroup()}, gdal.ExtendedDataType.CreateString()
    for full_name, array in arrays.items():
        group, _, name = full_name.rpartition("/")
        groups[group] = groups.get(group) or groups[""].CreateGroup(group)
        axes = [groups[group].CreateDimension(f"{name}{n}", None, None, size) for n, size in enumerate(array.shape)]
        if array.dtype.kind == "U":
            groups[group].CreateMDArray(name, axes, text).Write(array.tolist())
        else:
            kind = gdal.ExtendedDataType.Create(gdal_array.NumericTypeCodeToGDALTypeCode(array.dtype))
            groups[group].CreateMDArray(name, axes, kind).Write(np.ascontiguousarray(array))
    for key, value in (("spatial_ref", wkt(4326)), ("time_coverage_start", "2022-08-15T04:28:38+0000")):
        groups[""].CreateAttribute(key, [], text).Write(value)
    numbers = gdal.ExtendedDataType.Create(gdal.GDT_Float64)
    groups[""].CreateAttribute("geotransform", [6], numbers).Write([10.0, 0.0005, 0.0, 47.0, 0.0, -0.0005])


def spectrum(kind, wavelengths):
    """The reflectance of made-up ground: 0 is vegetation, 1 soil with a clay absorption, and 2 soil without."""

    def dip(centre, width):
        return np.exp(-(((wavelengths - centre) / width) ** 2))

    if kind == 0:
        edge = 0.4 / (1 + np.exp(-(wavelengths - 715) / 12)) * np.exp(-np.maximum(wavelengths - 1100, 0) / 1200)
        return (0.04 + 0.06 * dip(550, 30) + edge) * (1 - 0.5 * dip(1450, 60) - 0.7 * dip(1930, 80))
    return (0.08 + 0.3 * (1 - np.exp(-(wavelengths - 300) / 700))) * (1 - 0.3 * (kind == 1) * dip(2205, 25))


def measured(table, flat=False):
    """(bands, kinds of ground): what bands of these centres and widths see, summed over steps of 0.25 nm."""
    fine, (centres, widths) = np.arange(300, 2600, 0.25), np.array(table).T[:, :, None]
    responses = (
        np.abs(fine - centres) <= widths / 2 if flat else np.exp(-4 * np.log(2) * ((fine - centres) / widths) ** 2)
    )
    return responses @ np.array([spectrum(kind, fine) for kind in range(3)]).T / responses.sum(1, keepdims=True)


def band_file_pair(folder, sensor):
    """Two archives with the tiny pair's pixels, and its samples. Only the later Sentinel-2 product has an offset."""
    tiny = tiny_pair(folder / "tiny", bands=6, size=48)
    before, after = read_raster(tiny.before), read_raster(tiny.after)
    if sensor == "landsat":
        dates = landsat(folder, cube=before[:4] + 8000), landsat(folder, day="20210309", cube=after[:4] + 8000)
    else:
        dates = sentinel2(folder, "2019-08-01T10:20:31", 0, cube=before), sentinel2(folder, cube=after + 1000)
    grid = UTM if sensor == "landsat" else (UTM[0], 10, 0, UTM[3], 0, -10)
    labels = np.where(np.indices(tiny.truth.shape)[0] % 12 == 5, tiny.truth, 255).astype(np.uint8)
    return *map(packed, dates), write(folder / "labels.tif", labels, grid, nodata=255)
