"""The pipe to Gusset. Either side may ask the other while it waits for an answer."""

import io
import os
import struct
import sys
import traceback

from . import bundle

handlers = {}
_reader = _writer = None


class MapdlRuntimeError(RuntimeError):
    """An error of Gusset's, with its code, message, remedy and details."""

    def __init__(self, error):
        super().__init__(f"{error['message']} {error['remedy']}")
        self.error = error
        self.code = error["code"]


class _Printer(io.TextIOBase):
    encoding = "utf-8"

    def write(self, text):
        if text:
            _send({"text": text})
        return len(text)


def open_channel():
    """Takes the standard streams for itself, so that nothing the user's code reads or writes can reach them."""
    global _reader, _writer
    _reader, _writer = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr = _Printer()


def _send(message):
    frame = bundle.encode(message)
    _writer.write(struct.pack("<I", len(frame)) + frame)
    _writer.flush()


def _failure_of(error):
    own = os.path.dirname(__file__)
    frames = [{"file": frame.filename, "line": frame.lineno} for frame in traceback.extract_tb(error.__traceback__)]
    summary = f"{type(error).__name__}: {error}"
    if isinstance(error, SyntaxError) and error.lineno:
        frames.append({"file": error.filename or "", "line": error.lineno})
        summary = f"{type(error).__name__}: {error.msg}"
    frames = [frame for frame in frames if not frame["file"].startswith((own, "<frozen"))]
    return {"summary": summary, "frames": frames, "error": error.error if isinstance(error, MapdlRuntimeError) else None}


def listen():
    """Serves requests until an answer comes. Gives None once the pipe has closed."""
    while header := _reader.read(4):
        message = bundle.decode(_reader.read(struct.unpack("<I", header)[0]))
        if "ask" not in message:
            return message
        try:
            _send({"value": handlers[message["ask"]](**message["request"])})
        except BaseException as error:
            _send({"failure": _failure_of(error)})
    return None


def ask(what, /, **request):
    _send({"ask": what, "request": request})
    answer = listen()
    if answer is None:
        os._exit(0)
    if "error" in answer:
        raise MapdlRuntimeError(answer["error"])
    return answer.get("value")
