"""Torch's meta device, which has shapes but no values, stands in for a GPU. The last test needs a real one."""

from copy import deepcopy

import numpy as np
import pytest
import torch
from changescope.engine.feedback import Feedback
from changescope.engine.jobs.detection import Method
from changescope.engine.models.networks.device import Processor
from changescope.engine.models.networks.training import Batch, Trainer
from changescope.engine.models.registry import create
from torch.utils._python_dispatch import TorchDispatchMode
from torch.utils._pytree import tree_leaves
from trainings import NETWORKS, fitted, made_up_training, mapped

aten = torch.ops.aten
MAY_MIX = (aten.index.Tensor, aten.copy_.default, aten._has_compatible_shallow_copy_type.default)


class Card(TorchDispatchMode):
    """As strict as CUDA about mixing devices. What comes back from it is zeros."""

    def __init__(self, full=False):
        super().__init__()
        self.full, self.products = full, 0

    def __torch_dispatch__(self, func, types, args=(), kwargs=None):
        kwargs = kwargs or {}
        if self.full and kwargs.get("device") == torch.device("meta"):
            raise torch.cuda.OutOfMemoryError("CUDA out of memory. Tried to allocate 2.00 GiB\nSee the documentation")
        devices = {each.device.type for each in tree_leaves((args, kwargs)) if torch.is_tensor(each) and each.ndim}
        assert len(devices) < 2 or func in MAY_MIX, f"{func} mixes devices"
        if args and torch.is_tensor(args[0]) and args[0].is_meta:
            self.products += func in (aten.addmm.default, aten.mm.default, aten.linear.default)
            if func is aten._local_scalar_dense.default or func is aten.item.default:
                return 0.0
            if torch.device("cpu") in (
                kwargs.get("device"),
                *(each for each in args if isinstance(each, torch.device)),
            ):
                return torch.zeros(args[0].shape, dtype=args[0].dtype)
        return func(*args, **kwargs)


def on_meta(name, **options):
    model = create(Method(name, options=options), "cpu")
    model.processor.device = torch.device("meta")
    return model


@pytest.mark.slow
@pytest.mark.parametrize("name", NETWORKS)
def test_no_tensor_is_left_on_the_wrong_device(name):
    if torch.__version__ < "2.4" and name in ("glaformer", "chmffn"):
        pytest.skip("this PyTorch cannot copy a frozen convolution while Card intercepts its calls")
    (training, truth), model = made_up_training(height=4, width=5, folds=0), on_meta(name, steps=1)
    with Card() as card:
        model.fit(training)
        trained = card.products
        assert mapped(model, training.scene).shape == truth.shape
        model.explain(training.scene.read(training.scene.grid.window.grown(model.halo)))
    assert 0 < trained < card.products
    assert training.feedback.warnings == []
    assert all(np.isfinite(array).all() for array in model.save().values())


def test_a_full_card_leaves_the_work_to_the_cpu_with_a_warning():
    (training, _), model = made_up_training(height=4, width=5, folds=0), on_meta("cdformer", steps=2)
    with Card(full=True):
        model.fit(training)
    assert training.feedback.warnings == [
        "The GPU failed, so the CPU does the work: CUDA out of memory. Tried to allocate 2.00 GiB"
    ]
    assert training.feedback.device_name == "cpu"
    expected = mapped(fitted("cdformer", training, steps=2)[0], training.scene)
    np.testing.assert_allclose(mapped(model, training.scene), expected, atol=0.02)


def test_the_batch_is_halved_until_it_fits_and_stays_so():
    processor, tried = Processor("cpu"), []
    processor.device = torch.device("meta")

    def work(device, size):
        tried.append(size)
        if size > 20:
            raise torch.cuda.OutOfMemoryError("CUDA out of memory.")
        return device.type

    assert [processor.attempt("training", 128, work) for _ in range(2)] == ["meta", "meta"]
    assert tried == [128, 64, 32, 16, 16]
    assert len(processor.feedback.notes) == 1
    assert processor.feedback.warnings == []


def test_a_batch_in_parts_teaches_what_the_whole_does(monkeypatch):
    model = create(Method("cdformer"), "cpu")
    whole = model.architecture(3, model.preset.sizes)
    parts, batch = deepcopy(whole), Batch(torch.randn(10, 2, 3, 3, 3), torch.arange(10.0) % 2, torch.full((10,), 0.1))
    loss = Trainer(whole, model.preset.schedule, 1, model.processor).step(batch)
    monkeypatch.setattr(model.processor, "attempt", lambda task, size, work: work(torch.device("cpu"), 3))
    assert Trainer(parts, model.preset.schedule, 1, model.processor).step(batch) == pytest.approx(loss, rel=1e-5)
    for one, other in zip(whole.parameters(), parts.parameters()):
        np.testing.assert_allclose(one.grad, other.grad, atol=1e-6)


@pytest.mark.skipif(torch.cuda.is_available(), reason="needs a machine without CUDA")
def test_asking_for_a_missing_gpu_gives_the_cpu_and_a_warning():
    feedback = Feedback()
    create(Method("cdformer"), "cuda").report_to(feedback)
    assert feedback.device_name == "cpu"
    assert 'no "cuda" device' in feedback.warnings[0]


@pytest.mark.skipif(not torch.cuda.is_available(), reason="needs CUDA")
@pytest.mark.parametrize("name", NETWORKS)
def test_a_network_trained_on_cuda_makes_the_same_map_on_the_cpu(name):
    training, truth = made_up_training()
    model, _ = fitted(name, training, device="cuda", steps=50)
    assert training.feedback.device_name == torch.cuda.get_device_name()
    assert training.feedback.warnings == []
    copy = create(Method(name), "cpu")
    copy.load(model.save())
    on_gpu, on_cpu = (mapped(each, training.scene) > model.decision for each in (model, copy))
    assert (on_gpu == on_cpu).mean() >= 0.995
    assert (on_gpu == truth).mean() > 0.85
