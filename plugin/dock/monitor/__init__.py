"""The Monitor tab: a series of images, and the alerts that it gives."""
