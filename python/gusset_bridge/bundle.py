"""Gusset's binary form of plain data, as core/bundle.ts writes it. Arrays are numpy's where that is installed."""

import array
import json
import math
import numbers
import struct

try:
    import numpy
except ImportError:
    numpy = None

TYPE_CODES = {"Float64Array": "d", "Float32Array": "f", "Int32Array": "i", "Uint32Array": "I", "Uint8Array": "B"}
WORDS = {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}


class Typed:
    """Numbers that travel as bytes."""

    def __init__(self, name, values):
        code = TYPE_CODES[name]
        self.name = name
        self.bytes = numpy.asarray(values, code).tobytes() if numpy else array.array(code, flat(values)).tobytes()


def flat(values):
    if isinstance(values, str) or not hasattr(values, "__iter__"):
        return [values]
    return [item for row in values for item in flat(row)]


def reals(values):
    return Typed("Float64Array", values)


def integers(values):
    return Typed("Int32Array", values)


def as_rows(values, width):
    if width == 1:
        return values
    if numpy:
        return values.reshape(-1, width)
    # These are copies, so a change to one must fail and not be lost.
    return tuple(tuple(values[k : k + width]) for k in range(0, len(values), width))


def _padded(data):
    return data + bytes(-len(data) % 8)


def _flatten(value, parts):
    if value is None:
        return ["undefined"]
    if isinstance(value, (bool, str)):
        return value
    if numpy and isinstance(value, numpy.bool_):
        return bool(value)
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, numbers.Real):
        return float(value) if math.isfinite(value) else ["number", WORDS[str(float(value))]]
    if isinstance(value, dict):
        return {str(key): _flatten(item, parts) for key, item in value.items() if item is not None}
    if isinstance(value, Typed):
        parts.append((f"#{len(parts)}", value.bytes))
        return ["array", value.name, parts[-1][0]]
    return ["list", [_flatten(item, parts) for item in value]]


def encode(value):
    parts = []
    parts.append(("", json.dumps(_flatten(value, parts)).encode()))
    index = json.dumps([[name, len(data)] for name, data in parts]).encode()
    return _padded(struct.pack("<I", len(index)) + index) + b"".join(_padded(data) for _, data in parts)


def _inflate(node, parts):
    if isinstance(node, dict):
        return {key: _inflate(item, parts) for key, item in node.items()}
    if not isinstance(node, list):
        return node
    if node[0] == "list":
        return [_inflate(item, parts) for item in node[1]]
    if node[0] == "map":
        return {key: _inflate(item, parts) for key, item in node[1]}
    if node[0] == "array":
        code, data = TYPE_CODES[node[1]], parts[node[2]]
        return numpy.frombuffer(data, code).copy() if numpy else array.array(code, data).tolist()
    return float(node[1]) if node[0] == "number" else None


def decode(data):
    (length,) = struct.unpack_from("<I", data)
    position, parts = 4 + length, {}
    for name, size in json.loads(data[4:position]):
        position += -position % 8
        parts[name] = data[position : position + size]
        position += size
    return _inflate(json.loads(parts[""]), parts)
