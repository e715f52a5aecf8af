"""Group a search's items into days, each of which becomes one image."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta

from ..feedback import Feedback
from ..language import tr
from .area import Area
from .items import Item

_ONE_OVERPASS = timedelta(minutes=10)


@dataclass(frozen=True)
class Day:
    """The items of one local day, in the order in which a mosaic takes them."""

    date: date
    items: tuple[Item, ...]

    @property
    def fingerprint(self) -> str:
        """Changes when the catalogue gains another tile of this day, or another version of one."""
        return digest(*sorted(item.id for item in self.items))


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def days_of(items: Iterable[Item], area: Area, collections: Sequence[str], feedback: Feedback) -> list[Day]:
    """The days in order. `collections` are best first. Items that lack one of the usual bands are left out."""
    found = [item for item in {(item.collection, item.id): item for item in items}.values() if item.assets]
    shares = {item.id: area.share_under(item.footprint) for item in found}
    found = [item for item in found if shares[item.id] > 0]
    if not found:
        return []
    usual = Counter(map(_keys, found)).most_common(1)[0][0]
    if odd := [item.id for item in found if _keys(item) != usual]:
        text = tr("Images with other bands than the rest were left out: {count}, such as {name}.")
        feedback.warn(text.format(count=len(odd), name=odd[0]))
    rank = {name: index for index, name in enumerate(collections)}
    found.sort(key=lambda item: (item.processed, item.id), reverse=True)
    found.sort(key=lambda item: (rank.get(item.collection, 0), -round(shares[item.id], 2)))
    days: dict[date, list[Item]] = {}
    for item in found:
        if _keys(item) == usual:
            others = days.setdefault(_local_date(item, area), [])
            if not any(_is_version_of(item, other) for other in others):
                others.append(item)
    return [Day(day, tuple(days[day])) for day in sorted(days)]


def _keys(item: Item) -> tuple[str, ...]:
    return tuple(asset.key for asset in (*item.assets, item.quality) if asset)


def _local_date(item: Item, area: Area) -> date:
    """By solar time, since a morning overpass of the western Pacific spans midnight in UTC."""
    west, _, east, _ = area.bounds
    hours = (((west + east) / 2 + 180) % 360 - 180) / 15
    return (item.time if item.time.time() == time() else item.time + timedelta(hours=hours)).date()


def _is_version_of(item: Item, other: Item) -> bool:
    """One tile of one overpass can also come in two parts, which have different footprints."""
    if not (item.tile and item.tile == other.tile and item.footprint and other.footprint):
        return False
    same_extent = all(abs(a - b) < 0.01 for a, b in zip(item.footprint.GetEnvelope(), other.footprint.GetEnvelope()))
    return same_extent and abs(item.time - other.time) < _ONE_OVERPASS
