import type { Engine } from "../engines/engine.js";
import { VERSION } from "../engines/version.js";
import { type Agenda, type AgendaFile, suiteHash } from "../suite/agenda.js";
import { readKnownFailures } from "../suite/knownFailures.js";
import { isBuiltinEngine } from "../suite/settings/settings.js";
import { concludeRun } from "./concludeRun.js";
import { CoverageTotals } from "./coverageTotals.js";
import type { RunEvent } from "./events.js";
import { FileRun, type RunContext } from "./fileRun.js";
import { GoldenKeeper, type Reviewer } from "./goldenKeeper.js";
import { inputsOf } from "./inputs.js";
import { openEngine } from "./openEngine.js";
import { type HeadStart, scheduleTasks } from "./scheduleTasks.js";
import type { TaskResult } from "./task.js";
import { startStopwatch } from "./task.js";
import { NO_COUNTS, statusOf, tally, type Verdict } from "./verdict.js";

export interface RunHooks {
  /** Asked about each change that an update would make to a golden. Without it, all are made. */
  readonly reviewer?: Reviewer;
  /** Narrows the run to some of the agenda's files. */
  readonly only?: (file: AgendaFile) => boolean;
  /** From `shareAgenda`. */
  readonly headStart?: HeadStart | undefined;
}

/** Runs an agenda, and gives its events. It throws only before the first, for bad settings or an engine that is not there. */
export async function* runAgenda(
  agenda: Agenda,
  { reviewer, only = () => true, headStart }: RunHooks = {},
): AsyncGenerator<RunEvent, void> {
  const elapsed = startStopwatch();
  const { settings, suite } = agenda;
  const { shard, goldens } = settings;
  const keeper = goldens && new GoldenKeeper(settings, goldens, reviewer);
  const context: RunContext = { suite, known: readKnownFailures(agenda), keeper };
  const runs = agenda.files.filter(only).map((file) => new FileRun(file, context));
  const coverage = new CoverageTotals();
  let counts = NO_COUNTS;
  let hasFault = false;

  const engine = await openEngine(settings, suite.files.readable);
  try {
    const cases = runs.reduce((sum, run) => sum + run.cases.length, 0);
    yield {
      type: "run-start",
      version: VERSION,
      engine: engine.name,
      // It goes through the text of every file, and few reporters want it.
      get suite() {
        return suiteHash(agenda);
      },
      ...(shard && { shard }),
      cases,
      files: runs.length,
    };
    for await (const event of verdictsOf(agenda, runs, engine, coverage, headStart)) {
      counts = tally(counts, event);
      hasFault ||= isBuiltinEngine(settings) && showsFault(event);
      yield event;
    }
  } finally {
    await engine.close();
  }

  const isWhole = !shard && runs.length === agenda.files.length;
  const { events, exitCode } = await concludeRun(agenda, { ...context, counts, coverage, hasFault, isWhole });
  yield* events;
  const inputs = shard && { inputs: inputsOf(agenda) };
  yield { type: "run-end", counts: events.reduce(tally, counts), milliseconds: elapsed(), exitCode, ...inputs };
}

/** Runs an agenda only for its coverage. No golden is read, and no verdict kept. */
export async function measureCoverage(agenda: Agenda): Promise<CoverageTotals> {
  const { settings, suite } = agenda;
  const context: RunContext = { suite, known: readKnownFailures(agenda), keeper: undefined };
  const runs = agenda.files.map((file) => new FileRun(file, context));
  const coverage = new CoverageTotals();
  const engine = await openEngine(settings, suite.files.readable);
  try {
    for await (const _ of verdictsOf(agenda, runs, engine, coverage));
  } finally {
    await engine.close();
  }
  return coverage;
}

async function* verdictsOf(
  { settings, suite }: Agenda,
  runs: readonly FileRun[],
  engine: Engine,
  coverage: CoverageTotals,
  headStart?: HeadStart,
): AsyncGenerator<Verdict, void> {
  const results = scheduleTasks(
    suite,
    engine,
    runs.flatMap(({ tasks }) => tasks),
    headStart,
  );
  const nextResult = async (): Promise<TaskResult> => {
    const { value } = await results.next();
    if (!value) throw new Error("a testcase has no result");
    coverage.add(value.coverage);
    return value;
  };
  let hasBailed = false;
  try {
    for (const run of runs) {
      for await (const event of run.events(nextResult, () => hasBailed)) {
        if (settings.bail && statusOf(event) === "failed") hasBailed = true;
        yield event;
      }
    }
  } finally {
    await results.return();
  }
}

function showsFault(event: Verdict): boolean {
  if (event.type === "case" && event.status !== "failed") return false;
  return event.failures.some((failure) => failure.kind === "diagnostic" && failure.diagnostic.phase === "internal");
}
