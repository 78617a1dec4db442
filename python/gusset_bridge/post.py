"""`mapdl.mesh`, `mapdl.queries` and `mapdl.post_processing`. All go by the selected nodes and elements."""

import math

from .bundle import as_rows, numpy
from .channel import ask
from .data import Scoping
from .wire import from_wire, to_wire


class Mesh:
    nnum = property(lambda _: ask("mesh")["nodeIds"])
    enum = property(lambda _: ask("mesh")["elementIds"])
    nodes = property(lambda _: as_rows(ask("mesh")["coordinates"], 3))
    n_node = property(lambda self: len(self.nnum))
    n_elem = property(lambda self: len(self.enum))


class Queries:
    """APDL's get functions: `mapdl.queries.node(0, 0, 0)`."""

    def __getattr__(self, name):
        return lambda *values: ask("evaluate", expression=f"{name}({','.join(repr(float(value)) for value in values)})")


def rows_at(field, ids):
    """With NaN at a node that has no value."""
    width = field.component_count
    missing = [math.nan] * width if width > 1 else math.nan
    known = dict(zip(field.scoping.ids, field.data))
    values = [known.get(node, missing) for node in ids]
    return numpy.array(values) if numpy else values


def _nodal(name):
    """In the order of `mapdl.mesh.nnum`."""
    ids = Mesh().nnum
    options = {"location": "Nodal", "shellLayer": "top"}
    return rows_at(from_wire(ask("readResult", name=name, options=options, scoping=to_wire(Scoping(ids)))), ids)


def _vector(name, component):
    suffix = {"ALL": "", "NORM": "_magnitude"}.get(component.upper(), f"_{component.upper()}")
    return _nodal(name + suffix)


class PostProcessing:
    """The set that POST1 holds, in global axes."""

    def nodal_displacement(self, component="NORM"):
        return _vector("displacement", component)

    def nodal_rotation(self, component="ALL"):
        return _vector("nodal_rotation", component)

    def nodal_temperature(self):
        return _nodal("temperature")

    def nodal_component_stress(self, component):
        return _nodal(f"stress_{component.upper()}")

    def nodal_principal_stress(self, component):
        return _nodal(f"stress_principal_{component}")

    def nodal_stress_intensity(self):
        return _nodal("stress_intensity")

    def nodal_eqv_stress(self):
        return _nodal("stress_von_mises")

    time = property(lambda _: ask("get", fields="ACTIVE,0,SET,TIME"))
    freq = property(lambda _: ask("get", fields="ACTIVE,0,SET,FREQ"))
    nsets = property(lambda _: ask("get", fields="ACTIVE,0,SET,NSET"))
