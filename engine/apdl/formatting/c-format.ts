import type { Scalar } from "../core/context.js";
import { nearestInteger } from "../core/fields.js";
import { scalarText } from "../core/substitution.js";
import { fixedDigits, signedExponent, significantDigits } from "./digits.js";
import { checkedSize } from "./fortran-format.js";

const DESCRIPTOR = /%(?:([%/])|([-+0]*)(\d*)(?:\.(\d*))?([IDEFGCSX]))/gi;

function exponential(magnitude: number, decimals: number): string {
  const { digits, exponent } = significantDigits(magnitude, decimals + 1);
  return `${digits[0]}${decimals > 0 ? "." : ""}${digits.slice(1)}E${signedExponent(exponent)}`;
}

function general(magnitude: number, count: number): string {
  const { exponent } = significantDigits(magnitude, count);
  const isFixed = exponent >= -4 && exponent < count;
  const text = isFixed ? fixedDigits(magnitude, count - 1 - exponent) : exponential(magnitude, count - 1);
  return text.replace(/(\.\d*?)0*(?=E|$)/, "$1").replace(/\.(?=E|$)/, "");
}

function digitsOf(magnitude: number, letter: string, precision?: number): string {
  if (letter === "I" || letter === "D") return fixedDigits(magnitude, 0).padStart(precision ?? 0, "0");
  if (letter === "F") return fixedDigits(magnitude, precision ?? 6);
  if (letter === "E") return exponential(magnitude, precision ?? 6);
  return precision === undefined ? scalarText(magnitude) : general(magnitude, Math.max(1, precision));
}

/** Fills in MAPDL's C-like descriptors. Values left over start the format again on a new line. */
export function writeC(format: string, values: readonly Scalar[]): string {
  let next = 0;
  const fill = (_: string, escape: string, flags: string, size: string, decimals: string, typed: string) => {
    if (escape) return escape === "/" ? "\n" : "%";
    const [letter, width] = [typed.toUpperCase(), checkedSize(format, Number(size))];
    if (letter === "X") return " ".repeat(width || 1);
    if (next >= values.length) return "";
    const given = values[next++];
    const precision = decimals === undefined ? undefined : checkedSize(format, Number(decimals));
    const justify = (text: string) => (flags.includes("-") ? text.padEnd(width) : text.padStart(width));
    if (typeof given === "string" || letter === "C" || letter === "S") {
      return justify(scalarText(given).slice(0, precision));
    }
    const value = letter === "I" || letter === "D" ? nearestInteger(given) : given;
    const sign = value < 0 ? "-" : flags.includes("+") ? "+" : "";
    const digits = digitsOf(Math.abs(value), letter, precision);
    const padsWithZeros = flags.includes("0") && !flags.includes("-") && (letter !== "I" || precision === undefined);
    const text = justify(sign + (padsWithZeros ? digits.padStart(width - sign.length, "0") : digits));
    return typed === letter ? text : text.toLowerCase();
  };
  let written = "";
  do written += `${format.replace(DESCRIPTOR, fill)}\n`;
  while (next > 0 && next < values.length);
  return written;
}
