from datetime import date, timedelta

from changescope.engine.catalogue.choice import View, calendar_periods, periods_around, propose_pair
from hypothesis import given
from hypothesis import strategies as st

SERIES = st.dictionaries(st.dates(date(2020, 1, 1), date(2023, 12, 31)), st.floats(0, 0.8), min_size=2, max_size=30)


def views(clouds):
    return [View(day, clouds[day], 1.0) for day in sorted(clouds)]


def test_a_clear_pair_of_one_season_beats_a_longer_one_and_a_cloudy_one():
    clouds = {
        date(2022, 1, 10): 0,
        date(2022, 7, 1): 0.5,
        date(2022, 7, 11): 0.02,
        date(2023, 7, 1): 0,
        date(2023, 10, 1): 0,
    }
    assert [view.date for view in propose_pair(views(clouds))] == [date(2022, 7, 11), date(2023, 7, 1)]


def test_within_one_season_the_clear_dates_farthest_apart_are_proposed():
    clouds = {date(2022, 6, 1) + timedelta(10 * n): cloud for n, cloud in enumerate((0.6, 0, 0, 0, 0, 0.3))}
    assert [view.date for view in propose_pair(views(clouds))] == [date(2022, 6, 11), date(2022, 7, 11)]


@given(SERIES)
def test_the_composites_of_a_pair_are_in_order_and_share_no_date(clouds):
    before, after = propose_pair(views(clouds))
    first, second = periods_around(views(clouds), before.date, after.date)
    assert first.start <= before.date <= first.end < second.start <= after.date <= second.end
    assert first.dates and second.dates and max(first.dates) < min(second.dates)


@given(SERIES)
def test_each_date_lies_in_exactly_one_quarter(clouds):
    quarters = calendar_periods(views(clouds), "quarters")
    assert all(sum(own.start <= day <= own.end for own in quarters) == 1 for day in clouds)
    assert all(own.start.month in (1, 4, 7, 10) and 89 <= (own.end - own.start).days <= 91 for own in quarters)
