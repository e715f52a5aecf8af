"""Search a STAC API page by page."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import Any
from urllib.parse import urljoin

from ..errors import InputError, listed
from ..jobs.fetch import COLLECTIONS, SENTINEL_2
from ..language import tr
from .area import Area
from .service import RefusedError, Service, host_of, is_web, quoted

_PAGE = 100  # Earth Search fails on much larger pages
_MOST_ENTRIES = 10_000
_MOST_PAGES = 1_000
_NO_POST = (404, 405, 501)


def collections_for(service: Service, name: str) -> list[str]:
    """The ids of the collections that a name stands for, best first. Without a name, Sentinel-2 or the only one."""
    wanted = [name or SENTINEL_2, *COLLECTIONS.get(name.lower() or SENTINEL_2, ())]
    if name and name.lower() not in COLLECTIONS:
        return [name]
    offered = collections_of(service)
    if found := [own for own in dict.fromkeys(wanted) if own in offered]:
        return found
    if not offered:
        return wanted if name else []
    if name or len(offered) > 1:
        raise unknown_collection(service, name, offered)
    return offered


def collections_of(service: Service) -> list[str]:
    """The ids of a catalogue's collections. Empty if it does not list them."""
    try:
        entries = _entries(service, "collections", "GET", service.endpoint("collections"))
        return [quoted(entry.get("id")) for entry in entries]
    except RefusedError:
        return []


def unknown_collection(service: Service, name: str, offered: Sequence[str]) -> InputError:
    text = (
        tr("{host} has no collection “{name}”. Choose one of: {names}.")
        if name
        else tr("{host} has several collections. Choose one of: {names}.")
    )
    alike_first = sorted(offered, key=lambda own: (not own.startswith(name.lower()[:4]), own))
    return InputError(text.format(host=service.host, name=name, names=listed(alike_first)))


def search(service: Service, collections: list[str], area: Area, start: date, end: date) -> Iterator[dict[str, Any]]:
    """The items that the server finds. The period has a day more at each end, since local days are not UTC's."""
    period = f"{start - timedelta(1)}T00:00:00Z/{end + timedelta(1)}T23:59:59Z"
    url = service.endpoint("search")
    for box in area.boxes:
        query: dict[str, Any] = {"bbox": list(box), "datetime": period, "limit": _PAGE}
        if collections:
            query["collections"] = collections
        try:
            yield from _entries(service, "features", "POST", url, json=query)
        except RefusedError as error:
            if error.status not in _NO_POST:
                raise
            flat = {key: ",".join(map(str, own)) if isinstance(own, list) else own for key, own in query.items()}
            yield from _entries(service, "features", "GET", url, params=flat)


def _entries(service: Service, key: str, method: str, url: str, **options: Any) -> Iterator[dict[str, Any]]:
    """The objects in the list `key` of each page."""
    asked, count = set(), 0
    while (request := json.dumps([method, url, options], sort_keys=True)) not in asked:
        asked.add(request)
        page = service.ask(method, url, **options)
        if not isinstance(page.get(key), list):
            raise service.not_stac()
        count += len(page[key])
        if count > _MOST_ENTRIES or len(asked) > _MOST_PAGES:
            raise InputError(tr("The search finds too many images. Choose a shorter period or a smaller area."))
        yield from (entry for entry in page[key] if isinstance(entry, dict))
        link = link_of(page, "next")
        if not link or not page[key]:
            return
        url = urljoin(url, link["href"])
        # A link brings its own method, body and headers, which only the catalogue itself should get.
        if not is_web(url) or host_of(url) != service.host:
            text = tr("{host} continues its answer at another address, {address}. Give that catalogue's own address.")
            raise InputError(text.format(host=service.host, address=quoted(url.partition("?")[0])))
        method, options = _following(link, options)


def link_of(document: dict[str, Any], relation: str) -> dict[str, Any]:
    """A STAC document's link of one relation, or an empty one."""
    links = document.get("links")
    usable = [link for link in links if isinstance(link, dict)] if isinstance(links, list) else []
    return next((link for link in usable if link.get("rel") == relation and isinstance(link.get("href"), str)), {})


def _following(link: dict[str, Any], earlier: dict[str, Any]) -> tuple[str, dict[str, Any]]:
    given = {key: value for key, value in link.items() if isinstance(value, dict)}
    body, headers = given.get("body", {}), {name: str(value) for name, value in given.get("headers", {}).items()}
    if link.get("merge") is True:
        body, headers = earlier.get("json", {}) | body, earlier.get("headers", {}) | headers
    if str(link.get("method")).upper() == "POST":
        return "POST", {"json": body or earlier.get("json", {}), "headers": headers}
    return "GET", {"headers": headers}
