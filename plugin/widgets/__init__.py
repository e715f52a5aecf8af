"""Controls that several parts of the panel share."""
