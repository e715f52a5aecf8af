import pytest
from changescope.engine.errors import InputError
from changescope.plugin.layers.files import LayerCopy, raster_source
from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry, QgsRasterLayer, QgsVectorLayer


def add(layer, wkt, *values):
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    feature.setAttributes(list(values))
    layer.addFeature(feature)


def test_a_copy_holds_the_layer_as_it_was_when_taken_with_the_ids_that_the_user_sees(tmp_path):
    layer = QgsVectorLayer("CurvePolygonZ?crs=EPSG:4326&field=fid:double&field=class:string", "s", "memory")
    circle = "CurvePolygonZ (CircularStringZ (10 50 1, 12 50 1, 10 50 1))"
    layer.startEditing()
    add(layer, circle, 7.0, "变化")
    layer.commitChanges(False)
    add(layer, "", 7.0, None)
    unsaved = min(layer.allFeatureIds())
    copy = LayerCopy(layer, tmp_path / "new" / "copy.gpkg")
    layer.rollBack()
    copy.write()

    file = ogr.Open(str(copy.path))
    rows = {row.GetFID(): row for row in file.GetLayer(0)}
    assert {fid: row.items() for fid, row in rows.items()} == {
        1: {"fid": "7", "class": "变化"},
        unsaved: {"fid": "7", "class": None},
    }
    assert rows[1].GetGeometryRef().GetEnvelope() == pytest.approx((10, 12, 49, 51))
    assert file.GetLayer(0).GetSpatialRef().GetAuthorityCode(None) == "4326"


def test_a_layer_of_tiles_is_refused_by_name(tmp_path):
    tiles = QgsRasterLayer(f"type=xyz&url={tmp_path.as_uri()}/{{z}}/{{x}}/{{y}}.png", "basemap", "wms")
    with pytest.raises(InputError, match='"basemap" is a web or virtual layer'):
        raster_source(tiles)
