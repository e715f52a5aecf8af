"""The layers of the networks' papers as plain loops over numpy arrays, to check the torch modules against."""

import math

import numpy as np
import torch


def randomised(module):
    """In float64 and for evaluation, with no weight or statistic left at a value that would hide its misuse."""
    torch.manual_seed(0)
    for name, value in module.double().eval().requires_grad_(False).state_dict().items():
        if value.is_floating_point():
            value.copy_(torch.rand_like(value) + 0.5 if "running_var" in name else 0.4 * torch.randn_like(value))
    return module


def noise(*shape, seed=1):
    return np.random.default_rng(seed).normal(size=shape)


def run(module, *arrays):
    """The module's answer for one example."""
    return module(*(torch.from_numpy(array)[None] for array in arrays))[0].numpy()


def linear(layer, values):
    weight, bias = layer.weight.numpy(), 0 if layer.bias is None else layer.bias.numpy()
    return np.stack([(values * row).sum(-1) for row in weight], -1) + bias


def conv(layer, maps, padded=True):
    """Of (rows, columns, channels), with zeros beyond the edges."""
    weight = layer.weight.numpy()
    side = weight.shape[-1]
    maps = np.pad(maps, [(side // 2 * padded,) * 2] * 2 + [(0, 0)])
    out = np.zeros((maps.shape[0] - side + 1, maps.shape[1] - side + 1, len(weight)))
    for row, col, channel in np.ndindex(out.shape):
        seen = maps[row : row + side, col : col + side]
        seen = seen[..., channel : channel + 1] if layer.groups > 1 else seen
        out[row, col, channel] = (seen * weight[channel].transpose(1, 2, 0)).sum()
    return out + (0 if layer.bias is None else layer.bias.numpy())


def batch_norm(layer, values):
    standard = (values - layer.running_mean.numpy()) / np.sqrt(layer.running_var.numpy() + 1e-5)
    return standard * layer.weight.numpy() + layer.bias.numpy()


def standardised(values, axes):
    return (values - values.mean(axes, keepdims=True)) / np.sqrt(values.var(axes, keepdims=True) + 1e-5)


def layer_norm(layer, values):
    return standardised(values, -1) * layer.weight.numpy() + layer.bias.numpy()


def relu(values):
    return np.maximum(values, 0)


def sigmoid(values):
    return 1 / (1 + np.exp(-values))


def mish(values):
    return values * np.tanh(np.log(1 + np.exp(values)))


def gelu(values):
    return values * (1 + np.vectorize(math.erf)(values / math.sqrt(2))) / 2


def one_head(query, key, value, divisor=None, causal=False):
    out = np.zeros((len(query), value.shape[1]))
    for i, asked in enumerate(query):
        seen = range(i + 1 if causal else len(key))
        weights = [math.exp(asked @ key[j] / (divisor or math.sqrt(len(asked)))) for j in seen]
        for j in seen:
            out[i] += weights[j] / sum(weights) * value[j]
    return out


def multi_head(layer, tokens, memory, heads, causal=False):
    projected = linear(layer.query, tokens), linear(layer.key, memory), linear(layer.value, memory)
    parts = zip(*(np.split(each, heads, 1) for each in projected))
    return linear(layer.output, np.concatenate([one_head(*part, causal=causal) for part in parts], 1))


def feed_forward(layers, values):
    return linear(layers[-1], relu(linear(layers[0], values)))


def encoder_layer(layer, tokens, heads):
    tokens = layer_norm(layer.attention_norm, tokens + multi_head(layer.attention, tokens, tokens, heads))
    return layer_norm(layer.feed_norm, tokens + feed_forward(layer.feed, tokens))


def position_code(tokens, width):
    wave = (math.sin, math.cos)
    return np.array([[wave[c % 2](t / 10000 ** (c // 2 * 2 / width)) for c in range(width)] for t in range(tokens)])
