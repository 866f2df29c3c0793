// The entry point of a worker thread. It answers each task that it is dealt: with its result, unless another thread
// has claimed it.
import { parentPort, workerData } from "node:worker_threads";
import { builtinEngine } from "../engines/builtinEngine.js";
import { fileLister } from "../suite/agenda.js";
import { Suite } from "../suite/suite.js";
import { SuiteFiles } from "../suite/suiteFiles.js";
import { engineSettings } from "./engineSettings.js";
import { runTask } from "./runTask.js";
import { type Turn, takeTurn } from "./takeTurn.js";
import { claim } from "./taskBoard.js";
import type { Answer, Hand, Listed, TaskWorkerSetup } from "./taskWorker.js";

const { settings, places, thread, listing } = workerData as TaskWorkerSetup;
const suite = new Suite(new SuiteFiles(settings, places));
const engine = builtinEngine(engineSettings(settings, suite.files.readable));
let hasMetHeavy = false;

function answer(answer: Answer): void {
  parentPort?.postMessage(answer);
}

async function play({ tasks, claims, mayBeLight }: Hand): Promise<void> {
  let place = 0;
  const turn: Turn = {
    next() {
      for (; place < tasks.length && !claim(claims, tasks[place].index, thread); place++)
        answer({ index: tasks[place].index });
      return tasks[place];
    },
    settle(index, result) {
      answer({ index, result });
      place++;
    },
  };
  while (mayBeLight && !hasMetHeavy && place < tasks.length) hasMetHeavy = takeTurn(suite, engine, turn) === "cut";
  for (let dealt = turn.next(); dealt; dealt = turn.next())
    turn.settle(dealt.index, await runTask(suite, engine, dealt.task));
}

if (listing) {
  const list = fileLister(suite);
  for (const [index, path] of listing.paths.entries()) {
    if (claim(listing.claims, index, thread)) listing.port.postMessage({ index, file: list(path) } satisfies Listed);
  }
}
parentPort?.on("message", play);
