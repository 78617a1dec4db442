/** Numbers, names and units as pictures and reports write them. */

const isPlain = (size: number) => size === 0 || (size >= 1e-3 && size < 1e6);

/** A multiple of three, as engineers write it; 0 where none is needed. */
const exponentOf = (size: number) => (isPlain(size) ? 0 : 3 * Math.floor(Math.log10(size) / 3 + 1e-9));

const ending = (exponent: number) => (exponent === 0 ? "" : `e${exponent}`);

/** With no trailing zeros. */
export function numberText(value: number, digits = 5): string {
  if (!Number.isFinite(value)) return "-";
  const exponent = exponentOf(Math.abs(value));
  const rest = value / 10 ** exponent;
  return (Math.abs(rest) >= 10 ** digits ? Math.round(rest) : Number(rest.toPrecision(digits))) + ending(exponent);
}

/** Numbers along one scale, written alike. The step between neighbours shows at least `stepDigits` digits. */
export function scaleTexts(values: readonly number[], stepDigits: number): string[] {
  const size = Math.max(...values.map(Math.abs));
  const step = Math.min(...values.slice(1).map((value, k) => Math.abs(value - values[k])));
  if (!(step > 0 && step < Infinity)) return values.map((value) => numberText(value));
  const lastPlace = Math.floor(Math.log10(step) + 1e-6) - stepDigits + 1;
  const exponent = exponentOf(size);
  const decimals = Math.min(20, Math.max(0, exponent - lastPlace));
  return values.map((value) => {
    const digits = (value / 10 ** exponent).toFixed(decimals);
    return Number(digits) === 0 ? "0" : digits + ending(exponent);
  });
}

const SIGNS: Readonly<Record<string, string>> = { "^2": "²", "^3": "³", "*": "·", degC: "°C", degF: "°F" };

export const unitText = (unit: string): string => unit.replace(/\^[23](?!\d)|\*|deg[CF]/g, (part) => SIGNS[part]);

/** "Time (s)", or the name alone where there is no unit. */
export const withUnit = (name: string, unit = ""): string => (unit ? `${name} (${unitText(unit)})` : name);

export const quantityText = (value: number, unit = ""): string => `${numberText(value)} ${unitText(unit)}`.trim();

/** `stress_von_mises` is "Stress, von Mises". */
export function resultTitle(name: string): string {
  const words = name
    .replace(/_(von_mises|eqv|magnitude|intensity|max_shear|principal_\d|[XYZ]{1,2})$/, ",_$1")
    .replace("mises", "Mises")
    .replace("eqv", "equivalent")
    .replaceAll("_", " ");
  return words[0].toUpperCase() + words.slice(1);
}
