import { type MessagePort, Worker, type WorkerOptions } from "node:worker_threads";
import type { Limits } from "../base/limits.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { pastLimit } from "../diagnostics/pastLimit.js";
import type { AgendaFile } from "../suite/agenda.js";
import type { Settings } from "../suite/settings/settings.js";
import type { Places } from "../suite/suiteFiles.js";
import { goldenOf, resultOfError } from "./runTask.js";
import { EMPTY_RESULT, failureOf, startStopwatch, type TaskResult } from "./task.js";
import { type Claims, claim, type Dealt, type TaskBoard } from "./taskBoard.js";

export interface WorkerSetup {
  readonly settings: Settings;
  readonly places: Places;
}

export interface TaskWorkerSetup extends WorkerSetup {
  /** The number under which it claims tasks. */
  readonly thread: number;
  /** The test files that it helps to list before its first tasks, and where it sends each as a `Listed`. */
  readonly listing?:
    | { readonly paths: readonly string[]; readonly claims: Claims; readonly port: MessagePort }
    | undefined;
}

export interface Listed {
  readonly index: number;
  readonly file: AgendaFile;
}

/** What a worker is sent. */
export interface Hand {
  readonly tasks: readonly Dealt[];
  readonly claims: Claims;
  /** Whether they may be tried in turns. See `takeTurn`. */
  readonly mayBeLight: boolean;
}

/** It has no result if another thread claimed the task. */
export interface Answer {
  readonly index: number;
  readonly result?: TaskResult;
}

const MEBIBYTE = 2 ** 20;
const SPARE_MEBIBYTES = 256;
/** What the main thread has, so that deep calls meet the same limit on either. */
const STACK_MEBIBYTES = 1.15;

/** Runs tasks on a thread of its own. If the thread dies, its task fails and the next gets a new one. */
export class TaskWorker {
  private worker: Worker | undefined;
  private source: { readonly board: TaskBoard; readonly mayBeLight: boolean } | undefined;
  /** The tasks that it has been dealt and has not answered, in the order in which it takes them. */
  private readonly held = new Set<number>();
  private sinceAnswer = startStopwatch();

  constructor(private readonly setup: TaskWorkerSetup) {
    this.worker = this.start(setup);
  }

  /** From now on it takes tasks from the board whenever it runs low. */
  drawFrom(board: TaskBoard, mayBeLight: boolean): void {
    this.source = { board, mayBeLight };
    this.refill();
  }

  /** It stops at once. Clearing its thread away takes a while, and nothing need wait for that. */
  close(): void {
    this.source = undefined;
    void this.worker?.terminate();
  }

  private refill(): void {
    if (!this.source) return;
    const { board, mayBeLight } = this.source;
    if (this.held.size > board.handSize / 2) return;
    const dealt = board.deal(this.setup.thread, board.handSize, this.held);
    const tasks = dealt.flatMap((each) => this.withGoldenRead(each, board) ?? []);
    if (tasks.length === 0) {
      if (dealt.length > 0) setImmediate(() => this.refill());
      return;
    }
    if (this.held.size === 0) this.sinceAnswer = startStopwatch();
    for (const { index } of tasks) this.held.add(index);
    this.worker ??= this.start({ ...this.setup, listing: undefined });
    this.worker.ref();
    for (const some of inMessages(tasks))
      this.worker.postMessage({ tasks: some, claims: board.claims, mayBeLight } satisfies Hand);
  }

  /** A task whose golden can no longer be read fails here. */
  private withGoldenRead({ index, task }: Dealt, board: TaskBoard): Dealt | undefined {
    try {
      return { index, task: { ...task, golden: goldenOf(task) } };
    } catch (error) {
      if (claim(board.claims, index, this.setup.thread)) board.settle(index, resultOfError(error, 0));
      return undefined;
    }
  }

  private start(setup: TaskWorkerSetup): Worker {
    const { limits } = setup.settings;
    const worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: setup,
      transferList: setup.listing ? [setup.listing.port] : [],
      ...workerOptions(limits),
    });
    let cause: NodeJS.ErrnoException | undefined;
    worker.on("message", ({ index, result }: Answer) => {
      this.held.delete(index);
      this.sinceAnswer = startStopwatch();
      if (result) this.source?.board.settle(index, result);
      this.refill();
    });
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", (code) => this.bury(causeOfDeath(cause, code, limits)));
    worker.unref();
    return worker;
  }

  /** A task takes the blame even if none had begun, or a thread that cannot start would be started for ever. */
  private bury(cause: Diagnostic): void {
    this.worker = undefined;
    const board = this.source?.board;
    if (!board) return;
    const blamed = [...this.held].find((index) => claim(board.claims, index, this.setup.thread));
    const failed = { ...EMPTY_RESULT, failures: [failureOf(cause)], milliseconds: this.sinceAnswer() };
    if (blamed !== undefined) board.settle(blamed, failed);
    this.held.clear();
    board.takeBack(this.setup.thread);
    this.refill();
  }
}

/** The goldens in a message count against the memory of each of its testcases, so a large one goes alone. */
function inMessages(tasks: readonly Dealt[]): Dealt[][] {
  const messages: Dealt[][] = [];
  let characters = Number.POSITIVE_INFINITY;
  for (const dealt of tasks) {
    let own = 0;
    for (const { lines } of dealt.task.golden?.want ?? []) for (const line of lines) own += line.length;
    const fits = characters + own <= MEBIBYTE / 4;
    if (fits) messages[messages.length - 1].push(dealt);
    else messages.push([dealt]);
    characters = fits ? characters + own : own;
  }
  return messages;
}

/** For any thread that runs scripts. */
export function workerOptions(limits: Limits): WorkerOptions {
  return {
    // The flags of a program that hosts the library, such as its loader, are not meant for this thread.
    execArgv: [],
    resourceLimits: {
      // The meter stops a testcase well before this, which is for what the meter does not see.
      maxOldGenerationSizeMb: 2 * Math.ceil(limits.memoryBytes / MEBIBYTE) + SPARE_MEBIBYTES,
      stackSizeMb: STACK_MEBIBYTES,
    },
  };
}

function causeOfDeath(error: NodeJS.ErrnoException | undefined, code: number, { memoryBytes }: Limits): Diagnostic {
  if (error?.code !== "ERR_WORKER_OUT_OF_MEMORY") {
    return { phase: "internal", message: `the worker that ran it died: ${error?.message ?? `exit code ${code}`}` };
  }
  return pastLimit("it needs more memory than", "memoryBytes", memoryBytes);
}
