"""Operators written in Python, and the loading of the files and packages that hold them."""

import importlib.util
import os
import sys
from xml.etree import ElementTree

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


def _sites_of(path):
    """The folders and archives of dependencies that the XML file beside a plugin names."""
    settings = path.removesuffix(".py") + ".xml"
    if not os.path.isfile(settings):
        return []
    sites = ElementTree.parse(settings).findtext(f"{'Windows' if os.name == 'nt' else 'Linux'}/CUSTOM_SITE", "")
    sites = [site.strip().replace("$(THIS_XML_FOLDER)", os.path.dirname(path)) for site in sites.split(os.pathsep)]
    return [site for site in sites if site and site != "$(CUSTOM_SITE)"]


def _import(path):
    """By its path, since another plugin or one of Python's own modules may have its name."""
    name = os.path.basename(path).removesuffix(".py")
    is_package = os.path.isdir(path)
    # A package may import its own modules by their bare names, and another package may have used those too.
    own = {entry.removesuffix(".py") for entry in os.listdir(path)} | {name} if is_package else set()
    earlier = tuple(os.path.join(folder, "") for folder in _declared)
    for known, module in list(sys.modules.items()):
        if known.partition(".")[0] in own and (getattr(module, "__file__", None) or "").startswith(earlier):
            del sys.modules[known]
    sys.path[:0] = [*([path] if is_package else []), os.path.dirname(path), *_sites_of(path)]
    specification = importlib.util.spec_from_file_location(name, os.path.join(path, "__init__.py") if is_package else path)
    module = importlib.util.module_from_spec(specification)
    sys.modules.setdefault(name, module)
    specification.loader.exec_module(module)
    return module


def load(path, symbol="load_operators"):
    """Gives what the file or package declares."""
    if path not in _declared:
        _recorded.clear()
        getattr(_import(path), symbol)()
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
