// Where the model is seen from.
import { coordinateSystem, frameOf, WORKING_PLANE } from "../../model/coordinates.js";
import { add, axisOf, norm, type Vector3 } from "../../numerics/dense/index.js";
import { invalid } from "../commands/model/shared.js";
import { type Context, integer, label, number, numberOr } from "../core/index.js";
import { lenientCommand, setInWindows, windowsOf, wn } from "./lenient.js";
import { lastFraming } from "./plotting.js";
import { isDrawing, TURN_AXES, UP_AXES, type WindowSettings } from "./settings.js";

const coordinate = number().or(0);
const UNSHIFTED: Partial<WindowSettings> = { screenShift: [0, 0, 0], modelShift: [0, 0, 0] };

/** Where nothing is drawn, the last plot is not worked out just to keep its framing. */
const drawnFraming = (context: Context) => (isDrawing(context) ? lastFraming(context) : undefined);

const VIEW = lenientCommand({
  name: "/VIEW",
  summary: "Look from a point toward the origin, or along the normal of the working plane.",
  fields: { wn, xv: numberOr("WP").or(0), yv: coordinate, zv: coordinate },
  run(context, { wn, xv, yv, zv }) {
    const normal = () => axisOf(frameOf(coordinateSystem(context.model.properties, WORKING_PLANE)), 2);
    const view: Vector3 = xv === "WP" ? normal() : [xv, yv, zv];
    setInWindows(context, wn, { view: norm(view) > 0 ? view : [0, 0, 1], turns: [] });
  },
});

const VUP = lenientCommand({
  name: "/VUP",
  summary: "Choose the axis that points up in pictures.",
  fields: { wn, label: label(...UP_AXES).or("Y") },
  run: (context, { wn, label: up }) => setInWindows(context, wn, { up }),
});

const ANGLE = lenientCommand({
  name: "/ANGLE",
  summary: "Turn the picture about an axis of the screen or the model; with KINCR = 1, further.",
  fields: { wn, theta: coordinate, axis: label(...TURN_AXES).or("ZS"), kincr: integer().or(0) },
  run(context, { wn, theta, axis, kincr }) {
    const turn = { axis, degrees: theta };
    for (const window of windowsOf(context, wn)) {
      if (kincr) window.turns.push(...(window.turn ? [window.turn] : []), turn);
      window.turn = kincr ? undefined : turn;
      window.noted.ANGLE = theta;
    }
  },
});

const DIST = lenientCommand({
  name: "/DIST",
  summary: "Set half the length that a picture spans; with KFACT = 1, multiply it.",
  fields: { wn, dval: numberOr("AUTO", "USER").or("AUTO"), kfact: integer().or(0) },
  run(context, { wn, dval, kfact }) {
    if (typeof dval === "number" && dval < 0) throw invalid("The distance is negative.", "Give a positive one.");
    const given = dval === "AUTO" ? undefined : dval === "USER" ? drawnFraming(context)?.distance : dval || undefined;
    if (!kfact || typeof dval !== "number") return setInWindows(context, wn, { distance: given, zoom: 1 });
    for (const window of windowsOf(context, wn)) window.zoom /= given ?? 1;
  },
});

const FOCUS = lenientCommand({
  name: "/FOCUS",
  summary: "Set the point at the middle of pictures; with KTRANS, move it by half-screens.",
  fields: { wn, xf: numberOr("AUTO", "USER").or(0), yf: coordinate, zf: coordinate, ktrans: integer().or(0) },
  run(context, { wn, xf, yf, zf, ktrans }) {
    if (typeof xf !== "number") {
      return setInWindows(context, wn, {
        ...UNSHIFTED,
        focus: xf === "USER" ? drawnFraming(context)?.focus : undefined,
      });
    }
    if (!ktrans) return setInWindows(context, wn, { ...UNSHIFTED, focus: [xf, yf, zf] });
    const shift = ktrans === 1 ? "screenShift" : "modelShift";
    for (const window of windowsOf(context, wn)) window[shift] = add(window[shift], [xf, yf, zf]);
  },
});

const AUTO = lenientCommand({
  name: "/AUTO",
  summary: "Fit the model into each picture.",
  fields: { wn },
  run(context, { wn }) {
    setInWindows(context, wn, { ...UNSHIFTED, focus: undefined, distance: undefined, zoom: 1 });
    for (const { noted } of windowsOf(context, wn)) noted.USER = 0;
  },
});

const USER = lenientCommand({
  name: "/USER",
  summary: "Keep the focus and the distance of the last picture.",
  fields: { wn },
  run(context, { wn }) {
    const { focus, distance } = drawnFraming(context) ?? {};
    if (focus) setInWindows(context, wn, { ...UNSHIFTED, focus, distance, zoom: 1 });
    for (const { noted } of windowsOf(context, wn)) noted.USER = 1;
  },
});

export const viewCommands = [VIEW, VUP, ANGLE, DIST, FOCUS, AUTO, USER];
