import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Workspace } from "../base/workspace.js";
import type { ResultSource } from "../data/result-source.js";
import { type ReportContext, reportOf, type ReportRequest } from "../plot/report/report.js";
import { sessionOnResult } from "./result-session.js";
import type { RunOptions } from "./session.js";

const MOST_LISTED_CHARACTERS = 500_000;

export interface ReportSettings extends Pick<ReportContext, "warnings">, Pick<RunOptions, "monitor"> {}

/** Each listing runs in a session and an empty folder of its own, so that it can change nothing. */
function listing(source: ResultSource, input: string, set: number, { monitor }: ReportSettings): string {
  const folder = mkdtempSync(join(tmpdir(), "gusset-listing-"));
  try {
    const session = sessionOnResult(source, { workspace: new Workspace(folder, { confined: true }) });
    session.run(`SET,,,,,,,${set}`);
    let printed = "";
    const output = (text: string) => void (printed += printed.length > MOST_LISTED_CHARACTERS ? "" : text);
    session.run(input, { name: "listing", output, monitor });
    if (printed.length <= MOST_LISTED_CHARACTERS) return printed;
    return `${printed.slice(0, printed.lastIndexOf("\n", MOST_LISTED_CHARACTERS))}\n\nThe listing is cut short here.`;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const resultReport = (
  source: ResultSource,
  request: ReportRequest = {},
  settings: ReportSettings = {},
): string => reportOf(source, request, { ...settings, list: (input, set) => listing(source, input, set, settings) });
