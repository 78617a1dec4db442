// Settings that pictures do not follow, but that a deck can read back.
import { choice, type Context, number, numberOr, raw, unused } from "../core/index.js";
import { lenientCommand, windowsOf, wn } from "./lenient.js";
import { styleOf } from "./settings.js";

const NOTED = "Kept for `*GET,,GRAPH`. Pictures do not change.";

function note(context: Context, given: number | "ALL", values: Record<string, number>): void {
  for (const { noted } of windowsOf(context, given)) Object.assign(noted, values);
}

const notedCommand = (item: string, field: string, reader = number().or(0)) =>
  lenientCommand({
    name: `/${item}`,
    summary: NOTED,
    fields: { wn, [field]: reader },
    run: (context, values) => note(context, values.wn, { [item]: values[field] as number }),
  });

const DISPLAY_TYPES = ["BASIC", "SECT", "HIDC", "HIDD", "HIDP", "CAP", "ZBUF", "ZCAP", "ZQSL", "HQSL"];
const displayType = choice(Object.fromEntries(DISPLAY_TYPES.flatMap((type, k) => [[type, k], [k, k]]))); // prettier-ignore

const RATIO = lenientCommand({
  name: "/RATIO",
  summary: NOTED,
  fields: { wn, ratox: number().or(1), ratoy: number().or(1) },
  run: (context, { wn, ratox, ratoy }) => note(context, wn, { RATIOX: ratox || 1, RATIOY: ratoy || 1 }),
});

const WINDOW = lenientCommand({
  name: "/WINDOW",
  summary: NOTED,
  fields: { wn, xmin: raw().or(""), xmax: number().or(0), ymin: number().or(0), ymax: number().or(0), ncopy: unused() },
  run(context, { wn, xmin, xmax, ymin, ymax }) {
    const first = numberOr("OFF", "DELE", "ON", ...WINDOW_PLACES).parse(xmin, context) ?? 0;
    note(context, wn, { ACTIVE: first === "OFF" || first === "DELE" ? 0 : 1 });
    if (typeof first !== "number" || first === xmax) return;
    note(context, wn, { RANGEXMIN: first, RANGEXMAX: xmax, RANGEYMIN: ymin, RANGEYMAX: ymax });
  },
});

const WINDOW_PLACES = ["FULL", "LEFT", "RIGH", "TOP", "BOT", "LTOP", "LBOT", "RTOP", "RBOT", "SQUA"];

const SHRINK = lenientCommand({
  name: "/SHRINK",
  summary: NOTED,
  fields: { ratio: number().or(0) },
  run: (context, { ratio }) => void (styleOf(context).noted.SHRINK = ratio),
});

const eraseCommand = (commandName: string, value: number) =>
  lenientCommand({
    name: commandName,
    summary: NOTED,
    fields: {},
    run: (context) => void (styleOf(context).noted.ERASE = value),
  });

export const notedCommands = [
  notedCommand("NORMAL", "key"),
  notedCommand("SSCALE", "smult"),
  notedCommand("TYPE", "type", displayType.or(6)),
  notedCommand("VCONE", "phi"),
  ...[RATIO, WINDOW, SHRINK, eraseCommand("/ERASE", 1), eraseCommand("/NOERASE", 0)],
];
