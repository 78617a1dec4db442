// A material at one integration point: its axes, its thermal and initial strain, and the stresses that a shell, a
// beam or a bar leaves at zero. It is one object, moved from point to point.
import { solveInPlace } from "../numerics/dense/index.js";
import { dotOf, largestOf } from "../numerics/dense/vectors.js";
import { applyMatrix, applyTransposed, strainTurn, symmetrise, turnMatrix } from "../numerics/dense/voigt.js";
import type { Elasticity } from "./elasticity.js";
import { AT_REST, type Instant, type MaterialLaw, type PointReport, Severity, stateFailure } from "./laws/law.js";
import type { SolidMaterial } from "./solid-material.js";

/** The components whose strain an element gives. The others' strains follow from their stresses. */
export const STRAINED = { solid: [0, 1, 2, 3, 4, 5], planeStress: [0, 1, 3, 4, 5], beam: [0, 3, 5], bar: [0] };

/** In the material's axes. A stress stands for the elastic strain that gives it. */
export interface InitialState {
  readonly stress?: Float64Array;
  readonly elasticStrain?: Float64Array;
  readonly flow: PointReport;
}

/** What an element remembers, and the substep in which it is asked. */
export interface PointMemory {
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly instant: Instant;
  readonly severity: Severity;
  /** The element's, for a material that swells. */
  readonly fluence?: () => number;
}

/** A point's record: its strain and stress, then the law's state, then its initial strain and a mark that it is set. */
const [STRESS, STATE, INITIAL_SIZE] = [6, 12, 7];
const MOST_ITERATIONS = 40;
const BALANCED = 1e-11;

const six = () => new Float64Array(6);

export class MaterialPoint {
  /** How many numbers it remembers. */
  readonly size: number;
  readonly law: MaterialLaw | undefined;
  /** These are the caller's to set before `respond`: the strain, and the material's axes where they are not its own. */
  readonly strain = six();
  axes: Float64Array | undefined;
  temperature = 0;
  /** The stresses of the components that are not strained, in the material's axes. */
  readonly imposed = six();
  /** In the caller's axes. The tangent is symmetric, with zeros for the components that are not strained. */
  readonly stress = six();
  readonly tangent = new Float64Array(36);
  /** In the material's axes. */
  readonly thermalStrain = six();
  readonly initialStrain = six();
  /** What the law last saw. */
  readonly update;
  elasticity!: Elasticity;
  readonly #free: number[];
  readonly #turn = new Float64Array(36);
  readonly #block: Float64Array;
  readonly #sides: Float64Array;

  constructor(
    readonly material: SolidMaterial,
    private readonly strained: readonly number[],
    private readonly hasInitialState: boolean,
  ) {
    this.law = material.law();
    const stateSize = this.law?.stateSize ?? 0;
    this.size = (this.law ? STATE + stateSize : 0) + (hasInitialState ? INITIAL_SIZE : 0);
    this.#free = STRAINED.solid.filter((r) => !strained.includes(r));
    this.#block = new Float64Array(this.#free.length ** 2);
    this.#sides = new Float64Array(7 * this.#free.length);
    this.update = {
      ...{ strain: six(), increment: six(), earlierStress: six(), stress: six(), tangent: new Float64Array(36) },
      ...{ before: new Float64Array(stateSize), after: new Float64Array(stateSize), severity: new Severity() },
      ...{ temperature: 0, instant: AT_REST, report: undefined as PointReport | undefined },
    };
  }

  /** Whether the point at `at` has yet to be given its initial state. */
  needsStart({ before }: PointMemory, at: number): boolean {
    return this.hasInitialState && before[at + this.size - 1] === 0;
  }

  /** Writes the state from which the first substep starts. Set the temperature first. */
  start({ before }: PointMemory, at: number, initial: InitialState | undefined): void {
    const record = before.subarray(at, at + this.size);
    record[this.size - 1] = 1;
    if (!initial) return;
    const { law, material } = this;
    const { stress, flow } = initial;
    const elastic = initial.elasticStrain?.slice() ?? six();
    if (stress) {
      const carried = stress.map((value, r) => (this.#free.includes(r) ? 0 : value));
      applyMatrix(material.elasticity.at(this.temperature).compliance, carried, elastic);
    }
    material.checkInitialState(flow);
    const total = elastic.map((value, r) => value + flow.plasticStrain[r] + flow.creepStrain[r]);
    record.set(total, this.size - INITIAL_SIZE);
    if (!law) return;
    record.set(total);
    law.start?.(flow, record.subarray(STATE));
  }

  /** Finds the stress and the tangent, and writes the record at `at`. */
  respond(memory: PointMemory, at: number, report?: PointReport): void {
    const { update, axes, temperature, thermalStrain, initialStrain } = this;
    const { strain } = update;
    const { before, after } = memory;
    this.elasticity = this.material.elasticity.at(temperature);
    if (axes) applyMatrix(strainTurn(axes, this.#turn, true), this.strain, strain);
    else strain.set(this.strain);
    const { expansion, swelling } = this.material;
    const swollen = swelling ? swelling(temperature, memory.instant.time, memory.fluence?.() ?? 0) : 0;
    for (let r = 0; r < 3; r++) strain[r] -= thermalStrain[r] = expansion[r](temperature) + swollen;
    if (this.hasInitialState) {
      const start = at + this.size - INITIAL_SIZE;
      for (let r = 0; r < 6; r++) strain[r] += initialStrain[r] = after[start + r] = before[start + r];
      after[start + 6] = 1;
    }
    if (this.law) this.#respondByLaw(this.law, memory, at, report);
    else this.#respondLinearly(strain, update.stress);
    if (report && Number.isNaN(report.elasticEnergy)) {
      const flow = dotOf(update.stress, report.plasticStrain) + dotOf(update.stress, report.creepStrain);
      report.elasticEnergy = (dotOf(update.stress, strain) - flow) / 2;
    }
    if (!axes) return this.stress.set(update.stress);
    applyTransposed(this.#turn, update.stress, this.stress);
    turnMatrix(this.#turn, this.tangent, this.tangent);
  }

  /** The whole strain along one of the material's axes, as `respond` last found it. */
  totalStrain(axis: number): number {
    return this.update.strain[axis] + this.thermalStrain[axis] - this.initialStrain[axis];
  }

  /** Fills the stress, and the strains that are free, from the others. */
  #respondLinearly(strain: Float64Array, stress: Float64Array, imposed = this.imposed): void {
    const { compliance } = this.elasticity;
    const free = this.#free;
    this.tangent.set(this.elasticity.reduced(this.strained));
    stress.set(strain);
    for (const r of free) {
      if (imposed[r] !== 0) for (let s = 0; s < 6; s++) stress[s] -= compliance[6 * s + r] * imposed[r];
    }
    applyMatrix(this.tangent, stress, stress);
    for (const r of free) stress[r] = imposed[r];
    for (const r of free) {
      strain[r] = 0;
      for (let s = 0; s < 6; s++) strain[r] += compliance[6 * r + s] * stress[s];
    }
  }

  #respondByLaw(law: MaterialLaw, memory: PointMemory, at: number, report: PointReport | undefined): void {
    const { update } = this;
    const { strain, increment, stress } = update;
    const { before, after } = memory;
    update.temperature = this.temperature;
    update.instant = memory.instant;
    update.report = report;
    for (let k = 0; k < law.stateSize; k++) update.before[k] = before[at + STATE + k];
    for (let r = 0; r < 6; r++) {
      increment[r] = strain[r] - before[at + r];
      update.earlierStress[r] = before[at + STRESS + r];
    }
    if (this.#free.length > 0) this.#balance(law, before, at);
    else this.#ask(law);
    this.#condense();
    for (let k = 0; k < law.stateSize; k++) after[at + STATE + k] = update.after[k];
    for (let r = 0; r < 6; r++) {
      after[at + r] = strain[r];
      after[at + STRESS + r] = stress[r];
    }
    raise(memory.severity, update.severity);
  }

  #ask(law: MaterialLaw): void {
    const { update } = this;
    const { severity } = update;
    update.after.set(update.before);
    severity.plasticStrain = severity.creepRatio = severity.creepError = 0;
    law.update(update);
    if (!Number.isFinite(dotOf(update.stress, update.stress))) throw stateFailure("has a stress that is no number");
  }

  /** Newton's method on the free strains, from what an elastic increment would give them. */
  #balance(law: MaterialLaw, before: Float64Array, at: number): void {
    const { update, imposed } = this;
    const { strain, increment, stress, tangent, earlierStress } = update;
    const [free, step] = [this.#free, this.#sides];
    for (let r = 0; r < 6; r++) CHANGE[r] = imposed[r] - earlierStress[r];
    this.#respondLinearly(increment, stress, CHANGE);
    for (let count = 0, least = Infinity, share = 1; count < MOST_ITERATIONS; count++) {
      for (const r of free) strain[r] = before[at + r] + increment[r];
      this.#ask(law);
      let left = 0;
      for (const r of free) left += Math.abs(stress[r] - imposed[r]);
      const rounding = 1e-15 * tangent[7 * free[0]] * largestOf(strain);
      if (left <= BALANCED * largestOf(stress) + rounding) return;
      if (left < least) {
        free.forEach((r, i) => (step[i] = imposed[r] - stress[r]));
        if (!solveInPlace(this.#freeBlock(), step, free.length)) break;
        [least, share] = [left, 1];
        free.forEach((r, i) => (increment[r] += step[i]));
      } else {
        share /= 2;
        free.forEach((r, i) => (increment[r] -= share * step[i]));
      }
    }
    throw stateFailure("finds no strain at which its free faces carry nothing");
  }

  #freeBlock(): Float64Array {
    const free = this.#free;
    free.forEach((r, i) => free.forEach((s, j) => (this.#block[i * free.length + j] = this.update.tangent[6 * r + s])));
    return this.#block;
  }

  /** D_ss − D_sf D_ff⁻¹ D_fs */
  #condense(): void {
    const { tangent, strained } = this;
    const [free, sides, full] = [this.#free, this.#sides, this.update.tangent];
    if (free.length === 0) tangent.set(full);
    else {
      free.forEach((r, i) => sides.set(full.subarray(6 * r, 6 * r + 6), 6 * i));
      if (!solveInPlace(this.#freeBlock(), sides, free.length, 6)) throw stateFailure("has lost its stiffness");
      tangent.fill(0);
      for (const r of strained) {
        for (const s of strained) {
          let sum = full[6 * r + s];
          for (let i = 0; i < free.length; i++) sum -= full[6 * r + free[i]] * sides[6 * i + s];
          tangent[6 * r + s] = sum;
        }
      }
    }
    symmetrise(tangent, 6);
  }
}

const CHANGE = six();

export function raise(worst: Severity, { plasticStrain, creepRatio, creepError }: Severity): void {
  worst.plasticStrain = Math.max(worst.plasticStrain, plasticStrain);
  worst.creepRatio = Math.max(worst.creepRatio, creepRatio);
  worst.creepError = Math.max(worst.creepError, creepError);
}
