"""Close a vector file, on every release of GDAL."""

from __future__ import annotations

from osgeo import ogr


def close_store(store: ogr.DataSource) -> None:
    """Write out and release the file now. GDAL 3.8 added `Close`, and later releases deprecate `Destroy`."""
    if hasattr(store, "Close"):
        store.Close()  # newer: asked for above
    else:
        store.Destroy()
