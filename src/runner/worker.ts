// The entry point of a worker thread. It answers each task with its result.
import { parentPort, workerData } from "node:worker_threads";
import { builtinEngine } from "../engines/builtinEngine.js";
import { Suite } from "../suite/suite.js";
import { SuiteFiles } from "../suite/suiteFiles.js";
import { engineSettings } from "./engineSettings.js";
import { runTask } from "./runTask.js";
import type { Task } from "./task.js";
import type { WorkerSetup } from "./workerLane.js";

const { settings, places } = workerData as WorkerSetup;
const suite = new Suite(new SuiteFiles(settings, places));
const engine = builtinEngine(engineSettings(settings, suite.files.readable));

parentPort?.on("message", async (task: Task) => parentPort?.postMessage(await runTask(suite, engine, task)));
