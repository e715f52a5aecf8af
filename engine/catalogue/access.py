"""Turn an asset's address into one that may be read: on the web, and with a token where it needs one."""

from __future__ import annotations

import re
import threading
from datetime import datetime, timedelta, timezone
from urllib.parse import quote, urljoin

from osgeo import gdal

from ..errors import InputError
from ..language import tr
from ..rasters.acquisition import parse_time
from .items import Asset
from .service import RefusedError, Service, is_web, quoted

_AZURE = re.compile(r"https?://([a-z\d]+)\.blob\.core\.windows\.net/([a-z\d-]+)/")
_S3 = re.compile(r"s3://([a-z\d][a-z\d.-]+)/([^?#]+)")
_LANDSAT_BUCKET = "usgs-landsat"
_RENEW_BEFORE = timedelta(seconds=60)


class UnreadableError(InputError):
    """One file cannot be used, which need not stop the download of other dates."""


class Access:
    """Keeps the Planetary Computer's tokens, one for each storage container. Threads may share it."""

    def __init__(self, service: Service) -> None:
        self._service, self._lock = service, threading.Lock()
        self._tokens: dict[tuple[str, str], tuple[str, datetime]] = {}

    def address(self, asset: Asset, renew: bool = False) -> str:
        """An http or https address, or GDAL's name for a file in the Landsat bucket. It is never a local path."""
        href = asset.href
        if bucket := _S3.fullmatch(href):
            if asset.requester_pays or bucket[1] == _LANDSAT_BUCKET:
                return _paid(bucket[1], bucket[2])
            href = f"https://{bucket[1]}.s3.amazonaws.com/{quote(bucket[2])}"
        if not is_web(href):
            text = tr("The catalogue names a file that is not on the web, {address}. Such files are never read.")
            raise UnreadableError(text.format(address=quoted(href)))
        container = _AZURE.match(href)
        token = self._token(container[1], container[2], renew) if container and "?" not in href else ""
        return href.replace(" ", "%20") + f"?{token}" * bool(token)

    def _token(self, account: str, container: str, renew: bool) -> str:
        now = datetime.now(timezone.utc)
        with self._lock:
            token, expiry = self._tokens.get((account, container), ("", now))
            if renew or expiry - _RENEW_BEFORE < now:
                url = urljoin(self._service.url, f"/api/sas/v1/token/{account}/{container}")
                try:
                    reply = self._service.ask("GET", url)
                except RefusedError:  # another catalogue, whose files on Azure are public
                    reply = {}
                token = quoted(reply.get("token", ""), 4000)
                expiry = parse_time(str(reply.get("msft:expiry"))) or now + timedelta(minutes=30)
                self._tokens[account, container] = token, expiry
            return token


def _paid(bucket: str, key: str) -> str:
    """The user must have agreed to pay, and a catalogue cannot spend their money on any other bucket."""
    agreed = gdal.GetConfigOption("AWS_REQUEST_PAYER") == "requester"
    has_keys = gdal.GetConfigOption("AWS_ACCESS_KEY_ID") and gdal.GetConfigOption("AWS_SECRET_ACCESS_KEY")
    if bucket == _LANDSAT_BUCKET and agreed and has_keys and ".." not in key:
        return f"/vsis3/{bucket}/{key}"
    raise InputError(
        tr("Amazon charges for downloading these images. Choose the Planetary Computer as the catalogue: it is free.")
    )
