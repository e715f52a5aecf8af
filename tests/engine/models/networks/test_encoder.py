import numpy as np
import pytest
import torch
from changescope.engine import InputError, install_encoder
from changescope.engine.cli.main import main
from changescope.engine.models.networks import weights
from changescope.engine.models.networks.device import Processor
from changescope.engine.models.networks.encoder import Encoder
from safetensors.torch import load_file
from torch.nn import functional


def first_block(file, images):
    """The vision transformer's first block and last norm, written out from the weights' own file."""
    state = load_file(file)

    def layer(name):
        return state[f"{name}.weight"], state[f"{name}.bias"]

    def norm(tokens, name):
        return functional.layer_norm(tokens, (384,), *layer(name), eps=1e-6)

    mean, deviation = torch.tensor([[0.485, 0.456, 0.406], [0.229, 0.224, 0.225]])[..., None, None]
    patches = functional.conv2d((images - mean) / deviation, *layer("embeddings.patch_embeddings.projection"), 14)
    tokens = torch.cat([state["embeddings.cls_token"], patches.flatten(2).mT], 1)
    tokens, block = tokens + state["embeddings.position_embeddings"], "encoder.layer.0"
    normed = norm(tokens, f"{block}.norm1")
    parts = [functional.linear(normed, *layer(f"{block}.attention.attention.{n}")) for n in ("query", "key", "value")]
    mixed = functional.scaled_dot_product_attention(*(part.unflatten(2, (6, 64)).transpose(1, 2) for part in parts))
    mixed = functional.linear(mixed.transpose(1, 2).flatten(2), *layer(f"{block}.attention.output.dense"))
    tokens = tokens + state[f"{block}.layer_scale1.lambda1"] * mixed
    hidden = functional.gelu(functional.linear(norm(tokens, f"{block}.norm2"), *layer(f"{block}.mlp.fc1")))
    tokens = tokens + state[f"{block}.layer_scale2.lambda1"] * functional.linear(hidden, *layer(f"{block}.mlp.fc2"))
    return norm(tokens, "layernorm")[:, 1:].mT.reshape(1, 384, 37, 37)


@pytest.mark.slow
def test_the_features_are_those_of_the_published_weights(encoder_weights):
    images = torch.rand(1, 3, 518, 518, generator=torch.Generator().manual_seed(0))
    found, expected = Encoder(Processor("cpu"), blocks=1)(images.numpy()), first_block(encoder_weights, images)
    assert functional.cosine_similarity(found, expected).min() > 0.999


@pytest.mark.slow
def test_the_features_tell_textures_of_one_colour_apart(encoder_weights):
    rows, cols = np.mgrid[:56, :112]
    stripes = np.where(cols < 56, rows // 3 % 2, (rows // 3 + cols // 3) % 2)
    features = Encoder(Processor("cpu"))(np.broadcast_to(stripes, (1, 3, 56, 112)).copy())[0]
    assert features.shape == (384, 4, 8)
    near, far = (functional.cosine_similarity(features[:, 1, 1], features[:, 2, col], 0) for col in (2, 6))
    assert near > far + 0.2


@pytest.mark.slow
def test_weights_come_from_a_folder_and_only_the_genuine_ones(encoder_weights, no_encoder_weights, tmp_path):
    assert not weights.has_weights()
    with pytest.raises(InputError, match="changescope encoder --download"):
        Encoder(Processor("cpu"))
    damaged = bytearray(encoder_weights.read_bytes())
    damaged[-1] ^= 1
    (tmp_path / "model.safetensors").write_bytes(damaged)
    for folder in (tmp_path, tmp_path / "nowhere", no_encoder_weights.parent.parent):
        with pytest.raises(InputError, match=r"does not (hold the weights|exist)"):
            install_encoder(folder)
    assert not any(file.is_file() for file in no_encoder_weights.rglob("*"))

    installed = install_encoder(encoder_weights.parent)
    assert installed.is_relative_to(no_encoder_weights)
    assert installed.read_bytes() == encoder_weights.read_bytes()
    installed.write_bytes(damaged)
    with pytest.raises(InputError, match="is damaged"):
        Encoder(Processor("cpu"))


def test_the_command_states_size_and_licence_and_downloads_only_when_told(no_encoder_weights, capsys):
    assert main(["encoder"]) == 0
    printed = capsys.readouterr().out
    assert all(text in printed for text in ("88 MB", "Apache 2.0", "--download"))
    assert not no_encoder_weights.exists()


def test_a_model_file_that_names_another_encoder_is_refused(encoder_weights):
    weights.require_encoder(weights.SHA256)
    with pytest.raises(InputError, match="Update the plugin"):
        weights.require_encoder("0" * 64)
