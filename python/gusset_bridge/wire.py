"""Pin values to and from the form in which they travel, as core/data/wire.ts has it."""

import numbers

from .bundle import Typed, integers, numpy, reals
from .data import DataSources, Field, FieldsContainer, MeshedRegion, Opaque, PropertyField, Scoping, TimeFreqSupport

TYPE_NAMES = {
    bool: "bool",
    int: "int32",
    float: "double",
    str: "string",
    list: "vector<double>",
    Scoping: "scoping",
    Field: "field",
    PropertyField: "property_field",
    FieldsContainer: "fields_container",
    DataSources: "data_sources",
    MeshedRegion: "meshed_region",
    TimeFreqSupport: "time_freq_support",
}


def _field_of(json, kind=Field):
    json = dict(json)
    field = kind(nature=json.pop("componentCount", 1), location=json.pop("location", "Nodal"))
    field.data, field.offsets = json.pop("data"), json.pop("offsets", None)
    field.scoping = Scoping(json.pop("ids"), "Elemental" if field.location == "ElementalNodal" else field.location)
    field.unit, field.name, field.details = json.pop("unit", ""), json.pop("name", ""), json
    return field


def _field_json(field):
    ids = field.scoping.ids if len(field.scoping) else range(1, field.elementary_data_count + 1)
    json = {"location": field.location, "componentCount": field.component_count, "ids": integers(ids)}
    json.update(name=field.name or None, offsets=None if field.offsets is None else integers(field.offsets))
    if isinstance(field, PropertyField):
        return {**json, "data": integers([int(value) for value in field.values])}
    return {**field.details, **json, "data": reals(field.values), "unit": field.unit}


def _container_of(json):
    container = FieldsContainer()
    container.labels = json["labels"]
    container.entries = [(entry.pop("labelSpace"), _field_of(entry)) for entry in json["fields"]]
    if "timeFreqSupport" in json:
        container.time_freq_support = TimeFreqSupport("time_freq_support", json["timeFreqSupport"])
    return container


def _container_json(container):
    fields = [{"labelSpace": labels, **_field_json(field)} for labels, field in container.entries]
    support = container.time_freq_support
    return {"labels": container.labels, "fields": fields, "timeFreqSupport": support and support.value}


def _sources_of(json):
    sources = DataSources()
    sources.files = json["files"]
    return sources


def from_wire(tagged):
    type_name, value = tagged["type"], tagged["value"]
    readers = {
        "double": float,
        "field": _field_of,
        "property_field": lambda json: _field_of(json, PropertyField),
        "fields_container": _container_of,
        "scoping": lambda json: Scoping(json["ids"], json.get("location")),
        "data_sources": _sources_of,
    }
    if type_name in readers:
        return readers[type_name](value)
    if type_name in ("bool", "int32", "string") or type_name.startswith("vector"):
        return value
    return {"meshed_region": MeshedRegion, "time_freq_support": TimeFreqSupport}.get(type_name, Opaque)(type_name, value)


def _retyped(value):
    """Keeps the arrays of an opaque value as bytes."""
    if isinstance(value, dict):
        return {key: _retyped(item) for key, item in value.items()}
    if numpy and isinstance(value, numpy.ndarray):
        return Typed("Float64Array" if value.dtype.kind == "f" else "Int32Array", value)
    return [_retyped(item) for item in value] if isinstance(value, list) else value


def to_wire(value):
    if isinstance(value, Opaque):
        return {"type": value.type_name, "value": _retyped(value.value)}
    writers = {
        Field: _field_json,
        FieldsContainer: _container_json,
        Scoping: lambda scoping: {"ids": integers(scoping.ids), "location": scoping.location},
        DataSources: lambda sources: {"files": sources.files},
    }
    for kind, write in writers.items():
        if isinstance(value, kind):
            return {"type": TYPE_NAMES.get(type(value), TYPE_NAMES[kind]), "value": write(value)}
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return {"type": "int32" if isinstance(value, numbers.Integral) else "double", "value": value}
    if isinstance(value, dict):
        return {"type": "label_space", "value": value}
    if isinstance(value, (str, bool)):
        return value
    if not hasattr(value, "__iter__"):
        raise TypeError(f"A pin cannot carry {value!r}.")
    items = list(value)
    if all(isinstance(item, numbers.Integral) for item in items):
        return {"type": "vector<int32>", "value": integers(items)}
    return items if isinstance(items[0], str) else {"type": "vector<double>", "value": reals(items)}
