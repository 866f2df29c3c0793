import { diagnose } from "../engines/diagnose.js";
import { EMPTY_RESULT, failureOf, type Lane, type Task, type TaskResult } from "./task.js";

interface Slot {
  readonly task: Task;
  readonly settle: (result: TaskResult) => void;
}

/** Runs tasks on several lanes at once, and gives their results in the tasks' order. It closes the lanes. */
export async function* spreadTasks(tasks: readonly Task[], lanes: readonly Lane[]): AsyncGenerator<TaskResult, void> {
  const files: Slot[][] = [];
  const results: (Promise<TaskResult> | undefined)[] = tasks.map(
    (task, index) =>
      new Promise((settle) => {
        if (task.path !== tasks[index - 1]?.path) files.push([]);
        files[files.length - 1].push({ task, settle });
      }),
  );
  for (const slots of files) slots.reverse();

  let claimed = 0;
  let isStopped = false;
  // A lane keeps to one file, since a worker must parse each file that it meets. At the end it helps with another's.
  const nextFile = (): Slot[] | undefined => files[claimed++] ?? files.find((slots) => slots.length > 0);
  const work = async (lane: Lane): Promise<void> => {
    for (let slots = nextFile(); slots && !isStopped; slots = nextFile()) {
      for (let slot = slots.pop(); slot && !isStopped; slot = slots.pop()) {
        slot.settle(await lane.run(slot.task).catch(asFailure));
      }
    }
  };
  try {
    for (const lane of lanes) void work(lane);
    for (const [index, result] of results.entries()) {
      results[index] = undefined;
      if (result) yield result;
    }
  } finally {
    isStopped = true;
    await Promise.all(lanes.map((lane) => lane.close()));
  }
}

function asFailure(error: unknown): TaskResult {
  return { ...EMPTY_RESULT, failures: [failureOf(diagnose(error))] };
}
