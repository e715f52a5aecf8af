"""One handler for each job. Each module has `run(job, feedback)`."""
