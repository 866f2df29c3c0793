// As with testcases, the work begins on the main thread, which is warm from the unmutated run. It moves to workers
// once what is left is worth their start.

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { startStopwatch } from "../runner/task.js";
import { type WorkerSetup, workerOptions } from "../runner/taskWorker.js";
import type { Suite } from "../suite/suite.js";
import type { Fate } from "./mutant.js";
import type { TrialRunner } from "./trialRunner.js";
import { type Batch, tryMutants } from "./tryMutants.js";

const WARM_UP_MILLISECONDS = 1000;
const WORTH_SHARING_MILLISECONDS = 5000;

/** Tries every batch, in no particular order. */
export async function spreadBatches(
  { files: { settings, places } }: Suite,
  runner: TrialRunner,
  batches: readonly Batch[],
  onDone: (batch: Batch, fates: readonly Fate[]) => void,
): Promise<void> {
  const jobs = settings.jobs ?? availableParallelism();
  const [stopwatch, usage] = [startStopwatch(), process.cpuUsage()];
  // Time that was spent waiting for a busy processor would not be won back by more threads.
  const elapsed = (): number => Math.min(stopwatch(), process.cpuUsage(usage).user / 1000);
  const isWorthSharing = (done: number): boolean =>
    elapsed() > WARM_UP_MILLISECONDS && (elapsed() / done) * (batches.length - done) > WORTH_SHARING_MILLISECONDS;
  let next = 0;
  for (; next < batches.length && !(jobs > 1 && isWorthSharing(next)); next++) {
    onDone(batches[next], tryMutants(runner, batches[next]));
    await new Promise(setImmediate);
  }

  const length = Math.min(jobs, batches.length - next);
  const lanes = Array.from({ length }, () => new MutantLane({ settings, places }));
  const work = async (lane: MutantLane): Promise<void> => {
    for (let batch = batches[next++]; batch; batch = batches[next++]) onDone(batch, await lane.run(batch));
  };
  try {
    await Promise.all(lanes.map(work));
  } finally {
    next = batches.length;
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}

/** Tries batches on a thread of its own. */
export class MutantLane {
  private worker: Worker | undefined;

  constructor(private readonly setup: WorkerSetup) {}

  /** A mutant that takes more memory than a thread has would fail under `test` too. The others get a new thread. */
  async run(batch: Batch): Promise<Fate[]> {
    try {
      return await this.send(batch);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      this.worker = undefined;
      if (batch.mutations.length === 1) return [{ status: "killed", by: batch.witnesses[0].index }];
      const fates: Fate[] = [];
      for (const mutation of batch.mutations) fates.push(...(await this.run({ ...batch, mutations: [mutation] })));
      return fates;
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
  }

  private async send(batch: Batch): Promise<Fate[]> {
    const options = {
      ...workerOptions(this.setup.settings.limits),
      workerData: { ...this.setup, part: "mutantWorker" },
    };
    this.worker ??= new Worker(new URL("./worker.js", import.meta.url), options);
    this.worker.postMessage(batch);
    const [fates] = await once(this.worker, "message");
    return fates;
  }
}
