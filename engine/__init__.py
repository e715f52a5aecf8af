"""All that computes."""
