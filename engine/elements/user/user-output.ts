// What the `results` of a plugin's element gave, as the records of an element.
import type { Routine } from "../../base/routines/routine.js";
import { CORNER_RECORD_WIDTHS, type CornerRecord } from "../../data/result-source.js";
import { DEFAULT_POISSON } from "../../materials/elasticity.js";
import { equivalentStrain } from "../../materials/solid-material.js";
import type { ElementOutput, ElementSetup } from "../element-type.js";
import type { Numbers, UserElement, UserElementState } from "./routines.js";

export class UserOutput {
  /** `nodes` holds the true node at each place of the plugin's list. */
  constructor(
    private readonly routine: Routine<UserElement>,
    private readonly setup: ElementSetup,
    private readonly nodes: readonly number[],
  ) {}

  write(state: UserElementState, output: ElementOutput): void {
    const { routine } = this;
    const results = routine.call((part) => part.results!(state)) ?? {};
    output.energy.set(routine.numbers([results.volume ?? 0, results.strainEnergy ?? 0], 2, "the volume and energy"));
    if (results.items) {
      const items = routine.numbers(results.items, undefined, "the output items");
      output.items("nmisc", items.length).set(items);
    }
    this.#writeCorners(output, "stress", results.stress, 6);
    this.#writeCorners(output, "elastic_strain", results.elasticStrain, 6);
    this.#writeCorners(output, "heat_flux", results.heatFlux, 3);
  }

  #writeCorners(output: ElementOutput, record: CornerRecord, given: Numbers | undefined, count: number): void {
    if (!given || !output.wants(record)) return;
    const { cornerCount } = this.setup.topology;
    if (cornerCount === 0)
      throw this.routine.failure(`gave the ${record}, and has no shape whose corners could hold it`);
    const places = this.nodes.findLastIndex((node) => node < cornerCount) + 1;
    const values = Float64Array.from(this.routine.numbers(given, undefined, `the ${record}`));
    if (values.length !== count) this.routine.numbers(values, count * places, `the ${record}`);
    const [rows, width] = [output.corners(record), CORNER_RECORD_WIDTHS[record]];
    for (let corner = 0; corner < cornerCount; corner++) {
      const start = (count * this.nodes.indexOf(corner)) % values.length;
      rows.set(values.subarray(start, start + count), width * corner);
      if (width === count) continue;
      const { material } = this.setup;
      const ratio = material.at("PRXY", 0) ?? material.at("NUXY", 0) ?? DEFAULT_POISSON;
      rows[width * corner + count] = equivalentStrain(values, start, ratio);
    }
  }
}
