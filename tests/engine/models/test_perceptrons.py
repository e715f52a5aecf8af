import numpy as np
import torch
from changescope.engine.models.perceptrons import Perceptrons, SamplingWeights, train

RANDOM = np.random.default_rng(0)
MODEL = Perceptrons(*(RANDOM.normal(size=s).astype("f4") for s in ((2, 5, 3), (2, 1, 3), (2, 3, 1), (2, 1, 1))))
PIXELS = RANDOM.normal(size=(3000, 5)).astype("f4")


def test_gradients_match_torchs_autograd():
    batch, targets = PIXELS[:16].reshape(2, 8, 5), np.array([0, 1] * 4, "f4")
    weights = [torch.tensor(array, requires_grad=True) for array in MODEL.arrays]
    logits = (torch.relu(torch.tensor(batch) @ weights[0] + weights[1]) @ weights[2] + weights[3])[..., 0]
    losses = [torch.nn.functional.binary_cross_entropy_with_logits(each, torch.tensor(targets)) for each in logits]
    sum(losses).backward()
    found, gradients = MODEL.gradients(batch, targets)
    np.testing.assert_allclose(found, logits.detach().numpy(), atol=1e-5)
    for ours, theirs in zip(gradients, weights):
        np.testing.assert_allclose(ours, theirs.grad.numpy(), atol=1e-5)


def test_logits_are_the_members_mean():
    members = [np.maximum(PIXELS @ w1 + b1, 0) @ w2 + b2 for w1, b1, w2, b2 in zip(*MODEL.arrays)]
    np.testing.assert_allclose(MODEL.logits(PIXELS.T), np.mean(members, 0)[:, 0], atol=1e-5)


def test_features_that_a_cell_shares_count_for_each_of_its_pixels():
    own, shared = PIXELS[:, :2].T.reshape(2, 2, 2, -1).transpose(1, 2, 0, 3), PIXELS[:750, 2:].T
    for place in np.ndindex(2, 2):
        expected = MODEL.logits(np.concatenate([own[place], shared]))
        np.testing.assert_allclose(MODEL.logits_in_cells(own, shared)[place], expected, atol=1e-5)


def test_an_affine_map_folds_into_the_first_layer():
    matrix, offset = RANDOM.normal(size=(4, 5)).astype("f4"), RANDOM.normal(size=5).astype("f4")
    raw = PIXELS[:, :4]
    np.testing.assert_allclose(
        MODEL.with_input_scaling(matrix, offset).logits(raw.T), MODEL.logits((raw @ matrix + offset).T), atol=1e-4
    )


def test_training_learns_a_boundary_that_is_not_linear_whatever_else_is_trained():
    outside = np.abs(PIXELS[:, 0]) > 0.7
    sampling = SamplingWeights(1.0 * ~outside, 1.0 * outside)
    alone = train(4 * PIXELS, [sampling], seed=1)
    assert ((alone.logits(4 * PIXELS.T) > 0) == outside).mean() > 0.9
    beside = train(4 * PIXELS, [sampling, SamplingWeights(sampling.yes, sampling.no)], seed=1)
    np.testing.assert_array_equal(alone.hidden[0], beside.hidden[0])
