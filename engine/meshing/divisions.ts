// In a mapped or swept mesh, sides that face each other must have as many divisions. This makes them agree.
import { lineLength } from "../geometry/measures.js";
import { leastBy, sumOf } from "../geometry/shapes/points.js";
import { checkGeneratedCount } from "../model/limits.js";
import { reversedLoop, type SolidTables } from "../model/solid-model.js";
import type { Side } from "./outline.js";
import type { Division, Divisions } from "./sizes.js";

export interface Demands {
  /** Pairs of sides, both in the same direction. */
  readonly matches: [Side, Side][];
  /** Sides that need an even count. */
  readonly evens: Side[];
}

export const countOf = (divisions: Divisions, side: Side): number =>
  sumOf(side.map((line) => divisions.get(Math.abs(line))!.count));

/** What four sides, or the three of a triangle, need. */
export function demand(demands: Demands, sides: Side[]): void {
  if (sides.length === 3) {
    // Doubled, so that only the counts pass from side to side and not the spacing.
    for (const k of [1, 2])
      demands.matches.push([
        [...sides[0], ...sides[0]],
        [...sides[k], ...sides[k]],
      ]);
    demands.evens.push(...sides);
    return;
  }
  for (const k of [0, 1])
    if (sides[k].length > 0 && sides[k + 2].length > 0) demands.matches.push([sides[k], reversedLoop(sides[k + 2])]);
}

class Balance {
  constructor(
    private readonly tables: SolidTables,
    private readonly divisions: Divisions,
  ) {}

  /** Hands the count of a side that is fixed to one that is not. Tells whether anything changed. */
  passFixed(pair: Side[]): boolean {
    const fixed = pair.findIndex((side) => this.#softOf(side).length === 0);
    const soft = fixed < 0 ? [] : this.#softOf(pair[1 - fixed]);
    if (soft.length === 0) return false;
    this.#bringTo(pair[1 - fixed], countOf(this.divisions, pair[fixed]));
    for (const line of soft) this.#of(line).isFixed = true;
    return true;
  }

  raise(pair: Side[]): boolean {
    const most = Math.max(...pair.map((side) => countOf(this.divisions, side)));
    return pair.some((side) => this.#bringTo(side, most));
  }

  makeEven(side: Side): boolean {
    return this.#bringTo(side, 2 * Math.ceil(countOf(this.divisions, side) / 2));
  }

  passSpacing(pair: Side[]): boolean {
    const from = pair.findIndex(([line]) => this.#of(line).fractionsFor);
    if (from < 0 || pair.some((side) => side.length > 1)) return false;
    const [source, target] = [pair[from][0], pair[1 - from][0]].map((line) => this.#of(line));
    if (target.fractionsFor || target.count !== source.count) return false;
    const isAgainst = pair[0][0] * pair[1][0] < 0;
    const fractions = source.fractionsFor!(source.count);
    target.fractionsFor = () => (isAgainst ? fractions.map((fraction) => 1 - fraction).reverse() : fractions);
    target.spacing = isAgainst && source.spacing > 0 ? 1 / source.spacing : source.spacing;
    return true;
  }

  #of(line: number): Division {
    return this.divisions.get(Math.abs(line))!;
  }

  #softOf(side: Side): number[] {
    return side.filter((line) => !this.#of(line).isFixed);
  }

  /** One division at a time: to the line with the longest elements, or from that with the shortest. */
  #bringTo(side: Side, wanted: number): boolean {
    checkGeneratedCount(wanted, "divisions of one side", "Check that the sides of the areas can match.");
    const before = countOf(this.divisions, side);
    const step = Math.sign(wanted - before);
    while (step * (wanted - countOf(this.divisions, side)) > 0) {
      const open = this.#softOf(side).filter((line) => this.#of(line).count + step > 0);
      if (open.length === 0) break;
      this.#of(leastBy(open, (line) => (-step * lineLength(this.tables, line)) / this.#of(line).count)).count += step;
    }
    return countOf(this.divisions, side) !== before;
  }
}

/** Demands that contradict each other could raise counts for ever. */
const MOST_PASSES = 200;

/** Meets the demands as far as fixed counts allow. The meshers find out where they do not. */
export function balanceDivisions(tables: SolidTables, divisions: Divisions, { matches, evens }: Demands): void {
  const balance = new Balance(tables, divisions);
  const settle = (...rules: (() => boolean[])[]) => {
    for (let pass = 0; pass < MOST_PASSES && rules.flatMap((rule) => rule()).includes(true); pass++);
  };
  settle(() => matches.map((pair) => balance.passFixed(pair)));
  settle(
    () => matches.map((pair) => balance.raise(pair)),
    () => evens.map((side) => balance.makeEven(side)),
  );
  settle(() => matches.map((pair) => balance.passSpacing(pair)));
}
