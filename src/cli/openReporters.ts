import { closeSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createReporter, REPORTER_NAMES, type ReporterName } from "../reporters/createReporter.js";
import type { ExitCode, Reporter, RunEvent } from "../runner/events.js";
import { fileError } from "../suite/fileError.js";
import { shownPath } from "../suite/paths.js";
import type { Settings } from "../suite/settings.js";
import { suiteError } from "../suite/suiteError.js";
import { didYouMean } from "../syntax/nearMiss.js";

/** Hands a run's events to every reporter, and gives its exit code. It serves one run. */
export type Report = (events: AsyncIterable<RunEvent> | Iterable<RunEvent>) => Promise<ExitCode>;

interface Choice {
  readonly name: ReporterName;
  /** Without one, it writes to standard output. */
  readonly file?: string;
}

/** Opens the reporters that the settings name. Their files are emptied at once, so an old report never passes for this run's. */
export async function openReporters(settings: Settings): Promise<Report> {
  const { cwd, verbose } = settings;
  const { stdout } = process;
  const descriptors: number[] = [];
  const reporters: Reporter[] = [];
  for (const { name, file } of chooseReporters(settings)) {
    const options =
      file === undefined
        ? { write: (text: string) => stdout.write(text), isTerminal: stdout.isTTY, columns: stdout.columns }
        : { write: openFile(file, shownPath(cwd, file), descriptors), colour: false };
    reporters.push(await createReporter(name, { ...options, verbose }));
  }
  return async (events) => {
    let exitCode: ExitCode = 2;
    try {
      for await (const event of events) {
        for (const reporter of reporters) await reporter(event);
        if (event.type === "run-end") exitCode = event.exitCode;
      }
    } finally {
      for (const descriptor of descriptors) closeSync(descriptor);
    }
    return exitCode;
  };
}

/** The default reporter is added unless another takes standard output. GitHub's annotations can share it. */
function chooseReporters({ reporter = [], coverage, lcov, root }: Settings): Choice[] {
  const choices = [...new Set(reporter)].map(readChoice);
  const [first, second] = choices.filter(({ name, file }) => file === undefined && name !== "github");
  if (second) {
    const hint = `give one a file: --reporter ${second.name}=FILE`;
    throw suiteError(`the reporters ${first.name} and ${second.name} cannot both write to standard output`, hint);
  }
  if (!first) choices.push({ name: "default" });
  if (coverage && !choices.some(({ name }) => name === "lcov")) {
    choices.push({ name: "lcov", file: lcov ?? join(root, "coverage", "lcov.info") });
  }
  const shared = choices.find(({ file }, index) => file && choices.findIndex((other) => other.file === file) < index);
  if (shared) throw suiteError(`two reporters cannot both write to ${shared.file}`);
  return choices;
}

function readChoice(text: string): Choice {
  const [, given = "", file] = /^([^=]*)(?:=(.+))?$/s.exec(text) ?? [];
  const name = REPORTER_NAMES.find((each) => each === given);
  if (name) return { name, file };
  const hint = didYouMean(given, REPORTER_NAMES) ?? `write NAME or NAME=FILE, with one of ${REPORTER_NAMES.join(", ")}`;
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
