"""Write a run's report as JSON, as an HTML page and as CSV tables."""
