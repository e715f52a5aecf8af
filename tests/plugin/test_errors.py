"""QGIS words the engine's messages without the command line."""

import pytest
from changescope.engine.language import tr
from changescope.plugin.errors import without_flags

MISSING = (
    "The weights of the pretrained encoder {name} are missing or damaged. Download them in step 3 of the panel, "
    'or with "changescope encoder --download".'
)
DAMAGED = (
    '{file} is damaged. Get it again with the Processing algorithm "Install the pretrained encoder", or with '
    '"changescope encoder --download".'
)


def test_the_encoder_s_algorithm_takes_the_place_of_its_command():
    assert without_flags(MISSING).endswith('panel, or with the Processing algorithm "Install the pretrained encoder".')
    assert without_flags(DAMAGED).endswith('again with the Processing algorithm "Install the pretrained encoder".')


@pytest.mark.parametrize("language", ["de", "es", "fr", "pt", "zh"])
@pytest.mark.parametrize("text", [MISSING, DAMAGED], ids=["missing", "damaged"])
def test_it_does_so_in_every_language(language, text, monkeypatch):
    monkeypatch.setenv("CHANGESCOPE_LANGUAGE", language)
    assert tr(text) != text  # so these are still the engine's messages
    reworded = without_flags(tr(text))
    assert "--download" not in reworded
    assert reworded.count(tr("Install the pretrained encoder")) == 1
