import type { FileContent } from "../../base/remembered.js";
import type { ListingOptions } from "../../compare/compareOptions.js";
import type { Source } from "../../diagnostics/source.js";
import type { ScriptWarning } from "../../diagnostics/warnings.js";
import type { ExecutionSettings } from "../../plan/execute.js";
import type { Assertion } from "./assertion.js";
import type { Network } from "./network.js";
import type { ScriptRunner } from "./scriptRunner.js";
import type { Bucket, Store } from "./store.js";

/** Points for a bucket: a file of line protocol or CSV, or the same as text. */
export interface Fixture {
  readonly content: { readonly file: string } | { readonly lines: string };
  /** The file that names it. */
  readonly from: Source;
  readonly precision?: string;
  /** The time of a point that has none, in nanoseconds. */
  readonly now: bigint;
  /** As for `Bucket.load`. */
  readonly delay?: bigint | undefined;
}

/** All that is outside a script. Nothing in the interpreter or the library touches the disk, the network or the clock. */
export interface Host extends ExecutionSettings {
  readonly network: Network;
  readonly store: Store;
  readonly scripts: ScriptRunner;
  /** What the clock reads, in nanoseconds. It stands still, so that tests repeat, unless a schedule moves it. */
  readonly clock: bigint;
  /** How much of an assertion's difference is reported. */
  readonly listing: ListingOptions;
  /** Whether this run is only watched, so that what its assertions find is known already. */
  readonly isSecondRun: boolean;
  /** Whether `testing.load` goes through the store. */
  readonly loadsThroughStore: boolean;
  /** A relative path is taken from the folder of the file that names it. */
  openFile(path: string, from: Source): FileContent;
  loadFixture(bucket: Bucket, fixture: Fixture): void;
  /**
   * Sets the clock, and hides the fixtures' points that arrive later. Each moment must be no earlier than the one
   * before, until undefined puts both back.
   */
  setMoment(moment: bigint | undefined): void;
  secret(key: string): string | undefined;
  setSecret(key: string, value: string): void;
  /** Raises a hazard or a doubt, unless a comment allows it. */
  warn(warning: ScriptWarning): void;
  assert(assertion: Assertion): void;
  /** Notes a call of `expect.planner`, which cannot be checked. */
  expectPlanner(): void;
}
