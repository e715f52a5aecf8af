"""Requests that a warm worker answers while the user draws. Each handler has `run(job, feedback)`."""
