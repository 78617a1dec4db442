// Ways to spoil a good file. Each is plain data, so that a failing input can be printed and shrunk.
import fc from "fast-check";

export const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const place = fc.noBias(fc.nat(1e6));

export const ODD_NUMBERS = [
  "0",
  "-1",
  "1",
  "2",
  "3",
  "7",
  "0.5",
  "-2.5",
  "99",
  "1e9",
  "-1e9",
  "2147483648",
  "1e300",
  "1e-300",
];
const ODD_WORDS = [
  "",
  " ",
  "NaN",
  "1e999",
  "abc",
  "ALL",
  "constructor",
  "__proto__",
  "'",
  '"',
  "(",
  ")",
  ",",
  "%",
  "\0",
  "é",
  "\n",
];
const oddToken = fc.oneof({ weight: 2, arbitrary: pick(...ODD_NUMBERS) }, pick(...ODD_WORDS));

export const textEdits = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: fc.tuple(fc.constant("token"), place, oddToken) },
    fc.tuple(fc.constant("borrow"), place, place),
    fc.tuple(fc.constant("insert"), place, oddToken),
    fc.tuple(pick("drop", "repeat", "move", "cut"), place, place),
  ),
  { minLength: 1, maxLength: 3 },
);

function withTextEdit(text, [kind, at, other]) {
  if (kind === "cut") return text.slice(0, at % (text.length + 1));
  if (kind === "insert") return text.slice(0, at % (text.length + 1)) + other + text.slice(at % (text.length + 1));
  const tokens = [...text.matchAll(/[\w.+-]+/g)];
  if (kind === "token" || kind === "borrow") {
    if (tokens.length === 0) return text;
    const { 0: old, index } = tokens[at % tokens.length];
    const token = kind === "token" ? other : tokens[other % tokens.length][0];
    // Padded, so that a fixed-width field stays in its columns.
    return (
      text.slice(0, index) +
      (text[index - 1] === " " ? token.padStart(old.length) : token) +
      text.slice(index + old.length)
    );
  }
  const lines = text.split("\n");
  const taken = kind === "repeat" ? [lines[at % lines.length]] : lines.splice(at % lines.length, 1);
  if (kind !== "drop") lines.splice(other % (lines.length + 1), 0, ...taken);
  return lines.join("\n");
}

export const withTextEdits = (text, edits) => edits.reduce(withTextEdit, text);

const oddWord = fc.oneof(
  fc.integer(),
  fc.integer({ min: -40, max: 300 }),
  pick(0x7fffffff, 0x7ff80000, 0x50000000, 0x08000000, 0),
);

/** Half of the places are near the start, where the headers are. */
export const wordEdits = fc.array(fc.tuple(fc.oneof(place, fc.noBias(fc.nat(1200))), oddWord), {
  minLength: 1,
  maxLength: 4,
});

/** Changes 32-bit words, among those that hold something. */
export function withWordEdits(good, edits) {
  const bytes = Uint8Array.from(good);
  const words = new Int32Array(bytes.buffer, 0, bytes.length >> 2);
  const used = words.map((_, i) => i).filter((i) => words[i] !== 0 || i < 400);
  for (const [at, word] of edits) words[used[at % used.length]] = word;
  return bytes;
}

const oddJson = pick(
  null,
  true,
  0,
  -1,
  0.5,
  1e9,
  2 ** 31,
  1e300,
  "",
  "constructor",
  "__proto__",
  [],
  [[]],
  [1, "a"],
  [-1, 1e9],
  {},
);
export const jsonEdits = fc.array(
  fc.tuple(place, fc.oneof({ weight: 4, arbitrary: oddJson }, fc.constant(undefined))),
  { maxLength: 2 },
);

/** Replaces or deletes members at any depth. */
export function withJsonEdits(good, edits) {
  const copy = JSON.parse(JSON.stringify(good));
  const placesIn = (value) =>
    typeof value === "object" && value !== null
      ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
      : [];
  for (const [at, value] of edits) {
    const places = placesIn(copy);
    const [holder, key] = places[at % places.length] ?? [{}, ""];
    holder[key] = structuredClone(value);
  }
  return JSON.parse(JSON.stringify(copy));
}
