// The entry point of a worker thread. It answers each batch of mutants with their fates.
import { parentPort, workerData } from "node:worker_threads";
import type { WorkerSetup } from "../runner/taskWorker.js";
import { Suite } from "../suite/suite.js";
import { SuiteFiles } from "../suite/suiteFiles.js";
import { TrialRunner } from "./trialRunner.js";
import { type Batch, tryMutants } from "./tryMutants.js";

const { settings, places } = workerData as WorkerSetup;
const runner = new TrialRunner(new Suite(new SuiteFiles(settings, places)));

parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(tryMutants(runner, batch)));
