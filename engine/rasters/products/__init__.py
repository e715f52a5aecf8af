"""One reader for each sensor's product, as it is downloaded. `registry` finds the reader and imports only that one."""
