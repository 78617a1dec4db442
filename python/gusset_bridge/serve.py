"""What Gusset may ask of Python."""

import os
import sys
import types

from . import channel, custom_operator, dpf, mapdl, operator_specification


def _without_margin(code):
    """A block may be indented as the deck around it is. Its first statement sets the margin."""
    lines = code.split("\n")
    first = next((line for line in lines if line.strip() and not line.lstrip().startswith("#")), "")
    margin = first[: len(first) - len(first.lstrip())]
    return "\n".join(line.removeprefix(margin) for line in lines)


def _provide_ansys_modules(session):
    """So that code written for PyDPF and PyMAPDL finds ours under their names."""
    errors = types.ModuleType("errors")
    errors.MapdlRuntimeError = errors.MapdlException = errors.MapdlCommandIgnoredError = channel.MapdlRuntimeError
    modules = {name: types.ModuleType(name) for name in ("ansys", "ansys.dpf", "ansys.mapdl", "ansys.mapdl.core")}
    modules["ansys.mapdl.core"].launch_mapdl = lambda *_, **__: session
    modules["ansys.dpf.core"] = dpf
    modules["ansys.dpf.core.custom_operator"] = custom_operator
    modules["ansys.dpf.core.operator_specification"] = operator_specification
    modules["ansys.mapdl.core.errors"] = errors
    for name, module in modules.items():
        parent, _, child = name.rpartition(".")
        sys.modules[name] = module
        if parent:
            setattr(modules[parent], child, module)


def serve():
    channel.open_channel()
    variables = {"__name__": "__main__", "mapdl": mapdl.Mapdl(), "dpf": dpf}
    _provide_ansys_modules(variables["mapdl"])

    def run_block(code, name, folder):
        os.chdir(folder)
        if folder not in sys.path:
            sys.path.insert(0, folder)
        dpf.announce_loaded()
        try:
            exec(compile(_without_margin(code), name, "exec"), variables)
        except SystemExit as ending:
            if ending.code:
                raise

    channel.handlers.update(runBlock=run_block, loadOperators=custom_operator.load, runOperator=custom_operator.run)
    channel.listen()
    # Files that the user left open are flushed as their names go.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    variables.clear()
