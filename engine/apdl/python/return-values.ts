// The commands whose PyMAPDL methods return something other than their printout.
import { highestKey } from "../../model/renumbering.js";
import type { Model } from "../../model/model.js";
import { keypointPosition, type SolidKind } from "../../model/solid-model.js";
import { norm, subtract } from "../../numerics/dense/index.js";
import type { Context } from "../core/index.js";
import type { Statement } from "../core/statement.js";

/** Called before the command, and gives the function that finds the value after it. */
type Watcher = (context: Context, fields: readonly string[]) => () => unknown;

/** The first field names it, or else it is the last. */
const numbered =
  (lastOf: (model: Model) => number): Watcher =>
  (context, [first]) =>
  () =>
    (first && Math.round(context.number(first))) || lastOf(context.model);

/** The new entities, of the first of these kinds that has any. */
const made =
  (...kinds: SolidKind[]) =>
  ({ model }: Context) => {
    const before = kinds.map((kind) => new Set(model.data.geometry[kind].keys()));
    const added = (kind: SolidKind, k: number) =>
      [...model.data.geometry[kind].keys()].filter((id) => !before[k].has(id));
    return () => kinds.map(added).find(({ length }) => length > 0) ?? [];
  };

const first =
  (watch: (context: Context) => () => number[]): Watcher =>
  (context) => {
    const found = watch(context);
    return () => found()[0];
  };

const keypoint: Watcher = (context, fields) =>
  fields[0] && context.number(fields[0]) ? () => context.number(fields[0]) : first(made("keypoint"))(context, fields);

/** A line between two keypoints that have one already is that one. */
const line: Watcher = (context, fields) => {
  const found = made("line")(context);
  const joins = ({ keypoints }: { keypoints: number[] }) =>
    keypoints.every((id) => fields.slice(0, 2).some((end) => context.number(end) === id));
  return () => found()[0] ?? [...context.model.data.geometry.line].find(([, own]) => joins(own))?.[0];
};

const distance =
  (placeOf: (model: Model, id: number) => ArrayLike<number>): Watcher =>
  (context, fields) =>
  () => {
    const [from, to] = fields.slice(0, 2).map((field) => placeOf(context.model, context.number(field)));
    const offset = subtract(to, from);
    return [norm(offset), ...offset];
  };

const selected =
  (kind: SolidKind): Watcher =>
  (context) =>
  () =>
    Int32Array.from(
      [...context.model.data.geometry[kind]].flatMap(([id, entity]) => (entity.selected ? [id] : [])),
    ).sort();

const each = (names: string, watcher: Watcher) => Object.fromEntries(names.split(" ").map((name) => [name, watcher]));

const WATCHERS: Readonly<Record<string, Watcher | undefined>> = {
  N: numbered(({ nodes }) => nodes.maxId),
  EN: numbered(({ elements }) => elements.maxId),
  E: (context) => () => context.model.elements.maxId,
  ET: numbered(({ properties }) => highestKey(properties.elementTypes)),
  ...each("K KNODE", keypoint),
  ...each("KBETW KCENTER KL", first(made("keypoint"))),
  ...each("L LSTR", line),
  ...each("LARC L2ANG L2TAN LANG LTAN LFILLT BSPLIN", first(made("line"))),
  ...each("CIRCLE SPLINE", made("line")),
  ...each("A AL AADD ASBA RECTNG PCIRC", first(made("area"))),
  ...each("V VA BLOCK CONE CON4 CYLIND SPHERE SPH4 SPH5 BLC4 BLC5 CYL4 CYL5", first(made("volume", "area"))),
  KDIST: distance(({ data }, id) => keypointPosition(data.geometry, id)),
  NDIST: distance(({ nodes }, id) => nodes.positionAt(nodes.require(id))),
  "*GET":
    (context, [target]) =>
    () =>
      context.evaluate(target),
  NSEL: (context) => () => context.model.nodes.selectedIds(),
  ESEL: (context) => () => context.model.elements.selectedIds(),
  ...{ KSEL: selected("keypoint"), LSEL: selected("line"), ASEL: selected("area"), VSEL: selected("volume") },
};

export const watchForAnswer = (context: Context, { name, fields }: Statement) => WATCHERS[name]?.(context, fields);
