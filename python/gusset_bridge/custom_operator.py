"""Operators written in Python, and the loading of the files and packages that hold them."""

import importlib
import os
import sys

from .operators import converted
from .wire import from_wire, to_wire

_classes = {}
_declared = {}
_recorded = []


class CustomOperatorBase:
    def get_input(self, index, type=None):
        """None if the pin is empty, or holds another type."""
        value = converted(self._inputs.get(index), type)
        if type is float and isinstance(value, int):
            return float(value)
        return value if type in (None, list) or isinstance(value, type) else None

    def set_output(self, index, data):
        self._outputs[index] = data

    def set_succeeded(self):
        self._failed = False

    def set_failed(self):
        self._failed = True


def _pins_of(pins):
    def pin_of(number, pin):
        return {"pin": number, "type": pin.type_names, "doc": pin.document, "optional": pin.optional, "repeats": pin.ellipsis}

    return {pin.name: pin_of(number, pin) for number, pin in pins.items()}


def record_operator(operator_type, *_):
    operator = operator_type() if isinstance(operator_type, type) else operator_type
    specification = operator.specification
    _classes[operator.name] = type(operator)
    pins = {"inputs": _pins_of(specification.inputs), "outputs": _pins_of(specification.outputs)}
    _recorded.append({"name": operator.name, "summary": specification.description or "", **pins})


def load(path, symbol="load_operators"):
    """Gives what the file or package declares."""
    if path not in _declared:
        folder, name = os.path.split(path)
        # A package may import its own modules by their bare names.
        sys.path[:0] = [folder, path] if os.path.isdir(path) else [folder]
        _recorded.clear()
        getattr(importlib.import_module(name.removesuffix(".py")), symbol)()
        _declared[path] = list(_recorded)
    return _declared[path]


def run(name, inputs, path=None):
    if path:
        load(path)
    operator = _classes[name]()
    operator._inputs = {int(pin): from_wire(value) for pin, value in inputs.items()}
    operator._outputs, operator._failed = {}, False
    operator.run()
    if operator._failed:
        raise RuntimeError("The operator called set_failed.")
    return {pin: to_wire(value) for pin, value in operator._outputs.items()}
