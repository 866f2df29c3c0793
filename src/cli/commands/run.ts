import { didYouMean } from "../../base/nearMiss.js";
import { withoutCommands } from "../../base/visibleText.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { attempt, suiteError } from "../../diagnostics/diagnostic.js";
import { weighWarnings } from "../../diagnostics/warnings.js";
import { annotatedCsvRecords } from "../../formats/writeAnnotatedCsv.js";
import { openEngine } from "../../runner/openEngine.js";
import { resolveSettings } from "../../suite/settings/settings.js";
import type { Result } from "../../tables/table.js";
import type { Command } from "../command.js";
import { formatResultsAsJson } from "../formatResultsAsJson.js";
import { formatResultsAsTables } from "../formatResultsAsTables.js";
import { printDiagnostic, printWarning } from "../printDiagnostic.js";
import {
  chooseSource,
  exitCodeOf,
  isPlainScript,
  plainJob,
  readableBy,
  SCRIPT_FLAGS,
  SCRIPT_USAGE,
  savedQueryJob,
} from "../scriptArguments.js";
import { print } from "../standardOutput.js";
import { SANDBOX } from "../suiteOptions.js";

interface Format {
  /** Whole lines, each piece without its last line break. */
  readonly pieces: (results: readonly Result[]) => Iterable<string>;
  readonly escaped: (text: string) => string;
}

const FORMATS: Readonly<Record<string, Format>> = {
  table: { pieces: (results) => formatResultsAsTables(results), escaped: (text) => withoutCommands(text) },
  csv: { pieces: (results) => annotatedCsvRecords(results, {}), escaped: (text) => text },
  json: { pieces: (results) => formatResultsAsJson(results), escaped: (text) => withoutCommands(text, "json") },
};

/** The text of large results would take more memory than their tables, so it is printed this much at a time. */
const PRINTED_CHARACTERS = 2 ** 16;

export const run: Command = {
  usage: SCRIPT_USAGE,
  options: ["engine", ...SANDBOX],
  flags: { ...SCRIPT_FLAGS, format: { value: "FORMAT", help: "table (the default), csv or json" } },
  async run(args) {
    const format = chooseFormat(args.flags.format?.at(-1));
    const settings = resolveSettings(args.options, process.cwd());
    const source = chooseSource("run", args);
    const makeJob = isPlainScript(source, args) ? plainJob : savedQueryJob;
    const { value: job, error: refusal } = attempt(() => makeJob(source, args, settings));
    if (refusal) return fail(refusal);

    const engine = await openEngine(settings, readableBy(job));
    const { error, unsupported, results, warnings = [] } = await engine.run(job);
    await engine.close();
    if (unsupported !== undefined) throw suiteError(`${engine.name} cannot run this script: ${unsupported}`);
    for (const warning of weighWarnings(warnings, "test", { allow: settings.allow }).passing) printWarning(warning);
    if (error) return fail(error);
    printResults(results, format);
    return 0;
  },
};

function chooseFormat(name = "table"): Format {
  if (Object.hasOwn(FORMATS, name)) return FORMATS[name];
  throw suiteError("--format must be table, csv or json", didYouMean(name, Object.keys(FORMATS)));
}

function printResults(results: readonly Result[], { pieces, escaped }: Format): void {
  let text = "";
  for (const piece of pieces(results)) {
    text += `${piece}\n`;
    if (text.length < PRINTED_CHARACTERS) continue;
    print(escaped(text));
    text = "";
  }
  print(escaped(text));
}

function fail(diagnostic: Diagnostic): 1 | 2 {
  printDiagnostic(diagnostic);
  return exitCodeOf(diagnostic);
}
