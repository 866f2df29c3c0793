import { metered } from "../base/meter.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { meterOf } from "../diagnostics/pastLimit.js";
import type { Observer } from "../plan/execute.js";
import { resultsOf } from "../sandbox/driver.js";
import { SandboxHost } from "../sandbox/sandboxHost.js";
import type { Result } from "../tables/table.js";
import type { ErrorCode } from "../values/fluxError.js";
import { FluxError } from "../values/fluxError.js";
import { diagnose } from "./diagnose.js";
import { enforceOutput } from "./enforceOutput.js";
import type { Engine, EngineSettings, Job, Outcome } from "./engine.js";
import { outcomeOf } from "./outcomeOf.js";
import { withTimeout } from "./withTimeout.js";

/** fluxtest's own interpreter, in a fresh sandbox for each job. */
export function builtinEngine(settings: EngineSettings): Required<Engine> {
  return {
    name: "fluxtest",
    sharesWording: true,
    run: async (job) => runJob(job, sandboxFor(job, settings)),
    runNow: (job) => runJob(job, sandboxFor(job, settings)),
    close: async () => {},
  };
}

export function sandboxFor(job: Job, settings: EngineSettings, observer?: Observer): SandboxHost {
  const { now, readArchived, databaseFolder, replay } = job;
  return new SandboxHost({ ...settings, now, readArchived, databaseFolder, replay, observer });
}

export function runJob(job: Job, host: SandboxHost): Outcome {
  let results: readonly Result[] = [];
  let error: Diagnostic | undefined;
  let errorCode: ErrorCode | undefined;
  try {
    results = metered(meterOf(host.limits), () => withTimeout(job.timeoutMilliseconds, () => runPrograms(job, host)));
  } catch (thrown) {
    error = diagnose(thrown);
    if (thrown instanceof FluxError) errorCode = thrown.code;
  }
  return { ...outcomeOf(job, host, results, error), ...(errorCode && { errorCode }) };
}

function runPrograms(job: Job, host: SandboxHost): Result[] {
  createBuckets(job, host);
  const settings = { now: job.now, features: job.features, isTestcase: job.kind === "testcase" };
  const { query } = job;
  let results = query
    ? host.scripts.runAlone(query.source, query, job.now, job.features)
    : resultsOf(job.program, host, settings);
  if (job.followUp) results = resultsOf(job.followUp, host, settings);
  enforceOutput(job, host, results);
  return results;
}

function createBuckets({ kind, buckets, stock = [], precision, program, now }: Job, host: SandboxHost): void {
  for (const bucket of stock) host.store.buckets.push(bucket);
  if (kind === "testcase" || buckets) host.store.createSystemBuckets();
  for (const [name, file] of buckets ?? []) {
    const bucket = host.store.create(name);
    if (file !== null) host.loadFixture(bucket, { content: { file }, from: program.files[0].source, precision, now });
  }
}
