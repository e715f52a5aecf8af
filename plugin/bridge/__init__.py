"""The worker process that runs the engine, and the QGIS tasks that supervise it."""
