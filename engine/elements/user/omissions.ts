// What a model asks of a plugin's element that the element has no function for. Each would be a silent zero.
import type { Routine } from "../../base/routines/routine.js";
import type { UserElementForm } from "../../data/properties.js";
import type { Element, ElementSetup } from "../element-type.js";
import { bodyLoadAtNodes } from "./body-load.js";
import type { UserElement } from "./routines.js";

export const MATRIX_NAMES = ["mass", "damping", "stressStiffness"] as const;

export class Omissions {
  /** A spring or a dashpot owes nothing to the material that happens to be its own. A body does. */
  readonly #isBody: boolean;
  readonly #moves: boolean;
  readonly #conducts: boolean;

  constructor(
    private readonly routine: Routine<UserElement>,
    private readonly form: UserElementForm,
    private readonly setup: ElementSetup,
  ) {
    const { shape = "point", pointCount = 0, dofs = [] } = form;
    this.#isBody = pointCount > 0 || (shape !== "point" && shape !== "line");
    this.#moves = dofs.some((dof) => dof.startsWith("U"));
    this.#conducts = dofs.includes("TEMP");
  }

  /** Stands for a matrix that it should have, and fails the analysis that needs it. */
  standIn(name: (typeof MATRIX_NAMES)[number]): (() => never) | undefined {
    const { material } = this.setup;
    const hasDensity = material.densityAt(material.referenceTemperature) !== 0;
    const isNeeded = {
      mass: this.#moves && hasDensity,
      damping: this.#conducts && (material.has("ENTH") || (hasDensity && material.has("C"))),
      stressStiffness: this.#moves,
    }[name];
    if (!this.#isBody || !isNeeded) return undefined;
    return () => {
      throw this.routine.failure(`has no \`${name}\` function, which this analysis needs`);
    };
  }

  checkThermalStrain(temperature: number): void {
    const { material } = this.setup;
    const { forces, loads } = this.routine.part;
    // One that does not ask its material may work out a thermal load for itself.
    if (forces || (loads && !this.form.pointCount) || !this.#isBody || !this.#moves || !material.expands) return;
    const isHeated = temperature !== material.referenceTemperature && material.has("ALPX", "CTEX", "THSX");
    if (isHeated || material.table("SWEL")) throw this.routine.failure("needs a `forces` function for thermal strain");
  }

  checkHeatGeneration(element: Element): void {
    if (!this.#conducts || this.routine.part.bodyLoads?.includes("HGEN")) return;
    const rates = bodyLoadAtNodes(element, this.setup, "HGEN");
    if (rates.some(Boolean)) throw this.routine.failure("is given HGEN, which is not among its `bodyLoads`");
  }
}
