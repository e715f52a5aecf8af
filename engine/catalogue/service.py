"""Requests to a catalogue's server, which are repeated with back-off while it is busy."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlsplit

import requests
from requests.adapters import HTTPAdapter
from urllib3.util.retry import Retry

from ... import __version__
from ..errors import InputError
from ..jobs.fetch import CATALOGS
from ..language import tr

USER_AGENT = f"ChangeScope/{__version__}"
BUSY = (429, 500, 502, 503, 504)
BACKOFF_SECONDS = 0.8  # doubled at each try
CONNECT_SECONDS, READ_SECONDS = 20, 90
_TRIES = 6
_LONGEST_WAIT = 120
_LARGEST_REPLY = 100 << 20


class RefusedError(InputError):
    """The server is there, but it refuses this request, or its answer is not the JSON object that was asked for."""

    def __init__(self, message: str, status: int) -> None:
        super().__init__(message)
        self.status = status


class Service:
    """One STAC API. `address` is a key of CATALOGS, or the address of its landing page, search or a collection."""

    def __init__(self, address: str) -> None:
        url = CATALOGS.get(address.strip().lower(), address.strip())
        if not is_web(url):
            text = tr("“{address}” is not a catalogue. Give an address that starts with https://, or one of: {names}.")
            raise InputError(text.format(address=quoted(address), names=", ".join(CATALOGS)))
        root, _, self._query = url.partition("?")  # some services take a key there
        ending = re.search(r"(/search|/collections(?:/([^/]+)(?:/items)?)?)?/*$", root)
        self.url, self.collection = (root[: ending.start()], ending[2] or "") if ending else (root, "")
        self.host = host_of(url)
        self._session = requests.Session()
        self._session.headers["User-Agent"] = USER_AGENT
        retry = _Retry(
            _TRIES,
            connect=2,
            read=2,
            other=0,
            allowed_methods=None,  # a search changes nothing, so a POST may be repeated too
            status_forcelist=BUSY,
            backoff_factor=BACKOFF_SECONDS,
            raise_on_status=False,
        )
        for scheme in ("http://", "https://"):
            self._session.mount(scheme, HTTPAdapter(max_retries=retry))

    def close(self) -> None:
        self._session.close()

    def endpoint(self, path: str) -> str:
        return f"{self.url}/{path}" + f"?{self._query}" * bool(self._query)

    def ask(self, method: str, url: str, **options: Any) -> dict[str, Any]:
        """The JSON object that the server answers with. `options` are those of `requests.request`."""
        with self._response(method, url, **options) as response:
            data = bytearray()
            for chunk in response.iter_content(1 << 20):
                data += chunk
                if len(data) > _LARGEST_REPLY:
                    break
        try:
            reply = json.loads(data)
        except (ValueError, RecursionError):
            reply = None
        status = response.status_code
        if response.ok and isinstance(reply, dict):
            return reply
        if response.ok or status == 404:
            raise self.not_stac(status)
        said = isinstance(reply, dict) and (reply.get("description") or reply.get("detail") or reply.get("message"))
        text = tr("{host} refused the request ({cause}). Check the catalogue's address, and whether it needs a login.")
        raise RefusedError(text.format(host=self.host, cause=quoted(f"HTTP {status} {said or ''}")), status)

    def status_of(self, url: str) -> int:
        """The HTTP status of a request for a file's first bytes, once its server is no longer busy."""
        with self._response("GET", url, headers={"Range": "bytes=0-15"}) as response:
            return int(response.status_code)

    def not_stac(self, status: int = 200) -> RefusedError:
        text = tr("{address} does not answer as a STAC API does. Check the address.")
        return RefusedError(text.format(address=self.host + urlsplit(self.url).path), status)

    @contextmanager
    def _response(self, method: str, url: str, **options: Any) -> Iterator[requests.Response]:
        host, timeout = host_of(url), (CONNECT_SECONDS, READ_SECONDS)
        try:
            with self._session.request(method, url, timeout=timeout, stream=True, **options) as response:
                if response.status_code in BUSY:
                    text = tr("{host} is busy or out of order (HTTP {status}). Try later: finished images are kept.")
                    raise InputError(text.format(host=host, status=response.status_code))
                yield response
        except requests.exceptions.SSLError as error:
            text = tr("The certificate of {host} is not trusted. Name your network's own in REQUESTS_CA_BUNDLE.")
            raise InputError(text.format(host=host)) from error
        except (requests.RequestException, ValueError) as error:
            text = tr("{host} cannot be reached. Check the connection and the proxy: finished images are kept.")
            raise InputError(text.format(host=host)) from error


class _Retry(Retry):
    def get_retry_after(self, response: Any) -> float | None:
        """A server may not stall a run for hours."""
        seconds = super().get_retry_after(response)
        return seconds and min(seconds, _LONGEST_WAIT)


def is_web(url: str) -> bool:
    return url.startswith(("http://", "https://")) and url.isprintable() and bool(host_of(url))


def host_of(url: str) -> str:
    try:
        return urlsplit(url).hostname or ""
    except ValueError:
        return ""


def quoted(value: object, length: int = 120) -> str:
    """A stranger's text, made fit for one line of a message."""
    return " ".join("".join(c if c.isprintable() else " " for c in str(value)[:length]).split())
