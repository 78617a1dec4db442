"""The `mapdl` of a block. Its methods are PyMAPDL's, made from the interpreter's own table of commands."""

import contextlib
import fnmatch
import math
import numbers
import os
import shutil

from . import dpf
from .channel import ask
from .parameters import Parameters
from .post import Mesh, PostProcessing, Queries
from .result import Result

SELECTING = ("NSEL", "ESEL", "KSEL", "LSEL", "ASEL", "VSEL")


def field_text(value):
    if value is None:
        return ""
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if isinstance(value, numbers.Real):
        if not math.isfinite(value):
            raise ValueError(f"{value} cannot be a field of a command.")
        return repr(float(value))
    text = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(text, str) or "\n" in text:
        raise TypeError(f"{value!r} cannot be a field of a command. Give a number or one line of text.")
    return text


def _fields_of(name, keywords, arguments, named):
    fields = list(arguments)
    for keyword, value in named.items():
        if keywords is None:
            continue
        # PyMAPDL sets off those that are Python's own words, as in type_.
        keyword = keyword if keyword in keywords else keyword.rstrip("_")
        if keyword not in keywords:
            raise TypeError(f"{name} has no field '{keyword}'. Its fields are: {', '.join(filter(None, keywords))}.")
        place = keywords.index(keyword)
        if place < len(arguments):
            raise TypeError(f"{name} is given the field '{keyword}' twice.")
        fields += [""] * (place + 1 - len(fields))
        fields[place] = value
    return fields


def _line_of(name, fields):
    return ",".join([name, *map(field_text, fields)]).rstrip(",")


def _spread(arguments, keywords):
    """PyMAPDL has no argument for a field that MAPDL does not use."""
    fields, left = [], list(arguments)
    for keyword in keywords or []:
        if left:
            fields.append(left.pop(0) if keyword else "")
    return fields + left


def _copy_into(folder, path):
    os.makedirs(folder, exist_ok=True)
    with contextlib.suppress(shutil.SameFileError):
        shutil.copy(path, folder)


def _selections(name, fields):
    """PyMAPDL takes a list as VMIN of a selection. Gives the fields of one command for each of its values."""
    action, item, component, values, *rest = fields
    action = (action or "S").upper()
    if action not in ("S", "A", "U") or any(rest[:2]):
        raise ValueError(f"{name} takes a list only with S, A or U, and with no VMAX or VINC.")
    each = [["U" if action == "U" else "A", item, component, value, *rest] for value in values]
    return [["NONE"], *each] if action == "S" else each


class Mapdl:
    def __init__(self):
        self.allow_ignore = False
        self.mute = False
        self.last_response = ""
        self.parameters = Parameters()
        self.mesh = Mesh()
        self.queries = Queries()
        self.post_processing = PostProcessing()
        self._held = None

    def __getattr__(self, method):
        described = None if method.startswith("_") else ask("describeMethod", method=method)
        if not described:
            raise AttributeError(f"mapdl has no method or command '{method}'.")
        name, keywords = described["name"], described.get("keywords")

        def call(*arguments, mute=None, verbose=False, **named):
            fields = _fields_of(name, keywords, _spread(arguments, keywords), named)
            if name in SELECTING and len(fields) > 3 and hasattr(fields[3], "__iter__") and not isinstance(fields[3], str):
                return self._run("\n".join(_line_of(name, own) for own in _selections(name, fields)), mute, is_method=True)
            return self._run(_line_of(name, fields), mute, is_method=True)

        setattr(self, method, call)
        return call

    def _run(self, lines, mute, is_method=False):
        if self._held is not None:
            self._held.append(lines)
            return None
        mute = self.mute if mute is None else mute
        answer = ask("run", input=lines, mute=bool(mute), allowIgnore=bool(self.allow_ignore), isMethod=is_method)
        self.last_response = answer["text"].rstrip("\n")
        return answer.get("value", None if mute else self.last_response)

    def run(self, command, mute=None, verbose=False, write_to_log=True):
        return self._run(command, mute)

    def input_strings(self, commands):
        return self._run(commands if isinstance(commands, str) else "\n".join(commands), None)

    @property
    @contextlib.contextmanager
    def non_interactive(self):
        """Holds commands back and runs them together, as loops and commands with a format line need."""
        outer, self._held = self._held, []
        try:
            yield
            lines = self._held
        finally:
            self._held = outer
        self._run("\n".join(lines), None)

    chain_commands = non_interactive

    def get(self, par="__floatparameter__", entity="", entnum="", item1="", it1num="", item2="", it2num="", **options):
        fields = [field_text(value) for value in (par, entity, entnum, item1, it1num, item2, it2num)]
        value = self._run(",".join(["*GET", *fields]), options.get("mute"), is_method=True)
        return float(value) if isinstance(value, int) else value

    def get_value(self, entity="", entnum="", item1="", it1num="", item2="", it2num=""):
        value = ask("get", fields=",".join(map(field_text, (entity, entnum, item1, it1num, item2, it2num))))
        return value if isinstance(value, str) else float(value)

    def get_array(self, entity="", entnum="", item1="", it1num="", item2="", it2num="", kloop=""):
        if item1.upper() in ("NLIST", "ELIST", "KLIST", "LLIST", "ALIST", "VLIST"):
            count = self.get_value(entity, 0, "COUNT")
        else:
            count = self.get_value(entity, 0, "NUM", "MAXD") - int(entnum or 1) + 1
        fields = map(field_text, (entity, entnum or 1, item1, it1num, item2, it2num, kloop))
        self.parameters["__array__"] = [0] * int(count)
        self._run(",".join(["*VGET,__array__(1)", *fields]), True)
        return self.parameters.vector("__array__", remove=True)

    def load_array(self, name, array):
        self.parameters[name] = array

    def load_table(self, name, array, var1="", var2="", var3="", csysid=""):
        self.parameters.set_table(name, array, [var1, var2, var3], csysid or 0)

    def clear(self, read="NOSTART", **options):
        return self._run("FINISH\n/CLEAR", options.get("mute"))

    def exit(self, *_, **__):
        """The session is the deck's, and goes on."""

    def list_files(self):
        return sorted(os.listdir())

    def upload(self, file_name, progress_bar=False):
        _copy_into(self.directory, file_name)
        return os.path.basename(file_name)

    def download(self, files, target_dir=None, progress_bar=False):
        """`files` are names or patterns."""
        patterns = [files] if isinstance(files, str) else files
        names = [name for name in self.list_files() if os.path.isfile(name) and any(fnmatch.fnmatch(name, own) for own in patterns)]
        if not names:
            raise FileNotFoundError(f"The working folder has no file {files}.")
        for name in names:
            _copy_into(target_dir or self.directory, name)
        return names

    def download_project(self, extensions=None, target_dir=None, progress_bar=False):
        return self.download([f"*.{extension}" for extension in extensions] if extensions else "*", target_dir)

    @property
    def directory(self):
        return os.getcwd()

    @property
    def jobname(self):
        return ask("session")["jobName"]

    @property
    def result_file(self):
        return dpf.current_result().result_files[0]

    @property
    def result(self):
        return Result()
