import { ElementShape } from "../../../core/data/index.js";
import { notSupported } from "../../../core/errors.js";
import { CORNER_RECORD_WIDTHS, type CornerRecord, type ElementValues } from "../../data/result-source.js";
import { invalidOption } from "../errors.js";
import { vonMisesAt } from "../invariants.js";
import type { Form } from "../result-axes.js";
import { blendElements } from "./blend.js";
import { pickCorners } from "./corner-values.js";
import { poissonRatioOf } from "./element-properties.js";
import type { Reader, Reading } from "./reading.js";

const COMPONENT_COUNTS: Readonly<Record<Form, number>> = { scalar: 1, vector: 3, stress: 6, strain: 6 };
const STRAIN_WIDTH = 7;
const EQUIVALENT = 6;

/** Plastic flow and creep keep the volume. */
const ratioOfRecord = (record: CornerRecord) =>
  record === "plastic_strain" || record === "creep_strain" ? 0.5 : undefined;

/** A vector, a tensor, or the scalar at `first`, of a corner record. */
export function cornerReader(record: CornerRecord, form: Form, first = 0): Reader {
  const items = { width: CORNER_RECORD_WIDTHS[record], first, count: COMPONENT_COUNTS[form], form };
  return {
    location: "ElementalNodal",
    componentCount: items.count,
    form,
    isIn: (header) => header.records.includes(record),
    read(reading, elements) {
      const stored = blendElements(reading.source, record, reading.terms, elements);
      return stored && pickCorners(reading, stored, elements, items);
    },
  };
}

/** The state variable whose number is the option `item`. */
export const stateVariableReader: Reader = {
  ...cornerReader("state_variable", "scalar"),
  read(reading, elements) {
    const { item = 1 } = reading.options;
    const most = CORNER_RECORD_WIDTHS.state_variable;
    if (item > most) throw notSupported(`State variable ${item}`, `Only the first ${most} are stored.`);
    return cornerReader("state_variable", "scalar", item - 1).read(reading, elements);
  },
};

/** Computes the equivalent item where it is not stored, was asked for with another ν, or a phase has mixed it up. */
function withEquivalents(reading: Reading, record: CornerRecord, stored: ElementValues, elements: Int32Array) {
  const { source, mesh, options } = reading;
  const recompute = options.poissonRatio !== undefined || options.phase !== undefined;
  const values = stored.values.slice();
  elements.forEach((element, i) => {
    for (let o = stored.offsets[i]; o < stored.offsets[i + 1]; o += STRAIN_WIDTH) {
      if (values[o + EQUIVALENT] !== 0 && !recompute) continue;
      const ratio = options.poissonRatio ?? ratioOfRecord(record);
      const nu = ratio ?? poissonRatioOf(source, mesh.properties.mat?.[element]);
      // A line element stores no lateral strain: it is that of a uniaxial stress.
      const strain = values.slice(o, o + EQUIVALENT);
      if (mesh.properties.elshape[element] === ElementShape.Beam && record !== "thermal_strain") {
        strain.fill(-nu * strain[0], 1, 3);
      }
      const size = vonMisesAt(strain, 0, true);
      values[o + EQUIVALENT] = size && size / (1 + nu);
    }
  });
  return { ...stored, values };
}

/** An element may lack the second record, as an elastic one lacks plastic strain. */
function addRecords(sum: ElementValues, part: ElementValues): ElementValues {
  const values = sum.values.slice();
  for (let i = 0; i + 1 < sum.offsets.length; i++) {
    const size = part.offsets[i + 1] - part.offsets[i];
    if (size > 0 && size !== sum.offsets[i + 1] - sum.offsets[i]) {
      throw invalidOption("The strains of an element were stored at different points.", "Read each by itself.");
    }
    for (let k = 0; k < size; k++) values[sum.offsets[i] + k] += part.values[part.offsets[i] + k];
  }
  return { ...sum, values };
}

/** The sum of strain records, of which only the first need be stored: as a tensor, or its equivalent strain. */
export function strainReader(records: readonly CornerRecord[], item: "tensor" | "equivalent"): Reader {
  const [form, first] = item === "tensor" ? (["strain", 0] as const) : (["scalar", EQUIVALENT] as const);
  const items = { width: STRAIN_WIDTH, first, count: COMPONENT_COUNTS[form], form };
  return {
    ...cornerReader(records[0], form, first),
    poissonRatio: records.length > 1 ? NaN : ratioOfRecord(records[0]),
    read(reading, elements) {
      const [own, ...others] = records.map((record) => {
        const stored = blendElements(reading.source, record, reading.terms, elements);
        return stored && item === "equivalent" ? withEquivalents(reading, record, stored, elements) : stored;
      });
      if (!own) return undefined;
      return pickCorners(reading, others.filter((part) => part !== undefined).reduce(addRecords, own), elements, items);
    },
  };
}
