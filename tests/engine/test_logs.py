import logging

import pytest
from changescope import __version__
from changescope.engine.cli.main import main
from changescope.engine.logs import RedactingFormatter
from osgeo import gdal
from synthetic import tiny_pair


def test_only_verbose_logs_the_versions_settings_inputs_and_stages(tmp_path, capsys):
    pair = tiny_pair(tmp_path)
    line = ["detect", pair.before, pair.after, "--model", "cva", "--out", str(tmp_path / "run")]
    assert main([*line, "--verbose"]) == 0
    log = capsys.readouterr().err
    for words in (f"ChangeScope {__version__}", f"GDAL {gdal.__version__}", "'cva'", "Stage: Mapping change"):
        assert words in log
    assert main(line) == 0
    assert " ms] " not in capsys.readouterr().err


def test_verbose_adds_the_traceback_to_a_refusal(tmp_path, capsys):
    gone = str(tmp_path / "gone.tif")
    assert main(["--verbose", "detect", gone, gone, "--model", "cva", "--out", str(tmp_path / "run")]) == 2
    assert "Traceback" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("'/vsicurl/https://ana:p@ss@example.org/a.tif'", "'/vsicurl/https://***@example.org/a.tif'"),
        ("https://example.org/a.tif?sig=abc&se=1 failed", "https://example.org/a.tif?*** failed"),
        ("PG:dbname=gis password='two words' user=ana", "PG:dbname=gis password=*** user=ana"),
        ("C:/maps/a@2x.tif", "C:/maps/a@2x.tif"),
    ],
)
def test_the_log_hides_credentials(text, shown):
    assert RedactingFormatter().format(logging.makeLogRecord({"msg": text})) == shown
