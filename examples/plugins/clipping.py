"""An operator in Python: gusset serve --allow-python --plugin clipping.py"""

from ansys.dpf import core as dpf
from ansys.dpf.core.custom_operator import CustomOperatorBase, record_operator
from ansys.dpf.core.operator_specification import CustomSpecification, PinSpecification


class Clip(CustomOperatorBase):
    name = "clip"

    @property
    def specification(self):
        spec = CustomSpecification("Limits the values of a scalar field.")
        spec.inputs = {
            0: PinSpecification("field", [dpf.Field]),
            1: PinSpecification("ceiling", [float], "1 by default.", optional=True),
        }
        spec.outputs = {0: PinSpecification("field", [dpf.Field])}
        return spec

    def run(self):
        field = self.get_input(0, dpf.Field).deep_copy()
        ceiling = self.get_input(1, float)
        field.data = [min(value, 1 if ceiling is None else ceiling) for value in field.data]
        self.set_output(0, field)
        self.set_succeeded()


def load_operators(*args):
    record_operator(Clip, *args)
