import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Samples
from changescope.engine.rasters.grid import UNPLACED, Grid
from changescope.engine.samples.reading import read_labels
from changescope.engine.samples.reference import open_reference
from changescope.engine.vectors import layers
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from synthetic import TRANSFORM, box, point, wkt, write_features, write_raster

GRID = Grid(600, 40, TRANSFORM, wkt())
DRAWN = [(box(2, 3, 4, 2), "verändert"), (box(510, 10, 3, 3), "unchanged")]
EXPECTED = {(row, col): True for row in (3, 4) for col in range(2, 6)}
EXPECTED |= {(row, col): False for row in range(10, 13) for col in range(510, 513)}


def read(*sources, grid=GRID):
    """The class of each (row, column), and all that the user was told."""
    feedback = Feedback()
    labels = read_labels([s if isinstance(s, Samples) else Samples(str(s)) for s in sources], grid, feedback)
    pixels = dict(zip(zip(labels.rows.tolist(), labels.cols.tolist()), labels.changed.tolist()))
    assert len(pixels) == len(labels)
    return pixels, " ".join(feedback.warnings + feedback.notes)


def convert(source, target, **options):
    if target.suffix in (".kml", ".kmz"):  # KML is always in WGS 84, but GDAL 3.3 does not see to that itself
        options["dstSRS"] = "EPSG:4326"
    gdal.VectorTranslate(str(target), str(source), **options)
    return target


@pytest.fixture
def drawn(tmp_path):
    return write_features(tmp_path / "drawn.geojson", DRAWN)


@pytest.mark.parametrize("name", ["a.shp", "a.gpkg", "a.geojson", "a.kml", "a.kmz", "a.fgb"])
@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3035"])
def test_any_format_and_crs_gives_the_same_pixels(tmp_path, drawn, name, crs):
    assert read(convert(drawn, tmp_path / name, dstSRS=crs, dim="XYZ")) == (EXPECTED, "")


@pytest.mark.parametrize(("crs", "assumed"), [("EPSG:32633", "UTM zone 33N."), ("EPSG:4326", "be WGS 84.")])
def test_a_zipped_shapefile_without_crs_or_code_page(tmp_path, drawn, crs, assumed):
    (tmp_path / "zip" / "in").mkdir(parents=True)
    convert(drawn, tmp_path / "zip/in/a.shp", dstSRS=crs, layerCreationOptions=["ENCODING=CP1252"])
    for ending in ("prj", "cpg"):
        (tmp_path / f"zip/in/a.{ending}").unlink()
    pixels, said = read(shutil.make_archive(str(tmp_path / "a"), "zip", tmp_path / "zip"))
    assert pixels == EXPECTED and "a.zip has no CRS" in said and assumed in said


@pytest.mark.parametrize(("ending", "cause"), [("shp", "damaged"), ("dbf", "damaged"), ("shx", r"lacks its \.shx")])
def test_a_broken_shapefile_is_refused(tmp_path, drawn, ending, cause):
    part = convert(drawn, tmp_path / "a.shp").with_suffix(f".{ending}")
    part.write_bytes(part.read_bytes()[:-50])
    if ending == "shx":
        part.unlink()
    with pytest.raises(InputError, match=rf"a\.shp .*{cause}"):
        read(tmp_path / "a.shp")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_geojson_in_any_encoding_and_in_metres_without_saying_so(tmp_path, drawn, encoding):
    collection = json.loads(Path(drawn).read_text())
    del collection["crs"]
    (tmp_path / "a.json").write_text(json.dumps(collection, ensure_ascii=False), encoding)
    assert read(tmp_path / "a.json")[0] == EXPECTED


def test_geojson_with_a_comment_coordinates_as_text_and_shift_jis(tmp_path):
    shape = {"type": "Point", "coordinates": ["500025", "4999965.0"]}
    feature = {"type": "Feature", "geometry": shape, "properties": {"class": "yes", "note": "表グ"}}
    (tmp_path / "a.geojson").write_text("// mine\n" + json.dumps(feature, ensure_ascii=False), "cp932")
    (sample,) = read_labels([Samples(str(tmp_path / "a.geojson"))], GRID, Feedback()).samples
    assert sample.attributes["note"] == "表グ" and read(tmp_path / "a.geojson")[0] == {(3, 2): True}


def test_the_layer_of_a_geopackage_is_found_or_asked_for(tmp_path, drawn):
    path = convert(drawn, tmp_path / "a.gpkg", layerName="roads", options=["-sql", "SELECT class AS type FROM drawn"])
    convert(drawn, path, layerName="mine", accessMode="update")
    assert read(path) == (EXPECTED, "The layer mine of a.gpkg is used.")
    convert(drawn, path, layerName="yours", accessMode="update", where="class = 'unchanged'")
    with pytest.raises(InputError, match=r"has several layers \(.*mine"):
        read(path)
    assert read(Samples(str(path), layer="Mine"))[0] == read(f"{path}|layername=mine")[0] == EXPECTED


@pytest.mark.parametrize("name", ["a.gpkg", "a.kml"])
def test_one_layer_for_each_class(tmp_path, name):
    (tmp_path / "parts").mkdir()
    for (shape, _), label in zip(DRAWN, ("Changed", "No change")):
        convert(write_features(tmp_path / "a.json", [(shape, {"n": 1})]), tmp_path / f"parts/{label}.shp")
    assert read(convert(tmp_path / "parts", tmp_path / name))[0] == EXPECTED
    sources = [Samples(str(tmp_path / f"parts/{label}.shp"), label=label) for label in ("Changed", "No change")]
    assert read(*sources)[0] == EXPECTED


def test_a_newer_sample_layer_is_refused(tmp_path, drawn):
    dataset = gdal.OpenEx(str(convert(drawn, tmp_path / "a.gpkg")), gdal.OF_UPDATE)
    dataset.GetLayer(0).SetMetadataItem("CHANGESCOPE_SAMPLES_FORMAT", "99")
    del dataset
    with pytest.raises(InputError, match="made by a newer ChangeScope"):
        read(tmp_path / "a.gpkg")


def test_fields_are_found_in_any_case_and_kept(tmp_path):
    path = write_features(tmp_path / "a.geojson", [(point(1, 1), {"CLASS": True, "Kind": " built ", "Note": 3})])
    (sample,) = read_labels([Samples(path)], GRID, Feedback()).samples
    assert (sample.changed, sample.kind, sample.point, sample.attributes["note"]) == (True, "built", True, 3)
    with pytest.raises(InputError, match=r"a\.geojson has no field “type”.* class, kind, note"):
        read(Samples(path, field="type"))


@pytest.mark.parametrize(
    "text",
    [
        "x,y,class\n500025.5,4999965,changed\n500105,4999895,unchanged\n",
        "sep=;\r\nTitle\r\n\r\nClass; Easting (m); Northing (m)\r\nJa;500025,5;4999965\r\n;;\r\nNein;500105;4999895",
        "X;Y;class\n500.025,5;4.999.965;1\n500.105;4.999.895;0\n",
        'x,y,class\n"500,025","4,999,965",yes\n"500,105","4,999,895",no\n',
        "lat\tlon\tclass\n45.153162\t15.000318\tTRUE\n45.152532\t15.001336\tFALSE\n",
        "```\nid,x,y,class\n,(m),(m),\n# checked\n#1,５０００２５,4999965,yes\n#2,500105,4999895,no\n```",
        'WKT,class\n"POINT (500025 4999965)",1.0\n"POINT Z (500105 4999895 7)",0.0\n',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_csv_points_as_spreadsheets_save_them(tmp_path, text, encoding):
    (tmp_path / "a.csv").write_bytes(text.encode(encoding))
    assert read(tmp_path / "a.csv")[0] == {(3, 2): True, (10, 10): False}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x,y,class\n#DIV/0!,2,yes", "Line 2 of a.csv has “#DIV/0! 2”"),
        ("a,b,class\n1,2,yes", "no columns of coordinates"),
        ("x,y,class\n1,2,yes\n15°3',2,no", "Line 3 of a.csv has “15°3' 2”"),
        ("x,y,class\n500025,5,4999965,5,yes", "Line 2 of a.csv has more cells"),
    ],
)
def test_a_csv_file_that_cannot_be_understood_names_the_line(tmp_path, text, cause):
    (tmp_path / "a.csv").write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        read(tmp_path / "a.csv")


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("LINESTRING (1.5 -2.5, 3.5 -2.5)", {(2, 1), (2, 2), (2, 3)}),
        ("MULTIPOINT ((1.5 -1.5), (7 -3))", {(1, 1), (3, 7)}),
        ("POLYGON ((4.1 -4.1, 4.3 -4.1, 4.3 -4.3, 4.1 -4.1))", {(4, 4)}),
        ("POLYGON ((-9 9, 2 9, 2 -1, -9 -1, -9 9))", {(0, 0), (0, 1)}),
        ("MULTIPOLYGON (((0 0, 1 0, 1 -1, 0 -1, 0 0)), ((8 -8, 9 -8, 9 -9, 8 -9, 8 -8)))", {(0, 0), (8, 8)}),
        ("CURVEPOLYGON (CIRCULARSTRING (4.3 -5.5, 6.7 -5.5, 4.3 -5.5))", {(5, 4), (5, 5), (5, 6), (4, 5), (6, 5)}),
        ("POLYGON ((0 -1, 4 -2, 4 -1, 0 -2, 0 -1))", {(1, 0), (1, 1), (1, 2), (1, 3)}),
        ("POLYGON ((0 0, 2 0, 2 -1, 0 -1))", {(0, 0), (0, 1)}),
        ("POLYGON ((0 0, 2 0, 2 1, 0 1, 0 0))", {(0, 0), (0, 1)}),
    ],
    ids=["line", "points", "tiny", "partly outside", "multipart", "curved", "bow tie", "unclosed", "rows upwards"],
)
def test_every_kind_of_geometry_on_an_image_without_georeferencing(tmp_path, shape, expected):
    rows = f'"{shape}",changed\n' + '"POINT (9.5 -9.5)",\n' * ("-9 9" in shape)
    (tmp_path / "a.csv").write_text(f"wkt,class\n{rows}")
    assert set(read(tmp_path / "a.csv", grid=Grid(10, 10, UNPLACED, ""))[0]) == expected


def test_features_that_are_left_out_are_named_by_id(tmp_path):
    extra = [
        (box(5, 4, 2, 1), "no"),
        (point(9, 9), None),
        (None, "yes"),
        (box(900, 0, 2, 2), "yes"),
        (point(8, 8), "?"),
    ]
    pixels, said = read(write_features(tmp_path / "a.geojson", DRAWN + extra))
    assert pixels == {**{pixel: value for pixel, value in EXPECTED.items() if pixel != (4, 5)}, (4, 6): False}
    assert "disagree, so their shared pixels were left out: 2 + 0." in said
    assert "no class, and were left out: 3." in said and "no geometry, and were left out: 4." in said
    assert "outside the images, and were left out: 5." in said


@given(
    st.lists(st.tuples(*[st.integers(-5, 45)] * 2, *[st.integers(1, 20)] * 2, st.booleans()), min_size=1, max_size=6)
)
def test_boxes_label_exactly_the_pixels_on_which_they_agree(tmp_path_factory, boxes):
    votes = np.zeros((2, 40, 600), bool)
    for col, row, width, height, changed in boxes:
        votes[int(changed), max(row, 0) : max(row + height, 0), col + 490 : col + 490 + width] = True
    features = [(box(col + 490, *rest), changed) for col, *rest, changed in boxes]
    path = write_features(tmp_path_factory.getbasetemp() / "boxes.geojson", features)
    assert read(path)[0] == {(row, col): votes[1, row, col] for row, col in np.argwhere(votes[0] != votes[1]).tolist()}
    expected = np.where(votes[0] != votes[1], votes[1], 255)
    assert np.array_equal(open_reference(Samples(path), GRID, Feedback()).read(GRID.window), expected)


def test_a_huge_polygon_is_thinned_evenly_and_a_small_one_kept_whole(tmp_path):
    path = write_features(tmp_path / "a.geojson", [(box(0, 0, 3, 3), "yes"), (box(10, 0, 590, 40), "no")])
    labels = read_labels([Samples(path)], GRID, Feedback(), limit=1000)
    assert len(labels) == 1000 and labels.changed.sum() == 9
    assert [sample.pixels for sample in labels.samples] == [9, 590 * 40]
    assert np.ptp(np.histogram(labels.cols, 10, (10, 600))[0]) < 15
    assert labels.covered(GRID.window).sum() == 9 + 590 * 40


def test_too_many_features_are_refused(drawn, monkeypatch):
    monkeypatch.setattr(layers, "MAX_FEATURES", 1)
    with pytest.raises(InputError, match="exceeds the limit of 1 features"):
        read(drawn)


def test_a_label_raster_gives_a_sample_for_each_patch(tmp_path):
    values = np.full((20, 300), 255, np.uint8)
    values[1, 1:3], values[5, 5], values[9, 9] = 1, 1, 0
    path = write_raster(tmp_path / "a.tif", values, (500000, 20, 0, 5000000, 0, -20))
    labels = read_labels([Samples(path)], GRID, Feedback())
    assert sorted((sample.changed, sample.pixels) for sample in labels.samples) == [(False, 4), (True, 4), (True, 8)]
    assert {pixel for pixel, changed in read(path)[0].items() if not changed} == {
        (18, 18),
        (18, 19),
        (19, 18),
        (19, 19),
    }


def test_an_image_is_not_taken_for_labels(tmp_path):
    with pytest.raises(InputError, match="is not a map of classes"):
        read(write_raster(tmp_path / "a.tif", np.arange(24000.0).reshape(40, 600)))
