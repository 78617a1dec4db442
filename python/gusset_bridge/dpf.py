"""The `dpf` of a block, which also stands for `ansys.dpf.core`."""

import os
import types as _types

from . import custom_operator as _custom
from .channel import ask as _ask
from .data import (  # noqa: F401
    DataSources,
    Field,
    FieldsContainer,
    MeshedRegion,
    PropertyField,
    Scoping,
    TimeFreqSupport,
    fields_factory,
    locations,
    natures,
)
from .operators import Catalogue as _Catalogue
from .operators import Operator
from .wire import from_wire as _from_wire

__path__ = []
operators = _Catalogue()
types = _types.SimpleNamespace(
    **dict(bool=bool, int=int, double=float, string=str, scoping=Scoping, field=Field, fields_container=FieldsContainer),
    **dict(meshed_region=MeshedRegion, time_freq_support=TimeFreqSupport, data_sources=DataSources),
)
_loaded = []


def current_result():
    return _from_wire(_ask("currentResult"))


def available_operator_names():
    return _ask("operatorNames")


def load_library(filename, name="", symbol="load_operators"):
    script = os.path.join(filename, name.removeprefix("py_") + ".py")
    _loaded.extend(_custom.load(os.path.abspath(script if os.path.isfile(script) else filename), symbol))
    announce_loaded()


def announce_loaded():
    """Each block has a registry of its own."""
    for declared in _loaded:
        _ask("addOperator", **declared)


class _Result:
    """`model.results.stress.on_last_time_freq.eval()`"""

    def __init__(self, model, name):
        self._model, self._name, self._pins = model, name, {}

    def __call__(self, time_scoping=None, mesh_scoping=None):
        pins = {"time_scoping": time_scoping, "mesh_scoping": mesh_scoping, **self._pins}
        return getattr(operators.result, self._name)(data_sources=self._model.data_sources, **pins)

    def _with(self, **pins):
        self._pins.update(pins)
        return self

    def eval(self):
        return self().eval()

    def on_time_scoping(self, time_scoping):
        return self._with(time_scoping=time_scoping)

    def on_mesh_scoping(self, mesh_scoping):
        return self._with(mesh_scoping=mesh_scoping if isinstance(mesh_scoping, Scoping) else Scoping(mesh_scoping))

    def on_named_selection(self, name):
        return self._with(mesh_scoping=self._model.named_selection(name))

    def on_location(self, location):
        return self._with(requested_location=location)

    on_first_time_freq = property(lambda self: self.on_time_scoping([1]))
    on_last_time_freq = property(lambda self: self.on_time_scoping([self._model.time_freq_support.n_sets]))
    on_all_time_freqs = property(lambda self: self.on_time_scoping(range(1, self._model.time_freq_support.n_sets + 1)))


class _Results:
    def __init__(self, model):
        self._model = model

    def __getattr__(self, name):
        return _Result(self._model, name)


class Model:
    """A result file, or with none the result that the deck's POST1 would read."""

    def __init__(self, data_sources=None):
        given = current_result() if data_sources is None else data_sources
        self.data_sources = given if isinstance(given, DataSources) else DataSources(given)
        self.results = _Results(self)
        self.metadata = self

    @property
    def meshed_region(self):
        return operators.mesh.mesh_provider(data_sources=self.data_sources).eval()

    @property
    def time_freq_support(self):
        return operators.metadata.time_freq_provider(data_sources=self.data_sources).eval()

    @property
    def streams_provider(self):
        return operators.metadata.streams_provider(data_sources=self.data_sources)

    @property
    def available_named_selections(self):
        return self.meshed_region.available_named_selections

    def named_selection(self, name):
        return self.meshed_region.named_selection(name)

    def operator(self, name):
        operator = Operator(name)
        operator.inputs.data_sources(self.data_sources)
        return operator
