import type { ResultSummary } from "../sdk/index.js";

/** Five significant digits by default, with an exponent only where it is shorter. */
export function numberText(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return "no value";
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size === 0 || (size >= 1e-3 && size < 1e5) ? String(rounded) : rounded.toExponential().replace("e+", "e");
}

export const quantityText = (value: number, unit: string, digits?: number) =>
  Number.isFinite(value) ? `${numberText(value, digits)} ${unit}`.trim() : numberText(value);

export const counted = (count: number, thing: string) =>
  `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;

/** "stress_von_mises" as "Stress von Mises". */
export function titleOf(name: string): string {
  const words = name
    .replaceAll("_", " ")
    .replace("mises", "Mises")
    .replace(/\beqv\b/, "equivalent");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export const hasModes = ({ analysis }: ResultSummary) => analysis === "modal" || analysis === "buckling";

/** What the `time` of a set is. */
export function timeName({ analysis }: ResultSummary): string {
  if (analysis === "buckling") return "Load factor";
  return analysis === "modal" || analysis === "harmonic" ? "Frequency (Hz)" : "Time";
}

export function setText(result: ResultSummary, id: number): string {
  const set = result.sets.find((own) => own.id === id);
  if (!set) return `Set ${id}`;
  const time = numberText(set.time ?? NaN);
  const index = set.harmonicIndex === undefined || !hasModes(result) ? "" : `, index ${set.harmonicIndex}`;
  if (result.analysis === "buckling") return `Mode ${id}, factor ${time}${index}`;
  if (result.analysis === "modal") return `Mode ${id}, ${time} Hz${index}`;
  return result.analysis === "harmonic" ? `Set ${id}, ${time} Hz` : `Set ${id}, time ${time}`;
}
