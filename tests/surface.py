"""Describe the public surface as JSON. tests/formats/surface-*.json hold what each release printed."""

import inspect
import json
from argparse import ArgumentParser
from dataclasses import fields, is_dataclass
from importlib import import_module


def python_names():
    """Each public name, with its arguments in order and their defaults."""
    engine = import_module("changescope.engine")
    names = {}
    for name in engine.__all__:
        value = getattr(engine, name)
        names[name] = {field.name: {} for field in fields(value)} if is_dataclass(value) else {}
        if inspect.isfunction(value):
            for position, parameter in enumerate(inspect.signature(value).parameters.values()):
                names[name][parameter.name] = {
                    "position": position if parameter.kind is parameter.POSITIONAL_OR_KEYWORD else None,
                    "required": parameter.default is parameter.empty,
                    "default": None if parameter.default is parameter.empty else parameter.default,
                }
    return names


def commands():
    """Each command, with its flags and its positional arguments by number."""
    found = {}
    for name in import_module("changescope.engine.cli.main").COMMANDS:
        parser = ArgumentParser(add_help=False)
        import_module(f"changescope.engine.cli.{name}").configure(parser)
        positional = [action for action in parser._actions if not action.option_strings]
        found[name] = {
            key: {
                "required": action.required,
                "default": action.default,
                "takes_a_value": action.nargs != 0,
                "choices": list(action.choices or ()),
            }
            for action in parser._actions
            for key in action.option_strings or [str(positional.index(action) + 1)]
        }
    return found


def algorithms():
    """Each Processing algorithm, with its parameters and outputs. QGIS must be running."""
    provider = import_module("changescope.plugin.processing.provider").ChangeScopeProvider()
    provider.refreshAlgorithms()
    found = {}
    for algorithm in provider.algorithms():
        found[algorithm.id()] = {
            parameter.name(): {
                "type": parameter.type(),
                "required": not parameter.flags() & parameter.Flag.FlagOptional and parameter.defaultValue() is None,
                "default": parameter.defaultValue(),
                "choices": parameter.options() if parameter.type() == "enum" else [],
            }
            for parameter in algorithm.parameterDefinitions()
        } | {f"result {output.name()}": {"type": output.type()} for output in algorithm.outputDefinitions()}
    return found


def describe():
    """One flat dict, such as {"detect --out": {...}}, for each of the three interfaces."""
    parts = {"python": python_names(), "commands": commands(), "processing": algorithms()}
    flat = {
        part: {
            f"{owner} {name}".strip(): about for owner in owners for name, about in {"": {}, **owners[owner]}.items()
        }
        for part, owners in parts.items()
    }
    return json.loads(json.dumps(flat))


if __name__ == "__main__":
    from qgis.core import QgsApplication

    application = QgsApplication([], False)
    application.initQgis()
    blocks = (
        f'"{part}": {{\n' + ",\n".join(f"{json.dumps(key)}: {json.dumps(about)}" for key, about in entries.items())
        for part, entries in describe().items()
    )
    print("{" + "\n},\n".join(blocks) + "\n}}", flush=True)
