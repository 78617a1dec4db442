"""`mapdl.result`: a DPF model that also has the nodal results of PyMAPDL's reader."""

import numbers

from . import dpf
from .bundle import numpy
from .channel import ask
from .post import rows_at
from .wire import from_wire

PRINCIPAL_COLUMNS = ("principal_1", "principal_2", "principal_3", "intensity", "von_mises")


class Result(dpf.Model):
    """`rnum` is a set counted from 0, or a step and a substep. Each result comes after the ids of all nodes, in order."""

    nsets = property(lambda self: self.time_freq_support.n_sets)
    time_values = property(lambda self: self.time_freq_support.time_frequencies.data)

    def _read(self, rnum, *names):
        sets = ask("sets")
        index = range(len(sets))[rnum] if isinstance(rnum, numbers.Integral) else sets.index(list(rnum))
        ids = sorted(self.meshed_region.nodes.scoping.ids)
        results = [rows_at(from_wire(ask("readSet", name=name, set=index + 1)), ids) for name in names]
        rows = results[0] if len(names) == 1 else list(zip(*results))
        return (numpy.array(ids), numpy.array(rows)) if numpy else (ids, rows)

    def nodal_displacement(self, rnum):
        return self._read(rnum, "displacement")

    def nodal_temperature(self, rnum):
        return self._read(rnum, "temperature")

    def nodal_stress(self, rnum):
        return self._read(rnum, "stress")

    def principal_nodal_stress(self, rnum):
        """S1, S2, S3, SINT and SEQV."""
        return self._read(rnum, *(f"stress_{column}" for column in PRINCIPAL_COLUMNS))
