"""Monitor a time series: seasonal baselines, a control chart for each pixel, and dated alerts."""
