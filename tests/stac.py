"""A catalogue on loopback: a real STAC server, a file server that honours ranges, and tiles whose values are known."""

import json
import re
import socket
import ssl
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import unquote, urlsplit

import numpy as np
import pytest
from osgeo import gdal, osr
from synthetic import EPSG, TRANSFORM, write_raster

COG = "image/tiff; application=geotiff; profile=cloud-optimized"
BANDS = {"blue": 0.49, "green": 0.56, "red": 0.665, "nir": 0.842}
VEGETATION, CLOUD, SHADOW = 4, 9, 3


class Server(ThreadingHTTPServer):
    """Serves a folder, also as a proxy. `answer(request)` may return (status, JSON, headers) instead."""

    def __init__(self, folder, certificate=None):
        super().__init__(("127.0.0.1", 0), _Request)
        self.folder, self.url = Path(folder), f"{'https' if certificate else 'http'}://127.0.0.1:{self.server_port}"
        if certificate:
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate, certificate.with_suffix(".key"))
            self.socket = context.wrap_socket(self.socket, server_side=True)
        self.answer, self.ranges = lambda request: None, True
        self.requests, self.sent = [], 0
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """Clients hang up when they have read enough."""

    def files_asked_for(self):
        return {request.route.lstrip("/") for request in self.requests if request.route.endswith(".tif")}


class _Request(BaseHTTPRequestHandler):
    def do_GET(self):
        parts, size = urlsplit(self.path), int(self.headers.get("Content-Length", 0))
        self.route, self.query, self.body = unquote(parts.path), parts.query, json.loads(self.rfile.read(size) or "{}")
        self.server.requests.append(self)
        file = self.server.folder / self.route.lstrip("/")
        if answer := self.server.answer(self):
            status, reply, headers = (*answer, {})[:3]
            self._send(status, reply if isinstance(reply, bytes) else json.dumps(reply).encode(), headers)
        elif not file.is_file():
            self._send(404, b"", {})
        elif self.server.ranges and (wanted := re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))):
            start = int(wanted[1])
            part = np.fromfile(file, np.uint8, int(wanted[2]) + 1 - start, offset=start).tobytes()
            self._send(206, part, {"Content-Range": f"bytes {start}-{start + len(part) - 1}/{file.stat().st_size}"})
        else:
            self._send(200, file.read_bytes(), {})

    do_HEAD = do_POST = do_GET  # noqa: N815

    def _send(self, status, data, headers):
        self.send_response(status)
        for name, value in {"Content-Length": len(data), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        if self.command != "HEAD":
            self.server.sent += len(data)
            self.wfile.write(data)

    def log_message(self, *_):
        pass


def keep_on_loopback(monkeypatch, server):
    """A request for any other host would end at this server, as its proxy."""
    for name, value in {"http_proxy": server.url, "https_proxy": server.url, "no_proxy": "127.0.0.1"}.items():
        monkeypatch.setenv(name, value)
        monkeypatch.setenv(name.upper(), value)


@contextmanager
def stac_server(folder, items):
    """Yields the address of rustac, which searches and pages these items."""
    pytest.importorskip("rustac", reason="rustac, the STAC server, needs Python 3.11")
    file = Path(folder) / "items.json"
    file.write_text(json.dumps({"type": "FeatureCollection", "features": items}))
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    script = Path(folder) / "serve_stac.py"  # rustac reads the process's own arguments, which -c would shift
    script.write_text("import rustac; rustac.main()")
    start = [sys.executable, script, "serve", str(file), "--create-collections"]
    process = subprocess.Popen([*start, "--addr", f"127.0.0.1:{port}"], stderr=subprocess.DEVNULL)
    try:
        while True:
            assert process.poll() is None, "rustac did not start"
            with socket.socket() as probe:
                if not probe.connect_ex(("127.0.0.1", port)):
                    break
            time.sleep(0.02)
        yield f"http://127.0.0.1:{port}"
    finally:
        process.kill()
        process.wait()


def searchable(server, items):
    """Let the file server answer every search with these items, for tests of what a real server would not do."""
    server.answer = lambda request: (200, {"features": items}) if request.route == "/search" else None
    return server.url


def degrees(transform, width, height, epsg=EPSG):
    """The outline of a grid, as a GeoJSON polygon in longitude and latitude."""
    own, target = osr.SpatialReference(), osr.SpatialReference()
    for reference, code in ((own, epsg), (target, 4326)):
        reference.ImportFromEPSG(code)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    corners = [
        gdal.ApplyGeoTransform(transform, *c) for c in ((0, 0), (0, height), (width, height), (width, 0), (0, 0))
    ]
    ring = [list(point[:2]) for point in osr.CoordinateTransformation(own, target).TransformPoints(corners)]
    return {"type": "Polygon", "coordinates": [ring]}


def item(name, when, outline, assets, collection="sentinel-2-c1-l2a", **properties):
    ring = np.array(outline["coordinates"][0])
    return {
        "type": "Feature",
        "stac_version": "1.0.0",
        "id": name,
        "collection": collection,
        "geometry": outline,
        "bbox": [*ring.min(0).tolist(), *ring.max(0).tolist()],
        "properties": {"datetime": when if "T" in when else f"{when}T10:00:00Z", **properties},
        "assets": assets,
        "links": [],
    }


def tile(server, when, values, scl=None, transform=TRANSFORM, epsg=EPSG, name="", added=1000, **properties):
    """A Sentinel-2 item as Earth Search has it. `values` are reflectance x 10000 for BANDS, with 0 for no data.

    `scl` has pixels twice as large. Where it says cloud, the bands are made white.
    """
    name, values = name or f"S2_{when[:10]}", np.array(values)
    height, width = values.shape[1:]
    scl = np.where(values[0, ::2, ::2] == 0, 0, VEGETATION if scl is None else scl).astype(np.uint8)
    values[:, (scl == CLOUD).repeat(2, 0).repeat(2, 1)] = 8000
    (server.folder / name).mkdir(parents=True)
    cog = {"format": "COG", "creationOptions": ["BLOCKSIZE=128", "RESAMPLING=NEAREST", "COMPRESS=NONE"], "epsg": epsg}
    assets = {}
    for (key, wavelength), plane in zip(BANDS.items(), values):
        stored = np.where(plane == 0, 0, plane + added).astype(np.uint16)
        write_raster(server.folder / name / f"{key}.tif", stored, transform, nodata=0, **cog)
        assets[key] = {
            "eo:bands": [
                {"name": key, "common_name": key, "center_wavelength": wavelength, "full_width_half_max": 0.04}
            ],
            "raster:bands": [{"nodata": 0, "scale": 0.0001, "offset": -0.1}],
        }
    coarse = (transform[0], 2 * transform[1], 0, transform[3], 0, 2 * transform[5])
    write_raster(server.folder / name / "scl.tif", scl, coarse, nodata=0, **cog)
    assets = {
        key: {"href": f"{server.url}/{name}/{key}.tif", "type": COG, "roles": ["data"], **about}
        for key, about in {**assets, "scl": {}}.items()
    }
    return item(name, when, degrees(transform, width, height, epsg), assets, **{"platform": "sentinel-2a"} | properties)


def clouded(size, *boxes, code=CLOUD):
    """An SCL band for `size` fine pixels, with cloud on (column, row, width, height) boxes of them."""
    scl = np.full((size, size), VEGETATION, np.uint8)
    for col, row, width, height in boxes:
        scl[row : row + height, col : col + width] = code
    return scl[::2, ::2]
