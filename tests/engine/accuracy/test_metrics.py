import numpy as np
import pytest
from changescope.engine.accuracy.metrics import Confusion
from hypothesis import given
from hypothesis import strategies as st


def test_figures_match_a_matrix_worked_by_hand():
    truth = np.repeat([1, 1, 0, 0], [20, 5, 10, 15])
    mapped = np.repeat([1, 0, 1, 0], [20, 5, 10, 15])
    figures = Confusion.of(truth, mapped).figures()
    assert figures.pop("matrix") == [[15, 10], [5, 20]]
    expected = {"overall": 0.7, "kappa": 0.4, "precision": 2 / 3, "recall": 0.8, "f1": 8 / 11, "iou": 4 / 7}
    assert figures == pytest.approx(expected)


def test_a_figure_without_a_denominator_is_none_and_not_zero():
    figures = Confusion.of(np.zeros(5), np.zeros(5)).figures()
    assert [figures[name] for name in ("overall", "kappa", "precision", "recall")] == [1, None, None, None]


@given(st.lists(st.tuples(st.booleans(), st.booleans()), min_size=1), st.integers(0, 20))
def test_parts_add_up_to_cohens_kappa_of_the_whole(pairs, cut):
    truth, mapped = np.array(pairs).T
    kappa = (Confusion.of(truth[:cut], mapped[:cut]) + Confusion.of(truth[cut:], mapped[cut:])).figures()["kappa"]
    chance = truth.mean() * mapped.mean() + (1 - truth.mean()) * (1 - mapped.mean())
    assert kappa == (pytest.approx(((truth == mapped).mean() - chance) / (1 - chance)) if chance < 1 else None)
