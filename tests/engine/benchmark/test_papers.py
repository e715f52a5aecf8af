import pytest
from changescope.engine.benchmark.papers import PROTOCOLS, SCENES, method_on, pieces_of
from changescope.engine.benchmark.results import published, table
from changescope.engine.jobs.detection import Method
from changescope.engine.rasters.grid import Window

GLOBALMIND = Method("globalmind", "paper")


@pytest.mark.parametrize(
    ("scene", "pieces", "axes"),
    [
        ("Farmland 450", [(450, 140)], None),
        ("Hermiston 307", [(307, 241)], None),
        ("River", [(463, 241)], None),
        ("Bay Area", [(300, 500)] * 2, "columns-rows"),
        ("Santa Barbara", [(492, 370)] * 4, "columns-rows"),
    ],
)
def test_globalmind_has_its_papers_pieces_and_axes(scene, pieces, axes):
    height, width = next(each.shape for each in SCENES if each.name == scene)
    assert [(piece.height, piece.width) for piece in pieces_of(GLOBALMIND, Window(0, 0, width, height))] == pieces
    assert method_on(scene, GLOBALMIND).options.get("axes") == axes


def test_the_users_options_come_before_the_papers():
    own = Method("globalmind", "paper", {"axes": "rows-rows", "window": 64})
    assert method_on("Bay Area", own) == own
    assert pieces_of(own, Window(0, 0, 500, 600)) == []


@pytest.mark.parametrize(
    ("options", "row"),
    [
        ({}, ["CDFormer (heads=2) in its paper, on Farmland 420", "96.28", "–"]),
        ({"heads": 8}, ["CDFormer (heads=8) in its paper, on Farmland 420", "96.47", "91.85"]),
    ],
)
def test_cdformers_figure_is_the_one_for_its_number_of_heads(options, row):
    paper = published(PROTOCOLS["cdformer"], "Farmland 420", Method("cdformer", "paper", options))
    assert table({"paper": paper, "scene": "Farmland 420", "random": None, "separate": None})[1][:3] == row
