"""Read windows of the rasters on a server, several at a time."""

from __future__ import annotations

import logging
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, CancelledError, ThreadPoolExecutor, wait
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np
from osgeo import gdal
from requests.utils import get_environ_proxies, select_proxy

from ..language import tr
from ..rasters.bands import Band, describe_bands
from ..rasters.files import grid_of, spatial_reference
from ..rasters.grid import Grid
from ..rasters.options import gdal_options
from . import service as web
from .access import Access, UnreadableError
from .items import Asset, Item

T = TypeVar("T")
U = TypeVar("U")
Progress = Callable[[float], None]

NODATA = -9999.0
_CONNECTIONS = 6
_TRIES = 4
_WARP_MEGABYTES = 32  # for each connection
# Formats such as VRT could name local files.
_DRIVERS = ["GTiff", "JP2OpenJPEG"]
_OPTIONS = {
    "GDAL_DISABLE_READDIR_ON_OPEN": "EMPTY_DIR",  # no side files, which could name local files too
    "GDAL_HTTP_USERAGENT": web.USER_AGENT,
    "GDAL_HTTP_MAX_RETRY": "3",
    "GDAL_HTTP_MULTIRANGE": "SERIAL",  # older versions of GDAL do not retry ranges that they request in parallel
    "GDAL_HTTP_CONNECTTIMEOUT": str(web.CONNECT_SECONDS),
    "GDAL_HTTP_LOW_SPEED_TIME": str(web.READ_SECONDS),
    "GDAL_HTTP_LOW_SPEED_LIMIT": "1",
}
_IGNORING_AXES = ["IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES"]
# No true reflectance is this far below zero in more than a few pixels.
_IMPOSSIBLY_DARK, _FEW = -0.04, 0.005
_log = logging.getLogger(__name__)


class Remote:
    """The files of one catalogue."""

    def __init__(self, service: web.Service) -> None:
        self._service, self._access, self._stopped = service, Access(service), threading.Event()
        gdal.VSICurlClearCache()  # GDAL remembers an earlier run's failures

    def each(self, work: Callable[[T, Progress], U], things: Sequence[T], progress: Progress) -> list[U]:
        """Do the work for several things at once. A failure or Ctrl+C stops the others."""
        done = [0.0] * len(things)
        self._stopped.clear()
        with ThreadPoolExecutor(_CONNECTIONS) as pool:
            futures = [pool.submit(work, thing, partial(done.__setitem__, n)) for n, thing in enumerate(things)]
            try:
                while True:
                    finished, waiting = wait(futures, 0.2, FIRST_EXCEPTION)
                    for future in finished:
                        future.result()
                    if not waiting:
                        return [future.result() for future in futures]
                    progress(sum(future.done() or part for future, part in zip(futures, done)) / len(things))
            except BaseException:
                self._stopped.set()
                pool.shutdown(cancel_futures=True)
                self._stopped.clear()
                raise

    def read(self, asset: Asset, use: Callable[[gdal.Dataset], T]) -> T:
        """Open a file and use it. After a failure, wait for its server or renew the token, and do both again."""
        status = 0
        for attempt in range(_TRIES):
            if self._stopped.wait(web.BACKOFF_SECONDS * max(attempt - 1, 0)):
                raise CancelledError
            address = self._access.address(asset, renew=status in (401, 403))
            name = f"/vsicurl/{address}" if web.is_web(address) else address
            try:
                with _configured(address):
                    return use(_open(name, asset))
            except RuntimeError as error:
                _log.info("Reading %s failed: %s", address, error)
                gdal.VSICurlPartialClearCache(name)
            # GDAL does not say reliably why it failed, so the server is asked.
            status = self._service.status_of(address) if web.is_web(address) and not self._stopped.is_set() else 206
            if status not in (206, 401, 403) and attempt:
                break
        if status == 200:
            text = tr("The server of {file} cannot send parts of a file. Choose another catalogue.")
        elif status == 206:
            text = tr("{file} is damaged, or the connection keeps breaking. Try again later.")
        else:
            text = tr("The server does not give out {file} (HTTP {status}). Try later, or choose another catalogue.")
        raise UnreadableError(text.format(file=_name(asset), status=status))

    def copy(
        self, asset: Asset, grid: Grid, path: str = "", progress: Progress = lambda _: None, codes: bool = False
    ) -> tuple[gdal.Dataset, tuple[Band, ...]]:
        """A file's stored values on a grid, as floats with NODATA, in memory or at `path`, and its bands.

        `codes` are the classes of a quality band. They are never interpolated, and each of them is data.
        """

        def report(fraction: float, *_: object) -> int:
            progress(fraction)
            return int(not self._stopped.is_set())

        def warp(source: gdal.Dataset) -> tuple[gdal.Dataset, tuple[Band, ...]]:
            bands = _bands(asset, source)
            same_crs = source.GetSpatialRef().IsSame(spatial_reference(grid.crs), _IGNORING_AXES)
            (left, top), (right, bottom) = grid.place(0, 0), grid.place(grid.width, grid.height)
            nodata = "None" if codes or bands[0].nodata is None else repr(bands[0].nodata)
            options = gdal.WarpOptions(
                options=["-nosrcalpha", "-overwrite", "-srcnodata", nodata],
                format="GTiff" if path else "MEM",
                creationOptions=["TILED=YES", "BIGTIFF=IF_SAFER", "INTERLEAVE=BAND"] if path else [],
                outputBounds=(left, bottom, right, top),
                width=grid.width,
                height=grid.height,
                dstSRS=grid.crs,
                dstNodata=NODATA,
                outputType=gdal.GDT_Float32,
                resampleAlg="near" if codes or same_crs else "bilinear",
                warpMemoryLimit=_WARP_MEGABYTES,
                callback=report,
            )
            copy = gdal.Warp(path, source, options=options)
            if copy is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            return copy, bands

        return self.read(asset, warp)

    def has_lost_its_offset(self, item: Item) -> bool:
        """Earth Search has subtracted Sentinel-2's offset from some items that say otherwise. Dark pixels show it."""
        asset = item.assets[0]
        if not (item.offset_in_doubt and asset.bands and asset.bands[0].offset < 0):
            return False

        def is_too_dark(source: gdal.Dataset) -> bool:
            size = min(source.RasterXSize, source.RasterYSize, 256)
            stored, band = source.GetRasterBand(1).ReadAsArray(buf_xsize=size, buf_ysize=size), asset.bands[0]
            dark = stored[stored > 0] * band.scale + band.offset < _IMPOSSIBLY_DARK
            return bool(np.count_nonzero(dark) > _FEW * dark.size)

        return self.read(asset, is_too_dark)


def share_of(progress: Progress, index: int, count: int) -> Progress:
    """The progress of one of `count` equal steps."""
    return lambda part: progress((index + part) / count)


@contextmanager
def _configured(address: str) -> Iterator[None]:
    options = _OPTIONS | {"GDAL_HTTP_RETRY_DELAY": str(web.BACKOFF_SECONDS)}
    # GDAL would miss a proxy that is set in the system's settings of Windows or macOS.
    if web.is_web(address) and (proxy := select_proxy(address, get_environ_proxies(address))):
        options["GDAL_HTTP_PROXY"] = proxy
    # GDAL ranks these variables in another order than Requests, and both must trust the same certificates.
    if bundle := os.environ.get("REQUESTS_CA_BUNDLE") or os.environ.get("CURL_CA_BUNDLE"):
        options |= {"CURL_CA_BUNDLE": bundle, "SSL_CERT_FILE": bundle}
    gdal.PushErrorHandler("CPLQuietErrorHandler")  # its warnings would print tokens
    try:
        with gdal_options(**options):
            yield
    finally:
        gdal.PopErrorHandler()


def _open(name: str, asset: Asset) -> gdal.Dataset:
    dataset = gdal.OpenEx(name, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, allowed_drivers=_DRIVERS)
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    # Either kind of metadata would make GDAL open whichever file it names.
    if dataset.GetMetadata("OVERVIEWS") or dataset.GetMetadata("GEOLOCATION") or not grid_of(dataset).crs:
        text = tr("{file} is not a georeferenced image that stands alone. Choose another collection.")
        raise UnreadableError(text.format(file=_name(asset)))
    return dataset


def _bands(asset: Asset, source: gdal.Dataset) -> tuple[Band, ...]:
    """What the catalogue says of each band, completed from the file."""
    own, bands = describe_bands(source), []
    for band, stated in zip(own, asset.bands if len(asset.bands) == len(own) else own):
        scaling = stated if asset.calibrated else band
        bands.append(
            replace(
                stated,
                name=asset.key if len(own) == 1 else stated.name or band.name or f"{asset.key} {band.number}",
                wavelength=stated.wavelength or band.wavelength,
                nodata=band.nodata if stated.nodata is None else stated.nodata,
                scale=scaling.scale,
                offset=scaling.offset,
            )
        )
    return tuple(bands)


def _name(asset: Asset) -> str:
    return web.quoted("/".join(asset.href.partition("?")[0].split("/")[-2:]))
