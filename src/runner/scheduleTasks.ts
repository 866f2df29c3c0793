// A worker thread takes longer to warm up than most suites take to run, so a run begins on the main thread, and
// workers join it only when there is enough to share. If a testcase proves heavy, the main thread leaves all the rest
// to them: only a worker can run out of memory without ending the run.

import { loadDependency } from "../base/loadDependency.js";
import type { Engine } from "../engines/engine.js";
import { isBuiltinEngine, type Settings } from "../suite/settings/settings.js";
import type { Suite } from "../suite/suite.js";
import { spreadTasks } from "./spreadTasks.js";
import { type Turn, takeTurn } from "./takeTurn.js";
import { startStopwatch, type Task, type TaskResult } from "./task.js";
import { claim, type Dealt, MAIN_THREAD, TaskBoard } from "./taskBoard.js";
import { TaskWorker } from "./taskWorker.js";

const os = loadDependency<typeof import("node:os")>("node:os");

/** A worker parses and warms up anew, so it costs more than it gains with less work than this. */
const MILLISECONDS_PER_WORKER = 2500;
/** The same for a second thread on two cores, which gains least: the optimiser already keeps that core busy. */
const WORTH_HALVING_MILLISECONDS = 10_000;
/** The pace of a run is not taken while the engine warms up, nor judged until as long again has passed. */
const WARM_UP_MILLISECONDS = 1000;

/** Workers that are running already. */
export interface HeadStart {
  readonly workers: readonly TaskWorker[];
  /** The thread that has parsed each test file. */
  readonly homes: ReadonlyMap<string, number>;
}

/** Runs tasks, and gives their results in the same order. It closes the workers that it is given. */
export async function* scheduleTasks(
  suite: Suite,
  engine: Engine,
  tasks: readonly Task[],
  headStart?: HeadStart,
): AsyncGenerator<TaskResult, void> {
  const { settings, places } = suite.files;
  if (!isBuiltinEngine(settings)) return yield* spreadTasks(suite, engine, tasks, jobCount(settings));

  const board = new TaskBoard(tasks, headStart?.homes);
  const workers = [...(headStart?.workers ?? [])];
  const { runNow } = engine;
  // A request that really left cannot be taken back, so such a testcase must not be cut off and started again.
  let isLight = runNow !== undefined && !settings.allowNet?.length;
  const employ = (count: number): void => {
    while (workers.length < count) {
      workers.push(new TaskWorker({ settings, places, thread: MAIN_THREAD + 1 + workers.length }));
    }
    for (const worker of workers) worker.drawFrom(board, isLight);
  };
  try {
    const turn = mainTurn(board);
    const timeLeft = timeLeftOn(board);
    employ(0);
    while (runNow && isLight) {
      const end = takeTurn(suite, { ...engine, runNow }, turn);
      isLight = end !== "cut";
      yield* board.takeResults();
      if (end === "done" && board.isFinished) return;
      await (end === "done" ? board.changed() : new Promise(setImmediate));
      if (isLight) employ(workersFor(timeLeft() * (workers.length + 1), settings));
    }
    board.takeBack(MAIN_THREAD);
    employ(Math.min(tasks.length - board.settled, jobCount(settings)));
    yield* board.remainingResults();
  } finally {
    for (const worker of workers) worker.close();
  }
}

/** Another engine may keep state, such as a server's buckets, so it gets one job unless more are asked for. */
function jobCount(settings: Settings): number {
  return settings.jobs ?? (settings.parallel || isBuiltinEngine(settings) ? os().availableParallelism() : 1);
}

/** The main thread is one of the jobs. */
export function helperCount(wanted: number, settings: Settings): number {
  return wanted < 1 ? 0 : Math.min(Math.floor(wanted), jobCount(settings) - 1);
}

function workersFor(milliseconds: number, settings: Settings): number {
  const count = helperCount(milliseconds / MILLISECONDS_PER_WORKER, settings);
  return count > 1 || milliseconds > WORTH_HALVING_MILLISECONDS ? count : 0;
}

function mainTurn(board: TaskBoard): Turn {
  let hand: Dealt[] = [];
  return {
    next() {
      for (;;) {
        if (hand.length === 0) hand = board.deal(MAIN_THREAD, 1);
        const dealt = hand.shift();
        if (!dealt || claim(board.claims, dealt.index, MAIN_THREAD)) return dealt;
      }
    },
    settle: (index, result) => board.settle(index, result),
  };
}

/** Gives a function that tells how many milliseconds the run will still take at its present pace, or 0 until that is known. */
function timeLeftOn(board: TaskBoard): () => number {
  const elapsed = startStopwatch();
  let warm: { settled: number; milliseconds: number } | undefined;
  return () => {
    const { settled, tasks } = board;
    const milliseconds = elapsed();
    if (milliseconds < WARM_UP_MILLISECONDS) return 0;
    warm ??= { settled, milliseconds };
    if (milliseconds - warm.milliseconds < WARM_UP_MILLISECONDS || settled === warm.settled) return 0;
    return ((milliseconds - warm.milliseconds) / (settled - warm.settled)) * (tasks.length - settled);
  };
}
