import numpy as np
from changescope.engine.series.baseline import Baseline, fit
from changescope.engine.series.chart import Chart, control_limit
from scipy import signal, stats

DAYS = 737_000 + 16 * np.arange(46)
RIDGE = np.array([1e-4, 0.05, 0.05, 0.05, 0.05], np.float32)


def season(day):
    return 20 + 6 * np.cos(2 * np.pi * day / 365.25 - 1) + 2 * np.sin(4 * np.pi * day / 365.25)


def test_the_baseline_follows_the_seasons_through_cloud_and_gaps():
    rng = np.random.default_rng(0)
    values = season(DAYS)[:, None, None] + rng.normal(size=(46, 1, 500)) + 40 * (rng.random((46, 1, 500)) < 0.1)
    valid = rng.random((46, 500)) < 0.8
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
    rng, side = np.random.default_rng(0), 128
    baseline = Baseline(np.zeros((5, 1, side**2), np.float32), np.ones(side**2, np.float32))
    chart = Chart.start(side**2, np.eye(1, dtype=np.float32))
    for day in DAYS:
        chart.observe(day, rng.standard_normal((1, side**2), np.float32), np.ones(side**2, bool), baseline, 0.3, side)
    peak = chart.peak.reshape(side, side)
    assert (peak >= chart.limit).mean() < 1e-3
    assert abs(np.mean([peak[0], peak[-1], peak[:, 0], peak[:, -1]]) / peak[1:-1, 1:-1].mean() - 1) < 0.05


def test_slow_swings_of_a_smoothed_series_raise_few_alarms():
    rng, days, valid = np.random.default_rng(0), 737_000 + 16 * np.arange(140), np.ones((140, 1000), bool)
    noise = signal.lfilter([0.6], [1, -0.8], rng.normal(size=(160, 1, 1000)), axis=0)[20:]  # of unit variance
    values = (season(days)[:, None, None] + noise).astype(np.float32)
    values[100:, :, :100] -= 6
    baseline, chart = fit(days[:70], values[:70], valid[:70], RIDGE), Chart.start(1000, np.eye(1, dtype=np.float32))
    for day, image in zip(days[70:], values[70:]):
        # Rows of two pixels are not smoothed across, and a gap in every second row keeps the columns apart.
        chart.observe(day, image, np.arange(1000) // 2 % 2 == 0, baseline, 1.0, 2)
    alarmed = (chart.peak >= chart.limit)[chart.weight > 0]
    assert alarmed[:50].all()
    assert alarmed[50:].mean() < 0.2
