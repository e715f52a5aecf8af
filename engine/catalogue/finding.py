"""Find the days on which a catalogue has images of an area, and how well each shows it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from typing import Any

from ..errors import InputError
from ..feedback import Feedback
from ..language import tr
from ..rasters.grid import Grid
from .access import UnreadableError
from .area import Area
from .choice import View
from .days import Day, days_of, digest
from .folder import Folder
from .items import Item, read_item
from .remote import Progress, Remote
from .search import collections_for, collections_of, search, unknown_collection
from .service import RefusedError, Service
from .survey import Survey, plan

_ITEMS_TRIED = 5


def find_days(
    service: Service, collection: str, bands: Sequence[str], area: Area, start: date, end: date, feedback: Feedback
) -> list[Day]:
    """At least one day, in order."""
    feedback.stage(tr("Searching the catalogue"))
    collections = collections_for(service, collection)
    try:
        features = list(search(service, collections, area, start, end))
    except RefusedError:
        _check_offered(service, collections)
        raise
    items = _items(features, service, collections, bands, feedback)
    days = [day for day in days_of(items, area, collections, feedback) if start <= day.date <= end]
    if days:
        return days
    _check_offered(service, collections)
    if items and not any(item.assets for item in items):
        text = tr("The items of this collection have no GeoTIFF or JPEG 2000 images. Choose another collection.")
    else:
        text = tr("{host} has no image of this area from {start} to {end}. Choose a longer period or another source.")
    raise InputError(text.format(host=service.host, start=start, end=end))


def survey_days(
    days: Sequence[Day], area: Area, remote: Remote, folder: Folder, thumbnails: bool, feedback: Feedback
) -> list[View]:
    """The view of each day that can be read and covers part of the area. What the folder knows is not read again."""
    feedback.stage(tr("Measuring the cloud over the area"))
    if folder.grid is None:
        folder.grid, folder.bytes_per_date = _plan(days, area, remote)
    folder.save()
    survey, outline = Survey(area, folder.grid, remote), digest(area.outline)

    def look(day: Day, _: Progress) -> View | UnreadableError:
        fingerprint, picture = digest(day.fingerprint, outline), folder.thumbnail(day.date)
        try:
            view = folder.view(day.date, fingerprint) or survey.view(day)
            folder.remember(view, fingerprint)
            if thumbnails and view.cover and not folder.has(picture, day.fingerprint):
                survey.write_thumbnail(day, picture)
                folder.record(picture, day.fingerprint)
        except UnreadableError as error:
            return error
        return view

    if thumbnails:
        folder.thumbnail(days[0].date).parent.mkdir(exist_ok=True)
    try:
        outcomes = remote.each(look, days, feedback.progress)
    finally:
        folder.save()
    failures = [(day.date, error) for day, error in zip(days, outcomes) if isinstance(error, UnreadableError)]
    report_failures(failures, len(days), feedback)
    if not days[0].items[0].quality and any(item.cloud for day in days for item in day.items):
        feedback.warn(tr("These images have no known cloud mask. Cloud is given for whole tiles, and is not masked."))
    return [view for view in outcomes if isinstance(view, View) and view.cover]


def report_failures(failures: Sequence[tuple[date, UnreadableError]], tried: int, feedback: Feedback) -> None:
    """One unreadable date must not stop a scheduled job, so it is an error only if all of them are."""
    if failures and len(failures) >= tried:
        raise failures[0][1]
    for day, error in failures:
        feedback.warn(tr("{date} was left out. {cause}").format(date=day, cause=error))


def _items(
    features: Sequence[Any], service: Service, collections: list[str], bands: Sequence[str], feedback: Feedback
) -> list[Item]:
    items, malformed, lacking = [], 0, None
    for feature in features:
        try:
            item = read_item(feature, service.endpoint("search"), bands)
        except InputError as error:
            lacking = error
            continue
        malformed += item is None
        if item and (not collections or item.collection in ("", *collections)):
            items.append(item)
    if not items and (lacking or malformed):
        raise lacking or service.not_stac()
    if malformed or lacking:
        text = tr("Entries of the catalogue that are incomplete were left out: {count}.")
        feedback.warn(text.format(count=len(features) - len(items)))
    if not collections and len(names := sorted({item.collection for item in items})) > 1:
        raise unknown_collection(service, "", names)
    return items


def _check_offered(service: Service, collections: list[str]) -> None:
    offered = collections_of(service)
    if collections and offered and not set(collections) & set(offered):
        raise unknown_collection(service, collections[0], offered)


def _plan(days: Sequence[Day], area: Area, remote: Remote) -> tuple[Grid, int]:
    """From the tile that covers most of the area, so that the fewest pixels are reprojected."""
    items = sorted((day.items[0] for day in days), key=lambda item: -area.share_under(item.footprint))[:_ITEMS_TRIED]
    for item in items[:-1]:
        with suppress(UnreadableError):
            return plan(item, area, remote)
    return plan(items[-1], area, remote)
