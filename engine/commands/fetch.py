"""fetch: find images of an area in a STAC catalogue, and download them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import closing
from datetime import date, datetime, timedelta, timezone
from pathlib import Path
from typing import Any

from ..catalogue import choice
from ..catalogue.area import Area, read_area
from ..catalogue.choice import View
from ..catalogue.days import digest
from ..catalogue.download import Download
from ..catalogue.finding import find_days, survey_days
from ..catalogue.folder import Folder
from ..catalogue.remote import Remote
from ..catalogue.service import Service
from ..errors import InputError, listed
from ..feedback import Feedback
from ..formatting import percent
from ..jobs.fetch import EARTH_SEARCH, LANDSAT, PAIRS, PLANETARY_COMPUTER, SENTINEL_2, TAKES, FetchJob
from ..language import tr


def run(job: FetchJob, feedback: Feedback) -> dict[str, Any]:
    """Returns the folder, the dates that were found, the proposed pair, and the images that were asked for."""
    start, end = _checked_period(job)
    named = sorted(set(map(_date, job.dates)))
    area = read_area(job.area, feedback)
    # Only the Planetary Computer has Landsat free of charge.
    default = PLANETARY_COMPUTER if job.collection.lower().startswith(LANDSAT) else EARTH_SEARCH
    with closing(Service(job.catalog or default)) as service:
        collection = job.collection.strip() or service.collection
        folder, remote = _folder(job, collection, area), Remote(service)
        days = find_days(service, collection, job.bands, area, start, end, feedback)
        views = survey_days(days, area, remote, folder, job.take == "list", feedback)
        usable = [view for view in views if view.date in named or view.is_usable(job.max_cloud)]
        if job.take != "list":
            _check_found(views, usable, named, job.max_cloud)
        download = Download(days, remote, folder, job.max_gb, feedback)
        files = _take(job.take, usable, named, download, feedback)
    pair = choice.propose_pair(usable)
    return {
        "folder": str(folder.path),
        "files": [str(file) for file in files],
        "downloaded": [str(day) for day in download.fetched],
        "dates": [
            {
                "date": str(view.date),
                "cloud": view.cloud,
                "cover": view.cover,
                "stored": bool(download.stored(view.date)),
                "thumbnail": str(picture) if (picture := folder.thumbnail(view.date)).exists() else "",
            }
            for view in views
        ],
        "pair": [str(view.date) for view in pair or ()],
        "needs_composites": bool(pair and choice.needs_composites(usable, *pair)),
        "bytes_per_date": folder.bytes_per_date,
        "warnings": feedback.warnings,
    }


def _date(text: str) -> date:
    try:
        day = datetime.strptime(text.strip(), "%Y-%m-%d").date()
    except ValueError:
        day = date.min
    if not 1900 < day.year < 9999:
        raise InputError(tr("“{text}” is not a date. Write it as 2024-03-01.").format(text=text[:40]))
    return day


def _checked_period(job: FetchJob) -> tuple[date, date]:
    # It is already tomorrow in the east.
    start, end = _date(job.start), _date(job.end) if job.end else datetime.now(timezone.utc).date() + timedelta(1)
    if start > end:
        raise InputError(tr("The period starts on {start}, after its end on {end}.").format(start=start, end=end))
    if job.take not in TAKES:
        raise InputError(
            tr("“{value}” cannot be fetched. Choose one of: {names}.").format(value=job.take, names=", ".join(TAKES))
        )
    if job.take in PAIRS and job.dates and len(set(map(_date, job.dates))) != 2:
        raise InputError(tr("Choose two different dates."))
    return start, end


def _folder(job: FetchJob, collection: str, area: Area) -> Folder:
    bounds = [round(value, 6) for value in area.bounds]
    request = {
        "bounds": bounds,
        "collection": collection.lower() or SENTINEL_2,
        "bands": [b.lower() for b in job.bands],
    }
    name = re.sub(r"[^a-z\d]+", "-", collection.lower())[:30] or "images"
    path = Path(job.out).absolute()
    return Folder(path / f"{name}-{digest(request, job.catalog)[:8]}" if job.subfolder else path, request)


def _check_found(views: Sequence[View], usable: Sequence[View], named: Sequence[date], max_cloud: float) -> None:
    if not views:
        raise InputError(tr("The images that were found have no data in the area. Choose a longer period."))
    if absent := sorted(set(named) - {view.date for view in views}):
        nearest = sorted(sorted((view.date for view in views), key=lambda day: abs(day - absent[0]))[:4])
        text = tr("There is no image of {date}. The nearest dates are {dates}.")
        raise InputError(text.format(date=absent[0], dates=listed(nearest)))
    if not usable:
        text = tr("Every date has more than {limit} cloud over the area. Choose a longer period, or allow more cloud.")
        raise InputError(text.format(limit=percent(min(max_cloud, 99.9) / 100)))


def _take(take: str, views: list[View], named: list[date], download: Download, feedback: Feedback) -> list[Path]:
    if take == "list":
        return []
    if take not in PAIRS:
        views = [view for view in views if view.date in named or not named]
        if take == "all":
            return download.images([view.date for view in views], all_needed=bool(named))
        return download.composites(choice.calendar_periods(views, take))
    pair = [view for view in views if view.date in named] or choice.propose_pair(views)
    if not pair:
        raise InputError(tr("Only one date is clear enough. Choose a longer period, or allow more cloud."))
    before, after = pair
    if choice.seasons_apart(before.date, after.date) > choice.SAME_SEASON_DAYS:
        feedback.warn(tr("The two dates are from different seasons, so vegetation will differ without true change."))
    if take == "pair":
        return download.images([before.date, after.date], all_needed=True)
    files = download.composites(choice.periods_around(views, before.date, after.date))
    if len(files) < 2:
        raise InputError(feedback.warnings[-1])
    return files
