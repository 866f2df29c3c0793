import type { Source } from "../syntax/source.js";
import type { Assertion } from "./assertion.js";
import type { Limits } from "./limits.js";
import type { Network } from "./network.js";

/** All that is outside a script. Nothing in the interpreter or the library touches the disk, the network or the clock. */
export interface Host {
  readonly limits: Limits;
  readonly network: Network;
  /** What the clock reads, in nanoseconds. It stands still, so that tests repeat. */
  readonly clock: bigint;
  /** Whether an assertion's difference should list every row. */
  readonly fullDiffs: boolean;
  /** A relative path is taken from the folder of the file that names it. */
  readFile(path: string, from: Source): Uint8Array;
  secret(key: string): string | undefined;
  assert(assertion: Assertion): void;
  /** Notes a call of `expect.planner`, which cannot be checked. */
  expectPlanner(): void;
}
