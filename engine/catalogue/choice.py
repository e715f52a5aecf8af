"""Choose among the dates that were found. The panel uses this too, so it imports nothing heavy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

SAME_SEASON_DAYS = 45
_YEAR = 365.25
_MOST_IN_A_COMPOSITE = 6
_CLEAR_ENOUGH = 0.9
_MONTHS = {"months": 1, "quarters": 3, "years": 12}


@dataclass(frozen=True)
class View:
    """How well one date shows the area."""

    date: date
    cloud: float  # cloud and shadow, as a share of the part that is covered
    cover: float  # the share of the area that has data

    @property
    def clear(self) -> float:
        return self.cover * (1 - self.cloud)

    def is_usable(self, max_cloud: float) -> bool:
        """Whether it shows some ground, and has at most so many percent of cloud."""
        return self.clear > 0 and round(100 * self.cloud, 1) <= max_cloud


@dataclass(frozen=True)
class Period:
    """The dates of one composite, clearest first."""

    start: date
    end: date
    dates: tuple[date, ...]


def seasons_apart(one: date, other: date) -> float:
    """The days between two dates' places in the year."""
    days = abs((other - one).days) % _YEAR
    return min(days, _YEAR - days)


def propose_pair(views: Sequence[View]) -> tuple[View, View] | None:
    """Two clear dates far apart, and from the same season if the dates span about a year or more."""
    if len(views) < 2:
        return None
    span = (views[-1].date - views[0].date).days
    seasonal = span >= _YEAR - SAME_SEASON_DAYS
    least = _YEAR - 2 * SAME_SEASON_DAYS if seasonal else span / 2

    def cost(pair: tuple[View, View]) -> float:
        # A tenth of the area hidden weighs as much as a month between the seasons, or two fifths of the period unused.
        before, after = pair
        season = seasons_apart(before.date, after.date) / 300 if seasonal else 0
        return 2 - before.clear - after.clear + season - (after.date - before.date).days / span / 4

    return min(((one, other) for one in views for other in views if (other.date - one.date).days >= least), key=cost)


def needs_composites(views: Sequence[View], before: View, after: View) -> bool:
    """Whether one of a pair hides much of the area, and has dates nearby that could fill it in."""
    periods = periods_around(views, before.date, after.date)
    return any(view.clear < _CLEAR_ENOUGH and len(own.dates) > 1 for view, own in zip((before, after), periods))


def periods_around(views: Sequence[View], before: date, after: date) -> list[Period]:
    """The season around each of two dates. No date is in both."""
    reach = timedelta(min(SAME_SEASON_DAYS, (abs((after - before).days) - 1) // 2))
    return [_period(views, day - reach, day + reach) for day in (before, after)]


def calendar_periods(views: Sequence[View], unit: str) -> list[Period]:
    """The months, quarters or years that have a date."""
    step = _MONTHS[unit]
    firsts = sorted({(12 * view.date.year + view.date.month - 1) // step * step for view in views})
    return [_period(views, _first_day(month), _first_day(month + step) - timedelta(1)) for month in firsts]


def _first_day(month: int) -> date:
    return date(month // 12, month % 12 + 1, 1)


def _period(views: Sequence[View], start: date, end: date) -> Period:
    middle = start + (end - start) / 2
    inside = [view for view in views if start <= view.date <= end]
    inside.sort(key=lambda view: (-round(view.clear, 2), abs(view.date - middle)))
    # Where the area spans several swaths, the clearest dates may all show one side. So more are taken.
    cover = max((view.cover for view in inside), default=1.0)
    return Period(start, end, tuple(view.date for view in inside[: _MOST_IN_A_COMPOSITE * (1 + (cover < 0.9))]))
