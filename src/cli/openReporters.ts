import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { didYouMean } from "../base/nearMiss.js";
import { withoutCommands } from "../base/visibleText.js";
import { suiteError } from "../diagnostics/diagnostic.js";
import { fileError } from "../diagnostics/fileError.js";
import { createReporter, REPORTER_NAMES, type ReporterName } from "../reporters/createReporter.js";
import type { ReporterOptions } from "../reporters/reporterOptions.js";
import type { ExitCode, Reporter, RunEvent } from "../runner/events.js";
import { shownPath } from "../suite/paths.js";
import type { Settings } from "../suite/settings/settings.js";
import { checkReportFile } from "./reportFile.js";
import { print, terminal } from "./standardOutput.js";

/** Hands a run's events to every reporter, and gives its exit code. It serves one run. */
export type Report = (events: AsyncIterable<RunEvent> | Iterable<RunEvent>) => Promise<ExitCode>;

interface Choice {
  readonly name: string;
  /** Without one, it writes to standard output. */
  readonly file?: string;
}

/**
 * Opens the reporters that the settings name. Their files are emptied at once, so an old report never passes
 * for this run's. A command's `own` reporters add to the usual ones, or take their place.
 */
export async function openReporters(
  settings: Settings,
  own: Readonly<Record<string, (options: ReporterOptions) => Reporter>> = {},
): Promise<Report> {
  const { outputs, close } = openOutputs(settings, [...new Set([...REPORTER_NAMES, ...Object.keys(own)])]);
  const reporters: Reporter[] = [];
  for (const { name, options } of outputs) {
    reporters.push(own[name]?.(options) ?? (await createReporter(name as ReporterName, options)));
  }
  return async (events) => {
    let exitCode: ExitCode = 2;
    try {
      for await (const event of events) {
        for (const reporter of reporters) await reporter(event);
        if (event.type === "run-end") exitCode = event.exitCode;
      }
    } finally {
      close();
    }
    return exitCode;
  };
}

/** The HTML report draws them, and the JSON report holds them for `merge`. */
export function reportsCharts({ reporter = [] }: Settings): boolean {
  return reporter.some((text) => /^(html|json)(=|$)/.test(text));
}

export interface Output extends Choice {
  readonly options: ReporterOptions;
}

interface Outputs {
  readonly outputs: readonly Output[];
  close(): void;
}

/**
 * Where each reporter that the settings name is to write. `names` are those that the command has, and `inputs` the
 * real paths of further files that no report may replace.
 */
export function openOutputs(settings: Settings, names: readonly string[], inputs: readonly string[] = []): Outputs {
  const { cwd, root, verbose } = settings;
  const screen = terminal();
  const descriptors: number[] = [];
  const choices = chooseReporters(settings, names);
  for (const { file } of choices) if (file !== undefined) checkReportFile(file, settings, inputs);
  const outputs = choices.map(({ name, file }) => {
    const place =
      file === undefined
        ? { write: printerFor(name), isTerminal: screen !== undefined, columns: screen?.columns }
        : { write: openFile(file, shownPath(cwd, file), descriptors), colour: false };
    return { name, file, options: { ...place, verbose, projectFolder: root } };
  });
  const close = (): void => {
    for (const descriptor of descriptors) closeSync(descriptor);
  };
  return { outputs, close };
}

/** Standard output may be a CI's log, in which only the `github` reporter may give commands. */
function printerFor(reporter: string): (text: string) => void {
  if (reporter === "github") return print;
  const syntax = reporter === "json" ? "json" : reporter === "junit" || reporter === "html" ? "markup" : "text";
  return (text) => print(withoutCommands(text, syntax));
}

/** The default reporter is added unless it is named, or another takes standard output. GitHub's annotations can share it. */
function chooseReporters({ reporter = [], coverage, lcov, root }: Settings, names: readonly string[]): Choice[] {
  const choices = [...new Set(reporter)].map((text) => readChoice(text, names));
  const [first, second] = choices.filter(({ name, file }) => file === undefined && name !== "github");
  if (second) {
    const hint = `give one a file: --reporter ${second.name}=FILE`;
    throw suiteError(`the reporters ${first.name} and ${second.name} cannot both write to standard output`, hint);
  }
  if (!first && !choices.some(({ name }) => name === "default")) choices.push({ name: "default" });
  if (coverage && !choices.some(({ name }) => name === "lcov")) {
    choices.push({ name: "lcov", file: lcov ?? join(root, "coverage", "lcov.info") });
  }
  const shared = choices.find(({ file }, index) => file && choices.findIndex((other) => other.file === file) < index);
  if (shared) throw suiteError(`two reporters cannot both write to ${shared.file}`);
  return choices;
}

function readChoice(text: string, names: readonly string[]): Choice {
  const [, given = "", file] = /^([^=]*)(?:=(.+))?$/s.exec(text) ?? [];
  if (names.includes(given)) return { name: given, file };
  const hint = didYouMean(given, names) ?? `write NAME or NAME=FILE, with one of ${names.join(", ")}`;
  throw suiteError(`unknown reporter "${given || text}"`, hint);
}

function openFile(path: string, name: string, descriptors: number[]): (text: string) => void {
  const guarded = <Result>(action: () => Result): Result => {
    try {
      return action();
    } catch (error) {
      throw fileError(`write ${name}`, error);
    }
  };
  guarded(() => mkdirSync(dirname(path), { recursive: true }));
  const descriptor = guarded(() => openSync(path, "w"));
  descriptors.push(descriptor);
  return (text) => guarded(() => writeFileSync(descriptor, text));
}
