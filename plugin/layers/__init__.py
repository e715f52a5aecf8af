"""QGIS's layers: the files behind them, their styles, and the layers of a run."""
