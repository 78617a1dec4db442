"""The engine's operators, with PyDPF's ways to connect and evaluate them."""

import re

from .channel import ask
from .data import Field, FieldsContainer
from .wire import from_wire, to_wire


def converted(value, wanted):
    """A container of one field stands for that field, and the other way round."""
    if wanted is Field and isinstance(value, FieldsContainer) and len(value) == 1:
        return value[0]
    if wanted is FieldsContainer and isinstance(value, Field):
        container = FieldsContainer()
        container.add_field({"time": 1}, value)
        return container
    return value


class Output:
    def __init__(self, operator, pin):
        self.operator = operator
        self.pin = pin

    def __call__(self):
        return self.operator.get_output(self.pin)

    get_data = __call__


class Input:
    def __init__(self, operator, pin):
        self.connect = lambda value: operator.connect(pin, value)

    def __call__(self, value):
        self.connect(value)


class Pins:
    def __init__(self, operator, side, make):
        vars(self).update(_operator=operator, _side=side, _make=make)

    def __setattr__(self, name, value):
        """`operator.inputs.field = value` connects it."""
        getattr(self, name).connect(value)

    def __getattr__(self, name):
        return self._make(self._operator, self._operator.pin_number(self._side, name))


class Operator:
    def __init__(self, name, config=None):
        self.specification = ask("specification", name=name)
        self.name = self.specification["name"]
        self.config = config
        self.inputs = Pins(self, "inputs", Input)
        self.outputs = Pins(self, "outputs", Output)
        self._connected = {}
        self._results = None

    def pin_number(self, side, name):
        name = re.sub(r"_as_\w+$", "", name)
        stem, ordinal = re.fullmatch(r"(.*?)(\d*)", name).groups()
        for pin in self.specification[side]:
            if name == pin["name"] or name in pin["aliases"]:
                return pin["pin"]
            if pin["repeats"] and stem == pin["name"]:
                return pin["pin"] + int(ordinal) - 1
        names = ", ".join(pin["name"] for pin in self.specification[side])
        raise AttributeError(f"{self.name} has no pin '{name}' among its {side}: {names}.")

    def connect(self, pin, inpt, pin_out=None):
        if isinstance(inpt, Pins):
            inpt = inpt._operator
        self._connected[pin] = Output(inpt, pin_out) if isinstance(inpt, Operator) else inpt
        self._results = None

    def run(self):
        inputs = {pin: to_wire(value() if isinstance(value, Output) else value) for pin, value in self._connected.items()}
        self._results = ask("runOperator", name=self.name, inputs=inputs, config=self.config)

    def get_output(self, pin=None, output_type=None):
        # What feeds it may have been connected anew.
        if self._results is None or any(isinstance(value, Output) for value in self._connected.values()):
            self.run()
        pin = self.specification["outputs"][0]["pin"] if pin is None else pin
        if str(pin) not in self._results:
            raise ValueError(f"{self.name} gave nothing on pin {pin}.")
        return converted(from_wire(_copied(self._results[str(pin)])), output_type)

    def eval(self, pin=None):
        return self.get_output(pin) if self.specification["outputs"] else self.run()


def _copied(value):
    """Reading takes a value apart, and an output may be read twice."""
    if isinstance(value, dict):
        return {key: _copied(item) for key, item in value.items()}
    return [_copied(item) for item in value] if isinstance(value, list) else value


class Category:
    def __init__(self, category):
        self._category = category

    def __getattr__(self, name):
        if name.startswith("_"):
            raise AttributeError(name)

        def make(*arguments, config=None, **named):
            operator = Operator(f"{self._category}.{name}", config)
            pins = [pin["pin"] for pin in operator.specification["inputs"]]
            pins += range(pins[-1] + 1, pins[-1] + len(arguments)) if pins else []
            given = [*zip(pins, arguments), *((operator.pin_number("inputs", key), value) for key, value in named.items())]
            for pin, value in given:
                if value is not None:
                    operator.connect(pin, value)
            return operator

        return make


class Catalogue:
    """`dpf.operators.math.add(a, b)`"""

    def __getattr__(self, category):
        if category.startswith("_"):
            raise AttributeError(category)
        return Category(category)
