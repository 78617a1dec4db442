// What the styling commands set. All of it is plain data, and lasts until /RESET or /CLEAR.
import type { Mark } from "../../plot/flat/marks.js";
import type { Colour } from "../../../core/colours.js";
import type { Vector3 } from "../../numerics/dense/index.js";
import { type Context, defineState } from "../core/index.js";

export const SCREEN_AXES = ["XS", "YS", "ZS"] as const;
export const TURN_AXES = [...SCREEN_AXES, "XM", "YM", "ZM"] as const;
export const UP_AXES = ["Y", "-Y", "X", "-X", "Z", "-Z"] as const;

export interface Turn {
  readonly axis: (typeof TURN_AXES)[number];
  readonly degrees: number;
}

export interface WindowSettings {
  view: Vector3;
  up: (typeof UP_AXES)[number];
  /** Cumulative turns, and the one that the next /ANGLE replaces. */
  turns: Turn[];
  turn?: Turn;
  focus?: Vector3;
  distance?: number;
  zoom: number;
  /** Moves of the focus, in half-screens: along the screen's axes and along the model's. */
  screenShift: Vector3;
  modelShift: Vector3;
  contours: { count?: number; min?: number; step?: number; max?: number; tops?: number[] };
  /** Undefined for automatic. */
  displacementScale?: number;
  arrowScale: number;
  uniformArrows: boolean;
  edgesOnly: boolean;
  /** /GLINE: below 0, no element outlines. */
  outlineStyle: number;
  /** Values that only `*GET` reads, by its item. */
  noted: Record<string, number>;
}

const newWindow = (): WindowSettings => ({
  ...{ view: [0, 0, 1], up: "Y", turns: [], zoom: 1, screenShift: [0, 0, 0], modelShift: [0, 0, 0] },
  ...{ contours: {}, arrowScale: 1, uniformArrows: false, edgesOnly: false, outlineStyle: 0, noted: {} },
});

export interface AxisSettings {
  label?: string;
  min?: number;
  max?: number;
  log?: boolean;
  divisions?: number;
}

const defaults = () => ({
  windows: new Map<number, WindowSettings>(),
  /** /PNUM, by label. */
  numbered: new Map<string, boolean>(),
  /** /NUMBER: 0 colours and numbers, 1 colours, 2 numbers, -1 neither. */
  numbering: 0,
  /** /PLOPTS, by the first four letters of the label. */
  options: new Map<string, number>(),
  triad: true,
  x: {} as AxisSettings,
  y: {} as AxisSettings,
  /** /GRID: 0 none, 1 both, 2 along X alone, 3 along Y alone. */
  grid: 1,
  curveNames: new Map<number, string>(),
  noted: {} as Record<string, number>,
});

export const styleOf = defineState("graphics.style", defaults);

export const resetStyle = (context: Context) => void Object.assign(styleOf(context), defaults());

export function windowOf(context: Context, number = 1): WindowSettings {
  const { windows } = styleOf(context);
  if (!windows.has(number)) windows.set(number, newWindow());
  return windows.get(number)!;
}

/** Marks are in screen units: y from -1 to 1 upward, and x from -1. Sizes are pixels of a picture 800 high. */
export const annotationsOf = defineState("graphics.annotations", () => ({
  marks: [] as Mark[],
  shown: true,
  text: { size: 1, angle: 0 } as { colour?: Colour; size: number; angle: number },
  line: { width: 1 } as { colour?: Colour; width: number },
  polygon: { filled: false } as { colour?: Colour; filled: boolean },
}));

/** /SHOW and /GFILE, which outlast /CLEAR. */
export const deviceOf = defineState("graphics.device", () => ({ isOpen: false, height: 800, vector: 0 }), "session");

export const isDrawing = (context: Context): boolean =>
  context.mode === "run" && (context.wantsPictures || deviceOf(context).isOpen);
