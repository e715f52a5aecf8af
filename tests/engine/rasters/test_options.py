import pytest
from changescope.engine.rasters.options import gdal_options
from osgeo import gdal


@pytest.mark.parametrize("old_gdal", [False, True])
def test_an_option_holds_inside_its_block_only(old_gdal, monkeypatch):
    if old_gdal:
        monkeypatch.delattr(gdal, "SetThreadLocalConfigOption", raising=False)
    with gdal_options(GTIFF_DIRECT_IO="YES"):
        with pytest.raises(OSError, match="full"), gdal_options(GTIFF_DIRECT_IO="YES"):
            raise OSError("full")
        assert gdal.GetConfigOption("GTIFF_DIRECT_IO") == "YES"
    assert gdal.GetConfigOption("GTIFF_DIRECT_IO") is None
