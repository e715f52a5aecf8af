import pytest
from changescope.engine.errors import InputError
from changescope.engine.vectors.classes import CHANGED, UNCHANGED, UNSURE, interpret, meaning


@pytest.mark.parametrize(
    ("expected", "values"),
    [
        (CHANGED, ["Changed", " CHANGE\u00a0", "yes", True, 1, 1.0, "1,0", "01", "verändert", "变化", "Sí", "１"]),
        (
            UNCHANGED,
            [" no change ", "No_Change", "un-changed", "not changed", False, 0, "0.0", "-0", "inchangé", "não"],
        ),
        (UNSURE, ["cannot tell", "Can't tell", "?"]),
        ("", [None, "", "  ", "NULL", float("nan"), "N/A"]),
        (None, [2, -1, 0.5, 10, "forest", "changed?", "1-", "<1"]),
    ],
)
def test_values_as_people_type_them(expected, values):
    assert [meaning(value) for value in values] == [expected] * len(values)


@pytest.mark.parametrize("values", [[1, 2], [0, 1, 2], [0, 255], ["forest", "changed"]])
def test_ambiguous_values_are_asked_about(values):
    with pytest.raises(InputError, match=r"a\.shp has the class values .* --changed|\(--changed"):
        interpret(values, "a.shp")


def test_a_mapping_overrules_and_leaves_other_values_out():
    assert interpret([1, 2.0], "a", changed=["2"]) == {"": "", "1": UNCHANGED, "2": CHANGED}
    assert interpret([0, 1, 2], "a", ["2"], ["1"]) == {"": "", "0": "", "1": UNCHANGED, "2": CHANGED}
    assert interpret(["Urban", "no change", "lake"], "a", ["urban"])["no change"] == UNCHANGED
    with pytest.raises(InputError, match="both changed and unchanged"):
        interpret([1], "a", ["1"], ["1.0"])
