import { type Diagnostic, DiagnosticError, type Phase } from "../../diagnostics/diagnostic.js";
import type { Source } from "../../diagnostics/source.js";
import type { Point } from "../../formats/point.js";
import type { FixtureOptions } from "../../formats/readFixture.js";
import { FileSandbox } from "../../sandbox/fileSandbox.js";
import { SYSTEM_BUCKETS } from "../../storage/store/memoryStore.js";
import { parse } from "../../syntax/parse.js";
import { locateIn } from "../../syntax/program.js";
import { diagnose } from "../diagnose.js";
import { EMPTY_OUTCOME, type Engine, type EngineSettings, type Job, type Outcome } from "../engine.js";
import { timedOut } from "../withTimeout.js";
import {
  type Backend,
  EngineFault,
  isServer,
  newBucketPrefix,
  type Query,
  type Refusal,
  readAnswer,
  Unsupported,
} from "./backend.js";
import { mayTouch, mightReachOutside } from "./confine.js";
import { confirmTestcase, runsScripts } from "./confirmTestcase.js";
import { END_RESULT, type FlatCase, flatten } from "./flatten.js";
import { RESERVED } from "./ownNames.js";
import { readProbes } from "./probes.js";
import { readWrites } from "./readWrites.js";
import { refuseUnknownNames } from "./unknownNames.js";

/**
 * Runs jobs on another engine: each is flattened to a plain script, and its answer read as an outcome. Of a testcase
 * that runs scripts under test, a server is sent only those.
 */
export function externalEngine(backend: Backend, settings: EngineSettings): Engine {
  return {
    name: backend.name,
    sharesWording: false,
    close: () => backend.close(),
    async run(job) {
      const files = new FileSandbox(settings.readable, job.readArchived);
      const signal = AbortSignal.timeout(Math.min(Math.ceil(job.timeoutMilliseconds ?? Infinity), 2 ** 31 - 1));
      const outcome = await sendJob(job, { backend, settings, files, signal }).catch((error) =>
        signal.aborted ? { error: timedOut(job.timeoutMilliseconds ?? 0) } : failure(error),
      );
      return { ...EMPTY_OUTCOME, filesRead: [...files.requested], ...outcome };
    },
  };
}

interface Run {
  readonly backend: Backend;
  readonly settings: EngineSettings;
  readonly files: FileSandbox;
  readonly signal: AbortSignal;
}

async function sendJob(job: Job, { backend, settings, files, signal }: Run): Promise<Partial<Outcome>> {
  if (settings.storage) throw new Unsupported("--storage runs only on the built-in engine");
  if (isServer(backend) && runsScripts(job)) return confirmTestcase(job, settings, backend, signal);
  const [bucketPrefix, organisation] = isServer(backend) ? [newBucketPrefix(), backend.organisation] : [""];
  const flat = flatten(
    job.program,
    { files, storage: backend.storage, bucketPrefix, organisation },
    backend.takesNow ? undefined : job.now,
  );
  const warnings: Diagnostic[] = [];
  const warn = (warning: Diagnostic): number => warnings.push(warning);
  const held = bucketsOf(flat, backend, { now: job.now, maxBytes: settings.limits.archiveBytes, warn });
  const buckets = new Map([...held].map(([name, points]) => [bucketPrefix + name, points]));
  const script = job.kind === "script" ? scriptToRefuse(job, flat) : flat.script;
  const query: Query = { script, now: job.now, features: job.features, buckets, signal };
  await refuseUnknownNames(flat.uses, backend, query);

  const reply = await backend.ask(query);
  for (const hazard of reply.hazards ?? []) warn({ phase: "suite", ...hazard });
  const answer = readAnswer(reply);
  if ("error" in answer) return { error: diagnosticOf(answer.error, job, flat), warnings };
  const { results } = answer;
  if (job.kind === "testcase" && !results.some(({ name }) => name === END_RESULT)) {
    throw new EngineFault("the engine's answer lacks some of the script's results");
  }
  const writes = [...held.keys()].some((name) => mayTouch(flat.uses, "writes", name));
  return {
    results: results.filter(({ name }) => !name.startsWith(RESERVED)),
    assertions: readProbes(flat.probes, results, settings.listing),
    warnings,
    writes: writes ? await readWrites(backend, query, bucketPrefix) : [],
    plannerExpectations: flat.plannerExpectations,
  };
}

/** By the test's own names. On a server, the buckets that every organisation has need temporary copies too. */
function bucketsOf(flat: FlatCase, backend: Backend, options: Omit<FixtureOptions, "file">): Map<string, Point[]> {
  const buckets = new Map<string, Point[]>();
  for (const name of isServer(backend) ? SYSTEM_BUCKETS : []) {
    if (mayTouch(flat.uses, "reads", name) || mayTouch(flat.uses, "writes", name)) buckets.set(name, []);
  }
  for (const { name, read } of flat.fixtures) {
    if (backend.storage === "none") throw new Unsupported("fluxtest.bucket needs storage");
    buckets.set(name, (buckets.get(name) ?? []).concat(read(options)));
  }
  return buckets;
}

/** A whole file goes as it is written, since it may be one that does not parse; unless that would skip an edit. */
function scriptToRefuse({ program }: Job, flat: FlatCase): string {
  const { source } = program.files[0];
  const isUnread = program.statements.length === 0 && statementsIn(source) !== 0;
  if (isUnread && mightReachOutside(source.text)) {
    throw new Unsupported("it does not parse, so what it would reach is unknown");
  }
  return flat.isConfined ? flat.script : source.text;
}

function diagnosticOf(refusal: Refusal, job: Job, { origins }: FlatCase): Diagnostic {
  const { message } = refusal;
  if (message.includes(`the name "${RESERVED}probe`)) {
    throw new Unsupported("on this engine, an assertion inside a function can be made only once in a testcase");
  }
  const origin = job.kind === "testcase" ? origins[Number(/(?:@|main:)(\d+):\d+/.exec(message)?.[1]) - 1] : undefined;
  return {
    phase: refusalPhase(refusal, job),
    message,
    ...(origin && { location: locateIn(origin.file, origin.statement) }),
  };
}

function failure(error: unknown): Partial<Outcome> {
  if (error instanceof Unsupported) return { unsupported: error.message };
  if (error instanceof EngineFault) return { error: { phase: "suite", message: error.message } };
  const diagnostic = diagnose(error);
  // A fixture that fluxtest could not read is not the engine's refusal, so no test may expect it.
  return {
    error:
      error instanceof DiagnosticError || diagnostic.phase !== "runtime"
        ? diagnostic
        : { ...diagnostic, phase: "suite" },
  };
}

/** Where an engine says only that a script does not compile, it is a syntax error if our parser refuses it too. */
function refusalPhase({ phase }: Refusal, { kind, program }: Job): Phase {
  if (phase !== "compile") return phase;
  return kind === "script" && statementsIn(program.files[0].source) === undefined ? "syntax" : "type";
}

/** How many there are. Undefined if it does not parse. */
function statementsIn(source: Source): number | undefined {
  try {
    return parse(source).ast.body.length;
  } catch (error) {
    if (error instanceof DiagnosticError) return undefined;
    throw error;
  }
}
