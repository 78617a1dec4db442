// Prony series: the stress of an elastic law fades, term by term, as s = s∞ + Σ α ∫ exp(−(t − t') / τ) ds₀(t').
// In rubber, s is the second Piola-Kirchhoff stress, as in Simo's model and in MAPDL.
import type { MaterialTable } from "../../data/properties.js";
import { constantsAt, type MaterialProperties, termCount } from "../material.js";
import { addPushTangent, meanExponential, pullBack, pushForward } from "./convected.js";
import { unknownOption } from "./hardening.js";
import { byTemperature, type MaterialLaw, type MaterialUpdate } from "./law.js";

type Series = readonly (readonly [share: number, time: number])[];

function seriesOf(material: MaterialProperties, table: MaterialTable | undefined) {
  const count = table ? termCount(material, table, 2) : 0;
  const at = byTemperature(Boolean(table && table.rows.length > 1), (temperature): Series => {
    const given = table ? constantsAt(table, temperature) : [];
    const terms = Array.from({ length: count }, (_, k) => [given[2 * k] ?? 0, given[2 * k + 1] ?? 0] as const);
    const total = terms.reduce((sum, [share]) => sum + share, 0);
    if (total <= 1 + 1e-9 && terms.every(([share, time]) => share === 0 || (share > 0 && time > 0))) return terms;
    throw material.invalid("a Prony series that is not one", "Give positive times, and shares that sum to 1 at most.");
  });
  return { count, at };
}

/** The logarithm of how much faster than at the reference temperature the material relaxes. */
function shiftOf(material: MaterialProperties): (temperature: number, offset: number) => number {
  const table = material.table("SHIF");
  if (!table) return () => 0;
  const [reference = 0, first = 0, second = 0] = constantsAt(table, 0);
  if (["", "1", "WLF"].includes(table.option)) {
    // At and below the pole, the material is frozen.
    return (T) => (second + T > reference ? (Math.LN10 * first * (T - reference)) / (second + T - reference) : -700);
  }
  if (["2", "TN"].includes(table.option)) return (T, offset) => first * (1 / (reference + offset) - 1 / (T + offset));
  throw unknownOption(material, table, "Use WLF or TN.");
}

/** The state has the last shift, the elastic law's last pressure and deviator, and then one of those for each term. */
const [SHIFT, PRESSURE, DEVIATOR, TERMS] = [0, 1, 2, 8];

const [deviator, remembered] = [new Float64Array(6), new Float64Array(6)];
const meanOf = (values: Float64Array, start = 0, stride = 1) =>
  (values[start] + values[start + stride] + values[start + 2 * stride]) / 3;

/** `elastic` is isotropic, and has no state. It gives the stress of a sudden strain. */
export function viscoelasticLaw(material: MaterialProperties, elastic: MaterialLaw): MaterialLaw {
  const tables = material.tables.filter(({ label }) => label === "PRON");
  const other = tables.find(({ option }) => !/^(SHEA|BULK)/.test(option));
  if (other) throw unknownOption(material, other, "Use SHEAR or BULK.");
  const [shear, bulk] = ["SHEA", "BULK"].map((kind) =>
    seriesOf(material, tables.find(({ option }) => option.startsWith(kind))),
  ); // prettier-ignore
  const shiftAt = shiftOf(material);

  function update(point: MaterialUpdate): void {
    const { strain, stress, tangent, before, after, instant, temperature } = point;
    elastic.update(point);
    const shift = shiftAt(temperature, instant.temperatureOffset);
    const earlierShift = instant.time > instant.timeStep ? before[SHIFT] : shift;
    const speed = Math.exp(Math.max(shift, earlierShift)) * meanExponential(-Math.abs(shift - earlierShift));
    const reducedTime = instant.frozen ? 0 : instant.timeStep * speed;
    const pressure = meanOf(stress);
    for (let r = 0; r < 6; r++) deviator[r] = stress[r] - (r < 3 ? pressure : 0);
    after.set([shift, pressure, ...deviator]);
    if (elastic.isHyperelastic) pullBack(strain, deviator, after.subarray(DEVIATOR, TERMS));
    let at = TERMS;
    /** Gives the share of the elastic law's stress that acts, and leaves in `remembered` what the past adds to that. */
    const fade = (series: Series, start: number, width: number) => {
      let factor = 1;
      remembered.fill(0);
      for (const [share, time] of series) {
        const elapsed = share && reducedTime / time;
        const kept = meanExponential(-elapsed);
        factor -= share * (1 - kept);
        for (let r = 0; r < width; r++, at++) {
          const past = Math.exp(-elapsed) * before[at] - kept * before[start + r];
          after[at] = past + kept * after[start + r];
          remembered[r] += share * past;
        }
      }
      return factor;
    };
    const bulkFactor = fade(bulk.at(temperature), PRESSURE, 1);
    const fadedPressure = bulkFactor * pressure + remembered[0];
    const shearFactor = fade(shear.at(temperature), DEVIATOR, 6);
    if (elastic.isHyperelastic) pushForward(strain, remembered, stress);
    else stress.set(remembered);
    for (let r = 0; r < 6; r++) stress[r] += shearFactor * deviator[r] + (r < 3 ? fadedPressure : 0);
    for (let s = 0; s < 6; s++) {
      const volumetric = (bulkFactor - shearFactor) * meanOf(tangent, s, 6);
      for (let r = 0; r < 6; r++) tangent[6 * r + s] = shearFactor * tangent[6 * r + s] + (r < 3 ? volumetric : 0);
    }
    if (elastic.isHyperelastic) addPushTangent(strain, remembered, tangent);
    if (point.report) point.report.elasticEnergy = NaN;
  }
  return { ...elastic, stateSize: TERMS + 6 * shear.count + bulk.count, isViscous: true, update };
}
