"""Samples and references as other programs write them, and the messages for those that cannot be used."""

import zipfile

import numpy as np
import pytest
from changescope import engine
from changescope.engine.errors import InputError
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.inputs import Samples
from changescope.engine.rasters.grid import Grid
from changescope.engine.samples.reading import read_labels
from changescope.engine.samples.reference import open_reference
from osgeo import gdal, ogr
from synthetic import TRANSFORM, box, point, tiny_pair, wkt, write_features, write_raster

GRID = Grid(20, 20, TRANSFORM, wkt())
TWO = {(3, 2): True, (10, 10): False}
DEGREES = ("15.000318,45.153162", "15.001336,45.152532")  # of those two pixels


def read(source, grid=GRID, **options):
    labels = read_labels([Samples(str(source), **options)], grid, Feedback())
    return dict(zip(zip(labels.rows.tolist(), labels.cols.tolist()), labels.changed.tolist()))


def workbook(path, **sheets):
    """Cells keep their Python types. There is no header row beyond those given."""
    store = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name, rows in sheets.items():
        layer = store.CreateLayer(name, geom_type=ogr.wkbNone)
        for number in range(max(map(len, rows))):
            layer.CreateField(ogr.FieldDefn(f"Field{number + 1}", ogr.OFTString))
        for cells in rows:
            row = ogr.Feature(layer.GetLayerDefn())
            for number, cell in enumerate(cells):
                row.SetField(number, str(cell))
            layer.CreateFeature(row)
    del layer, store
    return path


def placemark(index, name="", description="", more=""):
    where = f"<Point><coordinates>{DEGREES[index]}</coordinates></Point>"
    return (
        f"<Placemark><name>{name}</name><description><![CDATA[{description}]]></description>{more}{where}</Placemark>"
    )


def folder(name, *inside):
    return f"<Folder><name>{name}</name>{''.join(inside)}</Folder>"


def kml(path, *inside):
    text = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{"".join(inside)}</Document></kml>'
    if path.suffix == ".kmz":
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("doc.kml", text)
    else:
        path.write_text(text, "utf-8")
    return path


@pytest.mark.parametrize("name", ["a.xlsx", "a.ods"])
def test_a_workbook_with_a_title_and_a_sheet_of_notes(tmp_path, name):
    rows = [["Field visit"], ["Easting", "Northing", "Class"], [500025, "4999965,5", "yes"], [500105.5, 4999895, "no"]]
    assert read(workbook(tmp_path / name, Notes=[["Read me"], ["first"]], Points=rows)) == TWO


def test_a_workbook_with_a_sheet_for_each_class_or_for_each_year(tmp_path):
    one, two = ([["lon", "lat"], place.split(",")] for place in DEGREES)
    assert read(workbook(tmp_path / "a.xlsx", Changed=one, Unchanged=two)) == TWO
    years = {f"y{year}": [["x", "y", "class"], [500025, 4999965, year % 2]] for year in (2020, 2021)}
    with pytest.raises(InputError, match=r"several layers \(y2020, y2021\)"):
        read(workbook(tmp_path / "b.xlsx", **years))
    assert read(f"{tmp_path / 'b.xlsx'}|layername=y2021") == {(3, 2): True}


@pytest.mark.parametrize(
    "page",
    [
        "<table><tr><td>FID</td><td>1</td></tr><tr><td>Class</td><td>{}</td></tr></table>",
        "<html><body><table><tr><td>T</td></tr><tr><td><table><tr bgcolor='#eee'>\n<td>CLASS</td>\n<td>{}</td></tr>"
        "<tr><td>note</td><td>&lt;Null&gt;</td></tr></table></td></tr></table></body></html>",
        "<table><tr><th>id</th><th>class</th></tr><tr><td>7</td><td>{}</td></tr></table>",
        "<b>id:</b> 7<br><b>class:</b> {}",
        "id = 7\nclass = {}",
    ],
    ids=["rows", "nested, as ArcGIS writes it", "columns", "bold", "lines"],
)
def test_kml_with_its_fields_in_the_description(tmp_path, page):
    marks = [placemark(index, "F1", page.format(label)) for index, label in enumerate(("changed", "unchanged"))]
    assert read(kml(tmp_path / "a.kmz", *marks)) == TWO


@pytest.mark.parametrize("name", ["a.kml", "a.kmz"])
@pytest.mark.parametrize(
    "inside",
    [
        [folder("changed", placemark(0, "F1")), folder("unchanged", placemark(1, "T"))],
        [folder("Changes", folder("Change", folder("north", placemark(0, "no"))), folder("Stable", placemark(1, "1")))],
        [folder("Changes", placemark(0, "changed 1"), placemark(1, "No change (2)"))],
    ],
    ids=["folders", "nested folders", "names"],
)
def test_a_placemark_has_the_class_of_its_folder_or_else_of_its_name(tmp_path, name, inside):
    assert read(kml(tmp_path / name, *inside)) == TWO


def test_folders_that_are_not_named_as_classes_are_asked_about(tmp_path):
    path = kml(tmp_path / "a.kml", folder("Felled", placemark(0, "F1")), folder("Standing", placemark(1, "N2")))
    with pytest.raises(InputError, match="class values felled, standing"):
        read(path)
    assert read(path, changed=("Felled",)) == TWO


@pytest.mark.parametrize(("image", "drawn"), [(260, -100), (-100, 260), (179.5, -180.5), (-180.5, 179.5)])
def test_longitudes_may_count_from_0_or_from_minus_180(tmp_path, image, drawn):
    grid, place = Grid(20, 20, (image, 0.1, 0, 30, 0, -0.1), wkt(4326)), (drawn, 0.1, 0, 30, 0, -0.1)
    path = write_features(tmp_path / "a.geojson", [(point(2, 3, place), "yes"), (box(10, 10, 1, 1, place), "no")], 4326)
    assert read(path, grid) == TWO
    values = np.full((20, 20), 255, np.uint8)
    values[3, 2], values[10, 10] = 1, 0
    assert read(write_raster(tmp_path / "a.tif", values, place, 4326), grid) == TWO


def test_a_polygon_across_the_antimeridian_is_not_drawn_around_the_world(tmp_path):
    ring = [[179.9, 30], [-179.9, 30], [-179.9, 29.9], [179.9, 29.9], [179.9, 30]]
    path = write_features(tmp_path / "a.geojson", [({"type": "Polygon", "coordinates": [ring]}, "yes")], 4326)
    assert read(path, Grid(20, 20, (179.5, 0.1, 0, 30, 0, -0.1), wkt(4326))) == {(0, 4): True, (0, 5): True}


@pytest.mark.parametrize("declared", [None, "UTF-8", "ISO-8859-1", "true"])
@pytest.mark.parametrize(
    ("page", "field", "words", "kind"),
    [
        ("CP936", "类别", ("变化", "未变化"), "建筑"),
        ("CP1251", "класс", ("вырубка", "лес"), "пожар"),
        ("CP850", "class", ("verändert", "unverändert"), "Straße"),
        ("CP932", "class", ("変化あり", "変化なし"), "伐採"),
    ],
)
def test_a_shapefile_in_another_code_page(tmp_path, page, field, words, kind, declared):
    features = [(point(2, 3), {field: words[0], "kind": kind}), (point(10, 10), {field: words[1]})]
    drawn, path = write_features(tmp_path / "a.geojson", features), tmp_path / "a.shp"
    gdal.VectorTranslate(str(path), drawn, layerCreationOptions=[f"ENCODING={page}"])
    if declared is None:
        path.with_suffix(".cpg").unlink()
    elif declared != "true":
        path.with_suffix(".cpg").write_text(declared)
    labels = read_labels([Samples(str(path), field=field, changed=words[:1], unchanged=words[1:])], GRID, Feedback())
    assert {(sample.changed, sample.kind) for sample in labels.samples} == {(True, kind), (False, "")}


def test_zero_is_a_class_of_a_map_that_would_otherwise_have_only_one(tmp_path):
    values, feedback = np.eye(20, dtype=np.uint8), Feedback()
    path = write_raster(tmp_path / "a.tif", values, nodata=0)
    assert np.array_equal(open_reference(Samples(path), GRID, feedback).read(GRID.window), values)
    assert "declares 0 as no data, but it is read as a class" in feedback.warnings[0]
    values[0, 1] = 2
    coded = Samples(write_raster(tmp_path / "b.tif", values, nodata=0), changed=("2",), unchanged=("1",))
    assert np.array_equal(open_reference(coded, GRID, feedback).read(GRID.window), np.choose(values, [255, 0, 1]))


@pytest.mark.parametrize(
    "name", ["a.gpkg", "a.shp", "a.geojson", "a.kml", "a.fgb", "a.gml", "a.csv", "a.xlsx", "a.ods"]
)
def test_the_correction_field_is_read_from_every_format(tmp_path, name):
    marks = (True, False, None)
    features = [
        (point(n, n), {"class": "yes", "Correction": mark, "x": 500005 + 10 * n, "y": 4999995})
        for n, mark in enumerate(marks)
    ]
    crs = "EPSG:4326" if name == "a.kml" else "EPSG:32633"
    gdal.VectorTranslate(str(tmp_path / name), write_features(tmp_path / "drawn.json", features), dstSRS=crs)
    samples = read_labels([Samples(str(tmp_path / name))], GRID, Feedback()).samples
    assert [sample.correction for sample in sorted(samples, key=lambda s: str(s.attributes["x"]))] == [
        True,
        False,
        False,
    ]


@pytest.mark.parametrize("field", ["correction", "is_correction", "Corrected", "Korrektur", "Corrección", "修正"])
def test_the_usual_spellings_of_a_correction(tmp_path, field):
    marks = ["TRUE", "t", "Yes", "1.0", "-1", "x", "WAHR", "FALSE", "f", "no", "0", "", "NULL"]
    rows = "".join(f"{500005 + 10 * n},4999995,no,{mark}\n" for n, mark in enumerate(marks))
    (tmp_path / "a.csv").write_text(f"x,y,class,{field}\n{rows}", "utf-8")
    samples = read_labels([Samples(str(tmp_path / "a.csv"))], GRID, Feedback()).samples
    assert [sample.id for sample in samples if sample.correction] == [1, 2, 3, 4, 5, 6, 7]


def test_a_mistyped_class_value_is_named_even_when_the_samples_can_be_read_without_it(tmp_path):
    path = write_features(tmp_path / "a.geojson", [(point(2, 3), "changed"), (point(9, 9), "unchanged")])
    read_labels([Samples(path, changed=("chagned",))], GRID, feedback := Feedback())
    assert "no class value “chagned”. Its values are changed, unchanged" in feedback.warnings[0]


@pytest.fixture(scope="module")
def pair(tmp_path_factory):
    return tiny_pair(tmp_path_factory.mktemp("pair"), size=48)


@pytest.mark.parametrize(
    ("rows", "options", "cause"),
    [
        ("x,y,class\n", {}, "a.csv is empty"),
        ("x,y,class\n500025,4999965,\n", {}, "No feature of a.csv has a class"),
        ("x,y,class\n,,yes\n,,no\n", {}, "No feature of a.csv has usable coordinates"),
        ("x,y,class\n500025,4999965,cut\n500105,4999895,kept\n", {"changed": ["cutt"]}, "no class value “cutt”"),
        (f"lat,lon,class\n{DEGREES[0]},yes\n{DEGREES[1]},no\n", {}, "longitude and latitude, change places"),
        ("x,y,class\n4999965,500025,yes\n4999895,500105,no\n", {}, "x and y, or longitude and latitude, change"),
        ("x,y,class\n700000,4000000,yes\n700000,4000000,no\n", {}, "near 700000 4000000, and they near 500240 4999760"),
    ],
)
def test_samples_that_cannot_be_used_are_refused_with_their_own_cause(tmp_path, pair, rows, options, cause):
    (tmp_path / "a.csv").write_text(rows)
    with pytest.raises(InputError, match=cause):
        engine.detect(pair.before, pair.after, samples=tmp_path / "a.csv", out=tmp_path / "run", **options)


@pytest.mark.parametrize(
    ("hider", "cause"),
    [("mask", "under the cloud mask of after.tif"), ("gap", "where gap.tif has cloud or no data")],
)
def test_hidden_samples_are_refused_with_what_hides_them(tmp_path, pair, hider, cause):
    hidden = np.zeros((48, 48), np.uint8)
    hidden[:12] = 1
    samples = write_features(tmp_path / "a.geojson", [(box(2, 2, 3, 3), "yes"), (box(20, 2, 3, 3), "no")])
    gap = write_raster(tmp_path / "gap.tif", gdal.Open(pair.after).ReadAsArray() * (1 - hidden), nodata=0)
    options = {"after_mask": write_raster(tmp_path / "cloud.tif", hidden)} if hider == "mask" else {}
    with pytest.raises(InputError, match=cause):
        engine.detect(pair.before, pair.after if options else gap, samples=samples, out=tmp_path / "run", **options)
