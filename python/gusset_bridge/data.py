"""DPF's containers, with PyDPF's names."""

import copy
import os
import types

from .bundle import as_rows, flat, numpy

locations = types.SimpleNamespace(
    nodal="Nodal", elemental="Elemental", elemental_nodal="ElementalNodal", overall="overall", time_freq="TimeFreq_sets"
)
natures = types.SimpleNamespace(scalar=1, vector=3, symmatrix=6, matrix=9)


def _vector(values):
    return numpy.array(values, float).ravel() if numpy else [float(value) for value in flat(values)]


def _fixed(ids):
    """A copy, to which a change must fail and not be lost."""
    if not numpy:
        return tuple(ids)
    array = numpy.array(ids, "i")
    array.flags.writeable = False
    return array


class Scoping:
    def __init__(self, ids=(), location=None):
        self.ids = ids
        self.location = location

    @property
    def ids(self):
        if self._array is None:
            self._array = _fixed(self._ids)
        return self._array

    @ids.setter
    def ids(self, ids):
        self._ids = [int(entity) for entity in ids]
        self._array = self._places = None

    def append(self, entity):
        self._ids.append(int(entity))
        self._array = self._places = None

    @property
    def size(self):
        return len(self._ids)

    def __len__(self):
        return len(self._ids)

    def id(self, index):
        return int(self._ids[index])

    def index(self, entity):
        if self._places is None:
            self._places = {own: place for place, own in enumerate(self._ids)}
        if entity not in self._places:
            raise ValueError(f"The scoping has no id {entity}.")
        return self._places[entity]


class Field:
    def __init__(self, nentities=0, nature=natures.vector, location=locations.nodal):
        self.component_count = nature
        self.location = location
        self.scoping = Scoping(location=location)
        self.unit = ""
        self.name = ""
        self.data = []
        # Where each entity's values start, unless each has one row; and what else the engine said of the field.
        self.offsets = None
        self.details = {}

    @property
    def data(self):
        return as_rows(self.values, self.component_count)

    @data.setter
    def data(self, values):
        self._values, self._appended = _vector(values), []

    @property
    def values(self):
        """What was appended is joined on only now, so that appending takes no longer as the field grows."""
        if self._appended:
            self.data = [*self._values, *self._appended]
        return self._values

    @property
    def size(self):
        return len(self._values) + len(self._appended)

    def __len__(self):
        return self.size

    @property
    def elementary_data_count(self):
        return self.size // self.component_count

    def _start(self, index):
        return index * self.component_count if self.offsets is None else int(self.offsets[index])

    def get_entity_data(self, index):
        return as_rows(self.values[self._start(index) : self._start(index + 1)], self.component_count)

    def get_entity_data_by_id(self, entity):
        return self.get_entity_data(self.scoping.index(entity))

    def append(self, data, scopingid):
        values = [float(value) for value in flat(data)]
        if self.offsets is None and len(values) != self.component_count:
            self.offsets = [self._start(index) for index in range(len(self.scoping) + 1)]
        self._appended += values
        self.scoping.append(scopingid)
        if self.offsets is not None:
            self.offsets = self.offsets if isinstance(self.offsets, list) else list(self.offsets)
            self.offsets.append(self.size)

    def deep_copy(self):
        return copy.deepcopy(self)

    def __repr__(self):
        return f"DPF Field: {len(self.scoping)} entities, {self.component_count} components, {self.location}, {self.unit}"


class PropertyField(Field):
    def __init__(self, nentities=0, nature=natures.scalar, location=locations.nodal):
        super().__init__(nentities, nature, location)


class FieldsContainer:
    def __init__(self):
        self.labels = []
        self.entries = []
        self.time_freq_support = None

    def add_label(self, label):
        self.labels.append(label)

    def add_field(self, label_space, field):
        self.labels += [label for label in label_space if label not in self.labels]
        self.entries = [entry for entry in self.entries if entry[0] != label_space] + [(dict(label_space), field)]

    def add_field_by_time_id(self, field, timeid=1):
        self.add_field({"time": timeid}, field)

    def get_fields(self, label_space):
        return [field for labels, field in self.entries if label_space.items() <= labels.items()]

    def get_field(self, label_space_or_index):
        if isinstance(label_space_or_index, dict):
            return next(iter(self.get_fields(label_space_or_index)), None)
        return self[label_space_or_index]

    def get_field_by_time_id(self, timeid):
        return self.get_field({"time": timeid})

    def get_label_space(self, index):
        return dict(self.entries[index][0])

    def get_available_ids_for_label(self, label="time"):
        return sorted({labels[label] for labels, _ in self.entries})

    def deep_copy(self):
        return copy.deepcopy(self)

    def __getitem__(self, index):
        return self.entries[index][1]

    def __len__(self):
        return len(self.entries)


class DataSources:
    def __init__(self, result_path=None):
        self.files = []
        if result_path is not None:
            self.set_result_file_path(result_path)

    def set_result_file_path(self, filepath, key=None):
        self.files.append({"path": os.fspath(filepath), "key": key or None, "isResult": True})

    def add_file_path(self, filepath, key=None):
        self.files.append({"path": os.fspath(filepath), "key": key or None, "isResult": False})

    @property
    def result_files(self):
        return [file["path"] for file in self.files if file.get("isResult", True)]


class Opaque:
    """A value that goes back to the engine as it came."""

    def __init__(self, type_name, value):
        self.type_name = type_name
        self.value = value


def _scalar_field(values, ids, location, unit=""):
    field = Field(nature=natures.scalar, location=location)
    field.data, field.scoping, field.unit = values, Scoping(ids, location), unit
    return field


class TimeFreqSupport(Opaque):
    n_sets = property(lambda self: len(self.value["values"]))

    @property
    def time_frequencies(self):
        return _scalar_field(self.value["values"], range(1, self.n_sets + 1), locations.time_freq, self.value.get("unit", ""))


class MeshedRegion(Opaque):
    @property
    def nodes(self):
        nodes = self.value["nodes"]
        field = _scalar_field(nodes["coordinates"], nodes["ids"], locations.nodal, self.value.get("unit", ""))
        field.component_count = 3
        return types.SimpleNamespace(n_nodes=len(nodes["ids"]), scoping=field.scoping, coordinates_field=field)

    @property
    def elements(self):
        ids = self.value["elements"]["ids"]
        return types.SimpleNamespace(n_elements=len(ids), scoping=Scoping(ids, locations.elemental))

    @property
    def available_named_selections(self):
        return list(self.value["selections"])

    def named_selection(self, name):
        selections = {own.upper(): scoping for own, scoping in self.value["selections"].items()}
        return Scoping(selections[name.upper()]["ids"], selections[name.upper()].get("location"))


def _created(width):
    return lambda num_entities=0, location=locations.nodal: Field(nature=width, location=location)


def _field_from_array(array):
    rows = [flat(row) for row in array]
    field = _scalar_field(rows, range(1, len(rows) + 1), locations.nodal)
    field.component_count = len(rows[0])
    return field


fields_factory = types.SimpleNamespace(
    create_scalar_field=_created(1),
    create_3d_vector_field=_created(3),
    create_tensor_field=_created(6),
    create_vector_field=lambda num_entities, num_comp, location=locations.nodal: Field(nature=num_comp, location=location),
    field_from_array=_field_from_array,
)
