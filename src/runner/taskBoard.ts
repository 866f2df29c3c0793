// Threads cannot ask for work while the main one is busy with a testcase, so tasks are dealt to them ahead. A thread
// claims each in shared memory as it begins it. So a task may be dealt again, to a thread that has run out, and is
// still run once.

import type { Task, TaskResult } from "./task.js";

/** For each task, the number of the thread that has claimed it, or 0. */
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

/** Whether the task is this thread's to run. */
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
  /** All before this one have been dealt. */
  private undealt = 0;
  private millisecondsEach = 10;
  private readonly results = new Map<number, TaskResult>();
  private wake: (() => void) | undefined;

  constructor(readonly tasks: readonly Task[]) {
    this.claims = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT * tasks.length));
  }

  get isFinished(): boolean {
    return this.taken === this.tasks.length;
  }

  /** How many tasks a thread should have in hand. */
  get handSize(): number {
    return Math.min(Math.ceil(HAND_MILLISECONDS / this.millisecondsEach), LARGEST_HAND);
  }

  /** The next tasks, for a thread that has those in `held`. It gets the rest of a file, whose data it will have read. */
  deal(count: number, held: ReadonlySet<number> = new Set()): Dealt[] {
    const { tasks } = this;
    const hand: Dealt[] = [];
    for (; this.undealt < tasks.length && hand.length < LARGEST_HAND; this.undealt++) {
      const index = this.undealt;
      if (hand.length >= count && tasks[index].path !== tasks[index - 1].path) break;
      if (this.isFree(index) && !held.has(index)) hand.push({ index, task: tasks[index] });
    }
    return hand.length > 0 || held.size > 0 ? hand : this.leftInOtherHands();
  }

  /** Frees what a thread claimed and will not finish. That, and the rest of its hand, is dealt next. */
  takeBack(thread: number): void {
    for (let index = this.taken; index < this.tasks.length; index++) {
      if (!this.results.has(index)) Atomics.compareExchange(this.claims, index, thread, 0);
    }
    this.undealt = this.taken;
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

  /** Resolves once there is a result to take, or another has come. */
  async changed(): Promise<void> {
    if (this.results.has(this.taken)) return;
    await new Promise<void>((resolve) => {
      this.wake = resolve;
    });
  }

  /** The later half of what nobody has begun. */
  private leftInOtherHands(): Dealt[] {
    const left: Dealt[] = [];
    for (let index = this.taken; index < this.tasks.length; index++) {
      if (this.isFree(index)) left.push({ index, task: this.tasks[index] });
    }
    return left.slice(left.length >> 1);
  }

  private isFree(index: number): boolean {
    return Atomics.load(this.claims, index) === 0;
  }
}
