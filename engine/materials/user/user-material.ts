// TB,USER as a law. Its state is the plastic strain, that strain's sum, the plastic work, a mark that it has started,
// and then the plugin's own variables.
import type { GussetError } from "../../../core/errors.js";
import type { Routine } from "../../base/routines/routine.js";
import type { MaterialTable } from "../../data/properties.js";
import { CORNER_RECORD_WIDTHS } from "../../data/result-source.js";
import { dotOf } from "../../numerics/dense/vectors.js";
import { symmetrise } from "../../numerics/dense/voigt.js";
import { AT_REST, byTemperature, type MaterialLaw, type MaterialUpdate, Severity, stateFailure } from "../laws/law.js";
import { constantsAt, type MaterialProperties } from "../material.js";
import { routineOf, type UserMaterial, type UserMaterialPoint, userMaterials } from "./routines.js";

const [ACCUMULATED, WORK, STARTED, OWN] = [6, 7, 8, 9];

/** The constants of a table by temperature, with zeros up to its NPTS. */
export function constantsOf(table: MaterialTable): (temperature: number) => readonly number[] {
  return byTemperature(table.rows.length > 1, (temperature) => {
    const given = constantsAt(table, temperature);
    return Array.from({ length: Math.max(given.length, table.terms ?? 0) }, (_, k) => given[k] ?? 0);
  });
}

/** √(⅔ e : e), of engineering components. */
const equivalentOf = (e: Float64Array) =>
  Math.sqrt((2 * (e[0] ** 2 + e[1] ** 2 + e[2] ** 2) + e[3] ** 2 + e[4] ** 2 + e[5] ** 2) / 3);

export class UserLaw implements MaterialLaw {
  readonly stateSize: number;
  readonly yields = true;
  readonly isViscous: boolean;
  readonly #routine: Routine<UserMaterial>;
  readonly #constantsAt: (temperature: number) => readonly number[];
  readonly #firstState: Float64Array;

  constructor(material: MaterialProperties, table: MaterialTable) {
    this.#routine = routineOf(userMaterials, material, table);
    this.#constantsAt = constantsOf(table);
    const { stateCount = 0, rateDependent = false } = this.#routine.part;
    const states = material.table("STAT");
    const given = states ? constantsOf(states)(material.referenceTemperature) : [];
    this.#firstState = new Float64Array(Math.max(stateCount, given.length)).map((_, k) => given[k] ?? 0);
    this.stateSize = OWN + this.#firstState.length;
    this.isViscous = rateDependent;
  }

  update(update: MaterialUpdate): void {
    const { before, after, stress, earlierStress, report } = update;
    if (!Number.isFinite(dotOf(update.strain, update.strain))) throw stateFailure("has a strain that is no number");
    if (!before[STARTED]) after.set([1, ...this.#firstState], STARTED);
    stress.set(earlierStress);
    this.#ask(update);
    const flow = after.slice(0, 6).map((strain, r) => strain - before[r]);
    update.severity.plasticStrain = equivalentOf(flow);
    after[ACCUMULATED] += update.severity.plasticStrain;
    after[WORK] += (dotOf(stress, flow) + dotOf(earlierStress, flow)) / 2;
    if (!report) return;
    report.plasticStrain.set(after.subarray(0, 6));
    report.accumulatedPlastic = after[ACCUMULATED];
    report.plasticWork = after[WORK];
    report.stateVariables = new Float64Array(CORNER_RECORD_WIDTHS.state_variable).map((_, k) => after[OWN + k] ?? 0);
  }

  /** The tangent of the material as it is at first, which is all that a linear analysis knows of it. */
  stiffnessAtRest(temperature: number): Float64Array {
    const [strain, increment, earlierStress, stress] = [6, 6, 6, 6].map((length) => new Float64Array(length));
    const [before, after, tangent] = [this.stateSize, this.stateSize, 36].map((length) => new Float64Array(length));
    const state = { before, after, instant: AT_REST, severity: new Severity() };
    this.update({ strain, increment, earlierStress, stress, tangent, temperature, ...state });
    symmetrise(tangent, 6);
    return tangent;
  }

  #ask({ strain, increment, stress, tangent, after, temperature, instant }: MaterialUpdate): void {
    const routine = this.#routine;
    const point: UserMaterialPoint = {
      strain: strain.slice(),
      increment: increment.slice(),
      stress,
      tangent: tangent.fill(0),
      state: after.subarray(OWN),
      plasticStrain: after.subarray(0, 6),
      constants: this.#constantsAt(temperature),
      temperature,
      time: instant.time,
      timeStep: instant.timeStep,
      cutBack: false,
    };
    const { state, plasticStrain } = point;
    routine.call((part) => part.update(point));
    if (point.cutBack) throw cutBack(routine);
    // A plugin in plain JavaScript may have replaced an array instead of filling it.
    stress.set(routine.numbers(point.stress, 6, "the stress"));
    tangent.set(routine.numbers(point.tangent, 36, "the tangent"));
    state.set(routine.numbers(point.state, state.length, "the state"));
    plasticStrain.set(routine.numbers(point.plasticStrain, 6, "the plastic strain"));
    if (!tangent.some(Boolean)) throw routine.failure("left the tangent at zero");
  }
}

const cutBack = ({ plugin, role }: Routine<unknown>): GussetError =>
  stateFailure(`has a state that the ${role} of the plugin "${plugin}" turns down`);
