import { Command, CommanderError, Option } from "commander";
import { SHELL_LAYERS } from "../../core/data/shell-layers.js";
import { ENGINE_LIMITS } from "../../engine/base/limits.js";
import { VERSION } from "../package.js";
import type { Limits } from "../settings.js";
import { applyConfigFile } from "./config-file.js";
import {
  appended,
  choice,
  configOption,
  heedSwitchedOffVariables,
  numberOf,
  numbersOf,
  setting,
  withLimits,
  withPlugins,
  withQueue,
  withReadingFlags,
  withResultFile,
} from "./options.js";
import { addPictureCommands } from "./picture-commands.js";
import { describeError, type Terminal } from "./terminal.js";

const DEFAULT_PORT = 8750;
const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];
const LIMITS_OF_RUN = ["maxPluginSeconds", "maxJobSeconds", ...Object.keys(ENGINE_LIMITS)] as (keyof Limits)[];
const LIMITS_OF_WORKER: (keyof Limits)[] = ["maxRunningJobs", "maxOutputBytes", ...LIMITS_OF_RUN];

const dataOption = () => setting("--data <folder>", "where everything is stored").default("gusset-data");

const formatOption = () => choice("--format <format>", "how to print", ["table", "json", "csv"]).default("table");

function serveCommand(program: Command): Command {
  const command = program
    .command("serve")
    .description("start the HTTP service")
    .addOption(setting("--host <address>", "any but loopback needs a token").default("127.0.0.1"))
    .addOption(setting("--port <port>", "0 takes a free one").argParser(numberOf).default(DEFAULT_PORT))
    .addOption(dataOption())
    .addOption(setting("--token <token>", "the bearer token that requests must carry"))
    .addOption(setting("--allow-host <names>", "more names that the Host header may have").argParser(appended))
    .addOption(setting("--allow-origin <origins>", "origins whose pages may call the service").argParser(appended))
    .addOption(setting("--log-level <level>", "info logs each request and job").choices(LOG_LEVELS).default("warn"))
    .addOption(
      setting("--drain-seconds <n>", "how long running jobs get after SIGTERM").argParser(numberOf).default(30),
    )
    .option("--temporary", "store in a temporary folder instead, and remove it at the end")
    .option("--until-stdin-closes", "stop when standard input closes, as it does when the parent ends")
    .option("--example", "solve the bundled example on first use, and print its result");
  return withLimits(withQueue(withPlugins(command)));
}

function evalCommand(program: Command): Command {
  return withReadingFlags(withResultFile(program.command("eval")))
    .description("print one result of a result file")
    .argument("<result>", "its DPF name, such as displacement or stress_von_mises")
    .option("--sets <ids>", "set ids with commas between them, all or last")
    .option("--times <times>", "times or frequencies, interpolated between sets", numbersOf)
    .option("--steps <steps>", "load steps", numbersOf)
    .addOption(choice("--location <location>", "where values are wanted", ["Nodal", "Elemental", "ElementalNodal"]))
    .addOption(new Option("--nodes <ids>", "node ids").argParser(numbersOf).conflicts("elements"))
    .option("--elements <ids>", "element ids", numbersOf)
    .addOption(choice("--shell-layer <layer>", "the surfaces of shells", SHELL_LAYERS))
    .option("--axes <axes>", "global, solution, or a coordinate system's number")
    .option("--beams", "read line elements too")
    .option("--item <number>", "the sequence number of smisc or nmisc", numberOf)
    .option("--unit <unit>", "the unit to convert to")
    .addOption(formatOption());
}

function exportCommand(program: Command): Command {
  return withReadingFlags(withResultFile(program.command("export")))
    .description("write a result file for ParaView, a web scene or a spreadsheet")
    .argument("<output>", "a name that ends in .vtu, .pvd, .glb, .csv or .arrow")
    .option("--fields <names>", "DPF names with commas between them", appended)
    .option("--sets <ids>", "set ids with commas between them, all or last")
    .addOption(choice("--location <location>", "where values are wanted", ["Nodal", "Elemental"]))
    .addOption(choice("--shell-layer <layer>", "the surface of shells", ["top", "bottom", "mid"]))
    .option("--ply <number>", "a ply of a laminate", numberOf)
    .addOption(choice("--shear <form>", "the form of shear strains", ["engineering", "tensor"]))
    .option("--deformation <factor>", "for .glb, the factor on displacements", numberOf);
}

// Each subcommand is imported when it runs, so that a small deck does not wait for the service to load.
function createProgram(terminal: Terminal): Command {
  const program = new Command("gusset")
    .description("A finite-element sidecar: APDL decks, DPF post-processing and Ansys result files.")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("Run with --help to see what it takes.")
    .configureOutput({
      writeOut: (text) => terminal.stdout.write(text),
      writeErr: (text) => terminal.stderr.write(text),
    });

  program.hook("preAction", (_, command) => {
    heedSwitchedOffVariables(command);
    return applyConfigFile(program, command);
  });

  withLimits(withPlugins(program.command("run")), LIMITS_OF_RUN)
    .description("run an APDL deck, or solve a typed model, in the current folder")
    .argument("<deck>", "the deck's file, or a .json file that holds a typed model")
    .option("--strict", "stop at a line that MAPDL would ignore with a warning")
    .option("--pictures", "let plot commands write PNG files even without /SHOW")
    .action(async (deck, options) => (await import("./run.js")).run(deck, options, terminal));

  serveCommand(program).action(async (options) => (await import("./serve.js")).serve(options, terminal));

  withLimits(withQueue(withPlugins(program.command("worker"))), LIMITS_OF_WORKER)
    .description("run the jobs of services that were started with --queue")
    .option("--until-stdin-closes", "stop when standard input closes, as it does when the parent ends")
    .action(async (options) => (await import("./worker.js")).work(options, terminal));

  program
    .command("backup")
    .description("copy a data folder, also while its service runs")
    .argument("<target>", "a new folder, which becomes a data folder")
    .addOption(dataOption())
    .addOption(configOption())
    .action(async (target, { data }) => {
      await (await import("../service/backup.js")).backUp(data, target);
      terminal.stdout.write(`Backed up to ${target}\n`);
    });

  withPlugins(program.command("info"))
    .description("describe a result file")
    .argument("<file...>", "an .rst, .rth or .gres file, or the parts of a distributed result")
    .addOption(formatOption())
    .action(async (files, options) => (await import("./inspect.js")).info(files, options, terminal));

  evalCommand(program).action(async (file, result, options) =>
    (await import("./inspect.js")).evaluate(file, result, options, terminal),
  );

  exportCommand(program).action(async (file, output, options) =>
    (await import("./export.js")).exportFile(file, output, options, terminal),
  );

  addPictureCommands(program, terminal);

  program
    .command("convert")
    .description("write an APDL deck as a TypeScript program for the SDK")
    .argument("<deck>", "the deck's file")
    .option("-o, --output <file>", "by default the deck's name with .ts; - is standard output")
    .action(async (deck, options) => (await import("./convert.js")).convert(deck, options, terminal));

  program
    .command("generate")
    .description("write typed SDK calls for the operators of a running service, its plugins' too")
    .argument("<url>", "the service's address")
    .addOption(setting("--token <token>", "its bearer token"))
    .option("-o, --output <file>", "by default, standard output")
    .action(async (url, options) => (await import("./generate.js")).generate(url, options, terminal));

  return program;
}

/** Returns the exit code: 0 on success, 1 after an error, 2 for wrong arguments. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await createProgram(terminal).parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    terminal.stderr.write(describeError(error));
    return 1;
  }
}
