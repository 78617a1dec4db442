// The flags of `gusset plot`, `gusset graph` and `gusset report`.
import { type Command, InvalidArgumentError } from "commander";
import { PALETTE_NAMES } from "../../core/colours.js";
import { appended, choice, numberOf, numbersOf, withReadingFlags, withResultFile } from "./options.js";
import type { Terminal } from "./terminal.js";

const VIEWS = "oblique, iso, front, back, left, right, top, bottom, or a direction x,y,z";

function sizeOf(text: string): number[] {
  if (/^\d+x\d+$/i.test(text)) return text.split(/x/i).map(Number);
  throw new InvalidArgumentError("It must be like 1200x800.");
}

const repeatable = (text: string, earlier: string[] = []) => [...earlier, text];

function onResultFile(program: Command, name: string): Command {
  return withResultFile(program.command(name))
    .option("-o, --output <file>", "by default named after the result file; - is standard output")
    .option("--title <text>", "by default the result's own");
}

function onField(program: Command, name: string): Command {
  return withReadingFlags(onResultFile(program, name))
    .argument("<result>", "its DPF name, such as displacement or stress_von_mises")
    .option("--size <size>", "width and height in pixels, such as 1200x800", sizeOf)
    .option("--sets <ids>", "a set id or last; for a history, several or all")
    .option("--times <time>", "a time or frequency, interpolated between sets", numberOf)
    .addOption(choice("--shell-layer <layer>", "by default both faces of shells", ["top", "bottom", "mid"]))
    .option("--ply <number>", "a ply of a laminate, or a point of a beam's section", numberOf)
    .option("--axes <axes>", "global, solution, or a coordinate system's number")
    .addOption(choice("--complex <part>", "what to take of a complex set", ["real", "imaginary", "amplitude", "phase"]))
    .option("--item <number>", "the sequence number of smisc or nmisc", numberOf)
    .option("--unit <unit>", "the unit to convert to")
    .option("--min <value>", "the low end of the range", numberOf)
    .option("--max <value>", "the high end of the range", numberOf);
}

const withView = (command: Command) =>
  command.option("--view <view>", VIEWS).addOption(choice("--up <axis>", "the axis that stands upright", [..."xyz"]));

export function addPictureCommands(program: Command, terminal: Terminal): void {
  const actions = () => import("./pictures.js");

  withView(onField(program, "plot"))
    .description("draw a result of a result file as a PNG contour plot")
    .addOption(choice("--location <location>", "where values are taken", ["Nodal", "Elemental", "ElementalNodal"]))
    .option("--zoom <factor>", "1 fits the model", numberOf)
    .option("--focus <point>", "x,y,z of the middle of the picture", numbersOf)
    .option("--deformation <factor>", "0 for none, 1 for true scale; by default it is made visible", numberOf)
    .option("--undeformed", "outline the shape at rest")
    .option("--bands <count>", "how many colours", numberOf)
    .addOption(choice("--palette <name>", "the colours", PALETTE_NAMES))
    .addOption(choice("--edges <style>", "the lines on faces", ["mesh", "outline", "none"]))
    .option("--no-sections", "draw beams as lines")
    .option("--no-legend", "leave the legend out")
    .option("--no-markers", "leave out the tags on the extremes")
    .option("--frames <count>", "animate the deformation, as APNG", numberOf)
    .action(async (file, result, options) => (await actions()).plot(file, result, options, terminal));

  onField(program, "graph")
    .description("draw a result's history, or its course along a path, as SVG or PNG")
    .option("--nodes <ids>", "a curve for each node; by default the maximum and the minimum", numbersOf)
    .option("--elements <ids>", "a curve for each element", numbersOf)
    .option("--path <points>", "x,y,z of two or more points", numbersOf)
    .option("--divisions <count>", "of each leg of the path", numberOf)
    .option("--log-x", "a logarithmic x axis")
    .option("--log-y", "a logarithmic y axis")
    .action(async (file, result, options) => (await actions()).graph(file, result, options, terminal));

  withView(onResultFile(program, "report"))
    .description("write a report on a result file, as one HTML page")
    .option("--set <id>", "by default the last set, or the first mode", numberOf)
    .option("--picture <results>", "results to draw, in place of the usual ones", appended)
    .option("--table <results>", "results whose greatest values are listed", appended)
    .option("--listing <commands>", "POST1 commands whose output is included; may be repeated", repeatable)
    .action(async (file, options) => (await actions()).report(file, options, terminal));
}
