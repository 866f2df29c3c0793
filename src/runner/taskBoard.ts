// Threads cannot ask for work while the main one is busy with a testcase, so tasks are dealt to them ahead. A thread
// claims each in shared memory as it begins it. So a task may be dealt again, to a thread that has run out, and is
// still run once.

import type { Task, TaskResult } from "./task.js";

/** For each task or file, the number of the thread that has claimed it, or 0. */
export type Claims = Int32Array;

export const MAIN_THREAD = 1;

/** A task, and its place in the run. */
export interface Dealt {
  readonly index: number;
  readonly task: Task;
}

/** A hand must last until the main thread looks up from its own work. */
const HAND_MILLISECONDS = 150;
/** Each task carries its golden, which is in memory from then on. */
const LARGEST_HAND = 100;
/** How much the latest task counts for in the pace. */
const WEIGHT_OF_LATEST = 1 / 16;

export function newClaims(count: number): Claims {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * count));
}

/** Whether it is this thread's to work on. */
export function claim(claims: Claims, index: number, thread: number): boolean {
  const owner = Atomics.compareExchange(claims, index, 0, thread);
  return owner === 0 || owner === thread;
}

/** The tasks of a run: who has which, and their results until those are taken, in order. */
export class TaskBoard {
  readonly claims: Claims;
  /** How many have a result, taken or not. */
  settled = 0;
  private taken = 0;
  /** For each task, the thread that it was dealt to or is kept for, or 0. */
  private readonly homes: Int32Array;
  /** For each thread, the first task that it has yet to be dealt or to pass over. */
  private readonly places = new Map<number, number>();
  private millisecondsEach = 10;
  private readonly results = new Map<number, TaskResult>();
  private wake: (() => void) | undefined;

  /** `homes` gives the thread that should run a file's tasks, where one should. */
  constructor(
    readonly tasks: readonly Task[],
    homes?: ReadonlyMap<string, number>,
  ) {
    this.claims = newClaims(tasks.length);
    this.homes = Int32Array.from(tasks, ({ path }) => homes?.get(path) ?? 0);
  }

  get isFinished(): boolean {
    return this.taken === this.tasks.length;
  }

  /** How many tasks a thread should have in hand. */
  get handSize(): number {
    return Math.min(Math.ceil(HAND_MILLISECONDS / this.millisecondsEach), LARGEST_HAND);
  }

  /** The next tasks, for a thread that has those in `held`. It gets the rest of a file, whose data it will have read. */
  deal(thread: number, count: number, held: ReadonlySet<number> = new Set()): Dealt[] {
    const { tasks, homes } = this;
    const hand: Dealt[] = [];
    let index = this.places.get(thread) ?? this.taken;
    for (; index < tasks.length && hand.length < LARGEST_HAND; index++) {
      if (hand.length >= count && tasks[index].path !== tasks[index - 1].path) break;
      homes[index] ||= thread;
      if (homes[index] === thread && this.isFree(index) && !held.has(index)) hand.push({ index, task: tasks[index] });
    }
    this.places.set(thread, index);
    return hand.length > 0 || held.size > 0 ? hand : this.leftToOthers();
  }

  /** Gives to any thread what this one has not finished, claimed or not. */
  takeBack(thread: number): void {
    for (let index = this.taken; index < this.tasks.length; index++) {
      if (this.results.has(index)) continue;
      const wasClaimed = Atomics.compareExchange(this.claims, index, thread, 0) === thread;
      if (wasClaimed || this.homes[index] === thread) this.homes[index] = 0;
    }
    this.places.clear();
  }

  settle(index: number, result: TaskResult): void {
    if (index < this.taken || this.results.has(index)) return;
    this.results.set(index, result);
    this.settled++;
    this.millisecondsEach += (result.milliseconds - this.millisecondsEach) * WEIGHT_OF_LATEST;
    this.wake?.();
  }

  /** The results that are next in order, as far as they are there. */
  *takeResults(): Generator<TaskResult> {
    for (let result = this.results.get(this.taken); result; result = this.results.get(this.taken)) {
      this.results.delete(this.taken++);
      yield result;
    }
  }

  /** All that are still to be taken, each as soon as it is next and there. */
  async *remainingResults(): AsyncGenerator<TaskResult, void> {
    while (!this.isFinished) {
      await this.changed();
      yield* this.takeResults();
    }
  }

  /** Resolves once there is a result to take, or another has come. */
  async changed(): Promise<void> {
    if (this.results.has(this.taken)) return;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
    });
  }

  /** The last of what nobody has begun, and at most half of it. */
  private leftToOthers(): Dealt[] {
    const left: Dealt[] = [];
    for (let index = this.taken; index < this.tasks.length; index++) {
      if (this.isFree(index)) left.push({ index, task: this.tasks[index] });
    }
    return left.slice(left.length >> 1).slice(-LARGEST_HAND);
  }

  private isFree(index: number): boolean {
    return Atomics.load(this.claims, index) === 0;
  }
}
