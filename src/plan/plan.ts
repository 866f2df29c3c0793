import type { BucketRead } from "./operation.js";
import type { Recipe, Stream } from "./stream.js";

/** One of the streams whose work a step does. */
export interface Link {
  /** As the script made it. */
  readonly stream: Stream;
  /** Does the work of the step up to and including this stream. */
  readonly recipe: Recipe;
}

/** The work of a stream, and of those that it absorbed, as one execution will run it. */
export class Step {
  /** Its streams in the order of the pipeline. There is at least one. */
  readonly chain: Link[];
  /** How many steps and results have yet to read its tables. */
  readers = 0;

  constructor(
    first: Stream,
    readonly inputs: readonly Step[],
  ) {
    this.chain = [{ stream: first, recipe: first.recipe }];
  }

  /** The last of its streams, whose tables it gives. */
  get stream(): Stream {
    return this.chain[this.chain.length - 1].stream;
  }

  get recipe(): Recipe {
    return this.chain[this.chain.length - 1].recipe;
  }

  /** Its bucket, with the bounds and conditions that were pushed down, if it reads one. */
  get read(): BucketRead | undefined {
    const { operation } = this.recipe;
    return operation?.kind === "read" ? operation : undefined;
  }

  /** How many of its streams, counted from the first, run in storage. */
  get pushedDown(): number {
    const { read } = this;
    return read ? this.chain.length - read.inMemory : 0;
  }
}

export interface Plan {
  /** Each after its inputs. */
  readonly steps: readonly Step[];
  /** The step of each root. */
  readonly outputs: readonly Step[];
}

/** Orders the work, and lets each stream with one reader absorb it. It computes no table. */
export function plan(roots: readonly Stream[]): Plan {
  const streams = inputsFirst(roots);
  const readers = new Map<Stream, number>();
  const count = (read: Stream): unknown => readers.set(read, (readers.get(read) ?? 0) + 1);
  roots.forEach(count);
  for (const stream of streams) stream.inputs.forEach(count);

  const steps: Step[] = [];
  const stepOf = new Map<Stream, Step>();
  for (const stream of streams) {
    const inputs = stream.inputs.map((input) => stepOf.get(input) as Step);
    const only = inputs.length === 1 && inputs[0].readers === 1 ? inputs[0] : undefined;
    const recipe = only?.recipe.absorb?.(stream);
    const step = only && recipe ? only : new Step(stream, inputs);
    if (recipe) step.chain.push({ stream, recipe });
    else steps.push(step);
    step.readers = readers.get(stream) ?? 0;
    stepOf.set(stream, step);
  }
  for (const step of steps) step.recipe.verify?.(step);
  return { steps, outputs: roots.map((root) => stepOf.get(root) as Step) };
}

/** The roots and all that they read, each after its inputs. It uses no recursion, so any length is safe. */
export function inputsFirst(roots: readonly Stream[]): Stream[] {
  const order: Stream[] = [];
  const seen = new Set<Stream>();
  // The streams on the way down from a root, and how many inputs of each have been followed.
  const path: Stream[] = [];
  const followed: number[] = [0];
  while (followed.length > 0) {
    const depth = path.length;
    const inputs = depth === 0 ? roots : path[depth - 1].inputs;
    if (followed[depth] === inputs.length) {
      followed.pop();
      if (depth > 0) order.push(path.pop() as Stream);
      continue;
    }
    const input = inputs[followed[depth]++];
    if (seen.has(input)) continue;
    seen.add(input);
    path.push(input);
    followed.push(0);
  }
  return order;
}
