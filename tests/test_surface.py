"""Programs, scripts and Processing models that were written against a release keep working."""

import inspect
import json
import re

import pytest
from changescope import engine
from surface import describe
from texts import ROOT

RELEASES = sorted((ROOT / "tests" / "formats").glob("surface-*.json"))


def breaks(released, current):
    """What is gone or means something else, and what a released call would now have to add."""
    for key, promised in released.items():
        if key not in current:
            yield f"{key} is gone"
            continue
        for name, value in promised.items():
            now = current[key][name]
            kept = set(value) <= set(now) if name == "choices" and now else now == value
            if not kept and not (name == "required" and value):
                yield f"{key}: {name} was {value}, and is {now}"
    for key, about in current.items():
        if key not in released and key.split()[0] in released and about.get("required"):
            yield f"{key} is new and required"


@pytest.mark.parametrize(
    ("current", "found"),
    [
        ({"run --x": {"default": 1, "choices": ["b", "a"]}, "run --y": {"required": False}}, 0),
        ({}, 1),
        ({"run --x": {"default": 2, "choices": ["b"]}}, 2),
        ({"run --x": {"default": 1, "choices": ["a"]}, "run --y": {"required": True}}, 1),
    ],
)
def test_a_break_is_noticed_and_an_addition_is_allowed(current, found):
    released = {"run": {}, "run --x": {"default": 1, "choices": ["a"]}}
    assert len(list(breaks(released, {"run": {}, **current}))) == found


def test_the_released_surface_is_kept(qgis_app):
    current = describe()
    assert RELEASES
    for release in RELEASES:
        released = json.loads(release.read_text("utf-8"))
        assert [text for part in current for text in breaks(released[part], current[part])] == []


@pytest.mark.parametrize("name", [name for name in engine.__all__ if inspect.isfunction(getattr(engine, name))])
def test_a_public_function_documents_each_argument(name):
    function = getattr(engine, name)
    arguments = inspect.getdoc(function).split("Args:")[1].split("Returns:")[0]
    assert re.findall(r"^    (\w+): ", arguments, re.MULTILINE) == list(inspect.signature(function).parameters)
