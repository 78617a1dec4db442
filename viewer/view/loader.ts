// Fetches what a view needs. What the last showing used is kept, so that changing one setting fetches little.
import type { Cut, LoadGroup, Skin, SkinValues } from "../../sdk/index.js";
import type { Settings } from "../address.js";
import type { Bands } from "../scene/materials.js";
import { bandsOf, bordersOf } from "./bands.js";
import { familyOf } from "./fields.js";
import { planeOf } from "./section.js";
import { isMissing, readingOf, type Subject } from "./subject.js";

const MOST_FRAMES = 60;
const PHASE_FRAMES = 24;
/** Vertices times frames, which bounds the memory of an animation. */
const MOST_HELD_VERTICES = 2e7;

/** One instant. That of a model has no values. */
export interface Frame extends Partial<SkinValues> {
  readonly section?: Cut;
  readonly isosurfaces?: Cut;
}

export interface Loaded {
  readonly skin: Skin;
  readonly field?: string;
  readonly frames: readonly Frame[];
  readonly bands?: Bands;
  readonly plane?: readonly number[];
  readonly loads: readonly LoadGroup[];
  readonly isWhole: boolean;
  /** Why a result is drawn without values. */
  readonly failure?: unknown;
}

type Shapes = Omit<Loaded, "loads" | "isWhole">;

type Keep = <Options, T>(what: string, options: Options, fetch: (options: Options) => Promise<T>) => Promise<T>;

/** At most `most` of the items, evenly spread, with the first and the last. */
function spread<T>(items: readonly T[], most: number): T[] {
  const count = Math.min(items.length, most);
  return Array.from({ length: count }, (_, i) => items[Math.round((i * (items.length - 1)) / Math.max(count - 1, 1))]);
}

export class Loader {
  #kept = new Map<string, unknown>();

  constructor(private readonly subject: Subject) {}

  async load(settings: Settings, signal: AbortSignal, onProgress: (text: string) => void): Promise<Loaded> {
    const used = new Map<string, unknown>();
    const kept = async <Options, T>(what: string, options: Options, fetch: (options: Options) => Promise<T>) => {
      const key = what + JSON.stringify(options);
      const value = this.#kept.has(key) ? (this.#kept.get(key) as T) : await fetch({ ...options, signal });
      signal.throwIfAborted();
      for (const map of [used, this.#kept]) map.set(key, value);
      return value;
    };
    const { model, result } = this.subject;
    const wantsLoads = settings.loads ?? !result;
    const loads = model && wantsLoads ? await kept("loads", {}, (options) => model.loads(options)) : [];
    const loaded = await (result ? this.#ofResult(settings, kept, onProgress) : this.#ofModel(settings, kept));
    this.#kept = used;
    return { ...loaded, loads, isWhole: settings.selection === undefined || loaded.skin.marked.length > 0 };
  }

  async #ofModel(settings: Settings, kept: Keep): Promise<Shapes> {
    const model = this.subject.model as NonNullable<Subject["model"]>;
    const { selection } = settings;
    const skin = await kept("skin", { selection }, (options) => model.skin(options));
    const plane = planeOf(skin, settings);
    const section = plane && (await kept("cut", { selection, plane }, (options) => model.section(options)));
    return { skin, plane, frames: [{ section }] };
  }

  async #ofResult(settings: Settings, kept: Keep, onProgress: (text: string) => void): Promise<Shapes> {
    const result = this.subject.result as NonNullable<Subject["result"]>;
    const { info } = result;
    const reading = { ...readingOf(result, settings), selection: settings.selection };
    const { selection, cyclic } = reading;
    const skin = await kept("skin", { selection, cyclic }, (options) => result.skin(options));
    const plane = planeOf(skin, settings);

    const most = Math.max(2, Math.min(MOST_FRAMES, Math.floor(MOST_HELD_VERTICES / skin.nodes.length)));
    let readings = [reading];
    if (settings.play === "sets") {
      readings = spread(info.sets, most).map(({ id }) => ({
        ...readingOf(result, { ...settings, set: id }),
        selection,
      }));
    } else if (settings.play === "shape" && reading.phase !== undefined) {
      readings = Array.from({ length: PHASE_FRAMES }, (_, i) => ({ ...reading, phase: (360 * i) / PHASE_FRAMES }));
    }
    const eachReading = async <T>(what: string, read: (own: typeof reading) => Promise<T>) => {
      const all = [];
      for (const own of readings) {
        if (readings.length > 1) onProgress(`Loading ${what} ${all.length + 1} of ${readings.length}…`);
        all.push(await read(own));
      }
      return all;
    };

    const family = familyOf(info, reading.field);
    const vectors = settings.vectors && family?.componentCount === 3 ? family.name : undefined;
    const readValues = (own: typeof reading & { vectors?: string }) =>
      kept("values", own, (options) => result.skinValues(options));
    let failure: unknown;
    const values = await eachReading("frame", (own) =>
      readValues({ ...own, vectors }).catch((error) => {
        if (!isMissing(error)) throw error;
        failure = error;
        return readValues({ ...own, field: undefined });
      }),
    );
    if (values.some(({ values: own }) => own)) failure = undefined;
    readings = readings.map((own, i) => (values[i].values ? own : { ...own, field: undefined }));

    const bands = bandsOf(values, settings);
    const isos = settings.level === undefined ? bands && bordersOf(bands).slice(1, -1) : [settings.level];
    const levels =
      settings.iso && isos?.length && values.some(({ location }) => location === "Nodal") ? isos : undefined;
    const cuts = await eachReading("cut", async (own) => ({
      section: plane && (await kept("cut", { ...own, plane }, (options) => result.section(options))),
      isosurfaces:
        levels && own.field
          ? await kept("iso", { ...own, field: own.field, levels }, (options) => result.isosurfaces(options))
          : undefined,
    }));
    const frames = values.map((own, i) => ({ ...own, ...cuts[i] }));
    return { skin, field: reading.field, frames, bands, plane, failure };
  }
}
