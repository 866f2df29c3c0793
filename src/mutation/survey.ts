// Which queries there are to mutate, and which testcases run each.

import { attempt, type Diagnostic, suiteError } from "../diagnostics/diagnostic.js";
import { SCRIPT_FEATURES } from "../interpreter/features.js";
import type { Observer } from "../plan/execute.js";
import { prepareScript } from "../queries/prepareScript.js";
import type { FoundQuery } from "../queries/savedQuery.js";
import { withPlaceholders } from "../queries/withPlaceholders.js";
import { FileRun } from "../runner/fileRun.js";
import { GoldenKeeper } from "../runner/goldenKeeper.js";
import { startStopwatch } from "../runner/task.js";
import { checkTypes } from "../sandbox/driver.js";
import type { ReadyScript } from "../sandbox/scripts/scriptsUnderTest.js";
import type { Agenda } from "../suite/agenda.js";
import { readKnownFailures } from "../suite/knownFailures.js";
import type { Settings } from "../suite/settings/settings.js";
import type { Edit } from "../syntax/applyEdits.js";
import { parse } from "../syntax/parse.js";
import { type ParsedFile, scriptProgram } from "../syntax/program.js";
import { keyOf, patienceFor, type TrialRunner, type Witness } from "./trialRunner.js";

export interface Subject {
  readonly query: FoundQuery;
  /** The query as the first of its testcases filled it in. */
  readonly parsed: ParsedFile;
  /** See `Outline`. */
  readonly spans: Map<number, bigint>;
  readonly witnesses: Witness[];
}

export interface TestName {
  readonly file: string;
  readonly line: number;
  readonly name: string;
}

/** Runs each of the testcases that passed, and gives the queries that they run by their keys. */
export function surveyTests(agenda: Agenda, runner: TrialRunner, passed: readonly TestName[]): Map<string, Subject> {
  const subjects = new Map<string, Subject>();
  const bySource = new Map<unknown, Subject>();
  const observer: Observer = {
    planned({ steps }) {
      for (const { read, chain } of steps) {
        const site = chain.find(({ stream }) => stream.as("range"))?.stream.call.site;
        const spans = site && bySource.get(site.source)?.spans;
        if (site && read?.bounds && !spans?.has(site.start))
          spans?.set(site.start, read.bounds.stop - read.bounds.start);
      }
    },
  };
  for (const witness of witnessesOf(agenda, passed)) {
    const reached = new Set<Subject>();
    const onReady = (query: FoundQuery, { program, settings }: ReadyScript): void => {
      if (checkTypes(program, agenda.settings.limits, settings).diagnostics.length > 0) return;
      const subject = subjects.get(keyOf(query)) ?? {
        query,
        parsed: program.files[0],
        spans: new Map(),
        witnesses: [],
      };
      subjects.set(keyOf(query), subject);
      bySource.set(subject.parsed.source, subject);
      reached.add(subject);
    };
    const elapsed = startStopwatch();
    const run = runner.run(witness, { onReady, observer: () => observer });
    // It would seem to kill every mutant.
    if (runner.fails(witness, run)) {
      throw suiteError(
        `${witness.name} passed, and then failed unmutated`,
        "check that no file changes during the run",
      );
    }
    const timed = { ...witness, timeoutMilliseconds: patienceFor(elapsed(), agenda.settings) };
    for (const { witnesses } of reached) witnesses.push(timed);
  }
  return subjects;
}

function witnessesOf(agenda: Agenda, passed: readonly TestName[]): Witness[] {
  const { settings, suite } = agenda;
  const keeper = settings.goldens && new GoldenKeeper(settings, settings.goldens);
  const context = { suite, known: readKnownFailures(agenda), keeper };
  const indexes = new Map(passed.map(({ file, name }, index) => [`${file}\0${name}`, index]));
  const { timeoutMilliseconds } = settings;
  return agenda.files.flatMap((file) =>
    new FileRun(file, context).tasks.flatMap(({ path, name, golden }) => {
      const index = indexes.get(`${file.name}\0${name}`);
      return index === undefined
        ? []
        : { path, name, golden: golden && { want: golden.want }, index, timeoutMilliseconds };
    }),
  );
}

/** What a server hands to a script that nothing here has handed anything. */
const UNKNOWN_EXTERNALS = { v: "A where A: Record", task: "A where A: Record", params: "A where A: Record" };

/** A query that no test runs, filled in as `check` does. It throws if that does not parse or type-check. */
export function checkedAlone(query: FoundQuery, settings: Settings, edits: readonly Edit[] = []): ParsedFile {
  const { features, limits, replace, nowNanoseconds: now } = settings;
  const { source, externals } = prepareScript(withPlaceholders(query), { now, replace, editsOf: () => edits });
  const parsed = parse(source, limits);
  const types = { features: { ...SCRIPT_FEATURES, ...features }, externals, externalTypes: UNKNOWN_EXTERNALS };
  const [fault] = checkTypes(scriptProgram(parsed), limits, types).diagnostics;
  if (fault) throw suiteError(fault.message, fault.hint, fault.location);
  return parsed;
}

/** A query that no test runs, or why it has no mutants. */
export function untestedSubject(query: FoundQuery, settings: Settings): Subject | Diagnostic {
  const { value: parsed, error } = attempt(() => checkedAlone(query, settings));
  if (parsed) return { query, parsed, spans: new Map(), witnesses: [] };
  return {
    ...error,
    message: `this query has no mutants, since it is not valid: ${error.message}`,
  };
}
