import numpy as np
from changescope.engine.series.baseline import Baseline, fit
from changescope.engine.series.chart import Chart, control_limit
from scipy import stats

DAYS = 737_000 + 16 * np.arange(46)
RIDGE = np.array([1e-4, 0.05, 0.05, 0.05, 0.05], np.float32)


def season(day):
    return 20 + 6 * np.cos(2 * np.pi * day / 365.25 - 1) + 2 * np.sin(4 * np.pi * day / 365.25)


def test_the_baseline_follows_the_seasons_through_cloud_and_gaps():
    random = np.random.default_rng(0)
    values = season(DAYS)[:, None, None] + random.normal(size=(46, 1, 500)) + 40 * (random.random((46, 1, 500)) < 0.1)
    valid = random.random((46, 500)) < 0.8
    valid[3:, 0] = False
    baseline = fit(DAYS, (values * valid[:, None]).astype(np.float32), valid, RIDGE)
    errors = np.array([baseline.predict(day)[0, 1:] - season(day) for day in DAYS + 1000])
    assert np.median(np.abs(errors)) < 0.45
    assert baseline.deviation[0] == 0


def test_the_control_limit_is_the_quantile_of_the_ewma():
    for components in range(1, 7):
        expected = np.sqrt(stats.chi2.ppf(0.999, components) / components * 0.3 / 1.7)
        assert abs(control_limit(components) - expected) < 1e-3


def test_noise_raises_no_more_alarms_at_the_edge_of_a_tile_than_inside():
    random, side = np.random.default_rng(0), 128
    baseline = Baseline(np.zeros((5, 1, side**2), np.float32), np.ones(side**2, np.float32))
    chart = Chart.start(side**2, np.eye(1, dtype=np.float32))
    for day in DAYS:
        chart.observe(
            day, random.standard_normal((1, side**2), np.float32), np.ones(side**2, bool), baseline, 0.3, side
        )
    peak = chart.peak.reshape(side, side)
    assert (peak >= chart.limit).mean() < 1e-3
    assert abs(np.mean([peak[0], peak[-1], peak[:, 0], peak[:, -1]]) / peak[1:-1, 1:-1].mean() - 1) < 0.05
