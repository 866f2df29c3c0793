import type { Engine } from "../engines/engine.js";
import type { Suite } from "../suite/suite.js";
import { openEngine } from "./openEngine.js";
import { runTask } from "./runTask.js";
import type { Task, TaskResult } from "./task.js";
import { TaskBoard } from "./taskBoard.js";

/**
 * Runs tasks on another engine, and gives their results in the same order. Its work is done elsewhere, so each job is
 * a connection and needs no thread. The first is the caller's to close.
 */
export async function* spreadTasks(
  suite: Suite,
  first: Engine,
  tasks: readonly Task[],
  jobs: number,
): AsyncGenerator<TaskResult, void> {
  const { settings, readable } = suite.files;
  const board = new TaskBoard(tasks);
  const others: Engine[] = [];
  let next = 0;
  const work = async (engine: Engine): Promise<void> => {
    for (let index = next++; index < tasks.length; index = next++)
      board.settle(index, await runTask(suite, engine, tasks[index]));
  };
  try {
    while (others.length < Math.min(tasks.length, jobs) - 1) others.push(await openEngine(settings, readable));
    for (const engine of [first, ...others]) void work(engine);
    yield* board.remainingResults();
  } finally {
    next = tasks.length;
    await Promise.all(others.map((engine) => engine.close()));
  }
}
