import numpy as np
from changescope.engine.models.folds import assign_folds
from changescope.engine.samples.labels import Labels, Sample
from hypothesis import given
from hypothesis import strategies as st


def labels_of(changed, unchanged):
    samples = tuple(Sample("s", index, index < changed) for index in range(changed + unchanged))
    owner = np.repeat(np.arange(len(samples)), 3)
    return Labels(np.arange(len(owner)), np.zeros_like(owner), owner, samples)


@given(st.integers(2, 20), st.integers(2, 20), st.integers(0, 100))
def test_a_sample_lies_in_one_fold_and_every_fold_leaves_both_classes_to_learn_from(changed, unchanged, seed):
    labels = labels_of(changed, unchanged)
    folds = assign_folds(labels, seed)
    assert (np.ptp(folds.reshape(-1, 3), axis=1) == 0).all()
    assert folds.min() == 0
    for fold in set(folds):
        assert set(labels.changed[folds != fold]) == {False, True}


def test_nothing_is_held_out_when_a_class_has_one_sample():
    assert set(assign_folds(labels_of(1, 5), 0)) == {-1}
