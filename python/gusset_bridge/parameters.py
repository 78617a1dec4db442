"""`mapdl.parameters`, a dictionary of the deck's parameters."""

import collections.abc

from .bundle import flat, numpy, reals
from .channel import ask


def _shape_of(value):
    if isinstance(value, str) or not hasattr(value, "__len__") or getattr(value, "ndim", 1) == 0:
        return []
    if len(value) == 0:
        raise ValueError("An array cannot be empty.")
    return [len(value), *_shape_of(value[0])]


def _parameter_of(value):
    shape = _shape_of(value)
    if not shape:
        return value if isinstance(value, str) else float(value)
    if len(shape) > 3:
        raise ValueError("A parameter is a number, text, or an array of one to three dimensions.")
    extents = (shape + [1, 1])[:3]
    values = _by_columns(value, extents)
    if all(isinstance(item, str) for item in values):
        return {"type": "char", "extents": extents, "values": values}
    return {"type": "array", "extents": extents, "values": reals([float(item) for item in values])}


def _by_columns(value, shape):
    """APDL stores an array with its first subscript running fastest."""
    rows, columns, planes = shape
    values = flat(value)
    if len(values) != rows * columns * planes or len({len(flat(row)) for row in value}) > 1:
        raise ValueError("An array's rows must be equally long.")
    return [values[(i * columns + j) * planes + k] for k in range(planes) for j in range(columns) for i in range(rows)]


def _as_nested(values, extents):
    """As in PyMAPDL, a vector is one column of a matrix."""
    rank = max([2] + [k + 1 for k, extent in enumerate(extents) if extent > 1])
    shape = (list(extents) + [1])[:rank]
    if numpy:
        return numpy.asarray(values).reshape(shape, order="F")

    def part(depth, start, stride):
        if depth == rank:
            return values[start]
        return [part(depth + 1, start + k * stride, stride * shape[depth]) for k in range(shape[depth])]

    return part(0, 0, 1)


class Parameters(collections.abc.MutableMapping):
    def __getitem__(self, name):
        value = ask("parameter", name=name)
        if value is None:
            raise KeyError(f"There is no parameter {name.upper()}.")
        if not isinstance(value, dict):
            return value.rstrip() if isinstance(value, str) else float(value)
        if value["type"] == "string":
            return value["values"][0] if len(value["values"]) == 1 else value["values"]
        return _as_nested(value["values"], value["extents"])

    def __setitem__(self, name, value):
        ask("setParameter", name=name, value=_parameter_of(value))

    def __delitem__(self, name):
        self[name]
        ask("run", input=f"*SET,{name}", mute=True, allowIgnore=False, isMethod=False)

    def __iter__(self):
        return iter([name for name in ask("parameterNames") if not name.startswith("_")])

    def __len__(self):
        return len(list(iter(self)))

    def __repr__(self):
        return "\n".join(f"{name:<32} : {self[name]}" for name in self)

    def vector(self, name, remove=False):
        values = ask("parameter", name=name)["values"]
        if remove:
            del self[name]
        return values

    def set_table(self, name, rows, variables, system):
        """The first column holds the rows' index values. With more than two columns, the first row holds theirs."""
        rows = [list(row) for row in rows]
        columns = rows.pop(0)[1:] if len(rows[0]) > 2 else [0]
        extents = [len(rows), len(columns), 1]
        table = {"type": "table", "extents": extents, "coordinateSystem": system}
        table["values"] = reals(_by_columns([row[1:] for row in rows], extents))
        table["axes"] = [reals([row[0] for row in rows]), reals(columns), reals([0])]
        ask("setParameter", name=name, value={**table, "variables": [variable.upper() for variable in variables]})

    @property
    def routine(self):
        processor = ask("session")["processor"]
        return {"BEGIN": "Begin level", "SOLU": "SOLUTION"}.get(processor, processor)
