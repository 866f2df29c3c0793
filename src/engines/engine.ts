import type { Limits } from "../base/limits.js";
import { DEFAULT_LIMITS } from "../base/limits.js";
import type { ListingOptions } from "../compare/compareOptions.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Source } from "../diagnostics/source.js";
import type { CoverageReport } from "../interpreter/coverage.js";
import type { Features } from "../interpreter/features.js";
import type { Assertion } from "../interpreter/host/assertion.js";
import type { Message } from "../interpreter/host/message.js";
import type { Replacements } from "../interpreter/host/scriptRunner.js";
import type { ReadKind } from "../sandbox/emptyReads.js";
import type { RealAnswer } from "../sandbox/network/sandboxNetwork.js";
import type { QueryArguments } from "../sandbox/scripts/scriptsUnderTest.js";
import type { MemoryBucket } from "../storage/store/memoryBucket.js";
import type { Program } from "../syntax/program.js";
import type { Result } from "../tables/table.js";
import type { ErrorCode } from "../values/fluxError.js";

/** 2030-01-01T00:00:00Z: what `now()` gives unless it is set, so that tests repeat. */
export const DEFAULT_NOW = 1_893_456_000_000_000_000n;

/** What is the same for every job of a run. It is plain data, so it can be handed to a worker. */
export interface EngineSettings {
  /** Absolute paths of the folders and files that scripts may read. */
  readonly readable: readonly string[];
  /** Hosts that HTTP may really reach. */
  readonly allowNet: readonly string[];
  /** Added to the two that every script sees. */
  readonly secrets: Readonly<Record<string, string>>;
  readonly limits: Limits;
  /** Whether `testing.load` goes through the embedded store. */
  readonly storage: boolean;
  /** Whether to count what runs in scripts under test. */
  readonly coverage: boolean;
  /** Texts to put in place of placeholders in scripts under test. */
  readonly replace?: Replacements | undefined;
  /** How much of a difference is reported. */
  readonly listing?: ListingOptions;
  /** Whether the job has been judged already, and runs again only to be watched. */
  readonly isSecondRun?: boolean;
}

/** A closed sandbox with the default limits. */
export const DEFAULT_ENGINE_SETTINGS: EngineSettings = {
  readable: [],
  allowNet: [],
  secrets: {},
  limits: DEFAULT_LIMITS,
  storage: false,
  coverage: false,
};

export interface Job {
  /** A testcase collects its assertions and needs no result. A script behaves as in production. */
  readonly kind: "script" | "testcase";
  readonly program: Program;
  /** Nanoseconds since the epoch. */
  readonly now: bigint;
  /** Complete: the defaults are already filled in. */
  readonly features: Features;
  /** Buckets to create first, each with the absolute path of a fixture, or null to leave it empty. */
  readonly buckets?: readonly (readonly [name: string, file: string | null])[];
  /** Buckets that are already filled, the system's among them. The job writes to them. Only for the built-in engine. */
  readonly stock?: readonly MemoryBucket[];
  /** The unit of the timestamps in those fixtures. Left out, it is "ns", and what looks like another is refused. */
  readonly precision?: string;
  /** A saved query to run in place of the program. Only the built-in engine takes one; see `queryJob`. */
  readonly query?: QueryArguments & { readonly source: Source };
  /** Whether a script's outcome lists the points that it wrote, as a testcase's always does. */
  readonly listsWrites?: boolean;
  /** The `realAnswers` of an earlier run of this job. They answer in place of the hosts, and nothing goes out. */
  readonly replay?: readonly RealAnswer[];
  /** A second script to run on the same store. Its results are then the outcome's. */
  readonly followUp?: Program;
  /** The job fails with a "timeout" diagnostic after this long, however busy it is. */
  readonly timeoutMilliseconds?: number;
  /** The folder under which SQLite databases are really changed. Without it, changes end with the job. */
  readonly databaseFolder?: string;
  /** Reads the files of a program that came from an archive. Gives undefined for a path outside it. */
  readonly readArchived?: (path: string) => Uint8Array | undefined;
}

/** All that a job did. Secrets' values are already replaced by their keys, except in a script's results. */
export interface Outcome {
  /** What stopped it, if anything did. */
  readonly error?: Diagnostic;
  /** The kind of a run-time error, by which InfluxDB chooses its HTTP status. */
  readonly errorCode?: ErrorCode;
  /** The same with its secrets, if there are any. It is for `@error` to match, and must never be shown. */
  readonly unmaskedError?: Diagnostic;
  /** Why this engine cannot run the job. It then counts as skipped. */
  readonly unsupported?: string;
  /** In a testcase, those that derive from an assertion are left out. */
  readonly results: readonly Result[];
  readonly assertions: readonly Assertion[];
  /** Hazards, what had to be assumed about its fixtures, and arguments that had no effect. */
  readonly warnings?: readonly Diagnostic[];
  /** The points that scripts wrote, as sorted line protocol, by bucket. */
  readonly writes: readonly { readonly bucket: string; readonly lines: readonly string[] }[];
  readonly messages: readonly Message[];
  /** What real hosts answered, in order and unmasked. It is for `Job.replay`, and must never be shown. */
  readonly realAnswers?: readonly RealAnswer[];
  /** Whether it ran a script under test to its end. */
  readonly ranScript?: boolean;
  /** Present if it read data, and no read found any. */
  readonly emptyReads?: ReadKind;
  /** Calls of `expect.planner`, which are accepted and not checked. */
  readonly plannerExpectations: number;
  /** Absolute paths of the fixtures and scripts that it read or tried to read. */
  readonly filesRead: readonly string[];
  /** One entry for each run of a script under test. Runs of one file list the same points in the same order. */
  readonly coverage?: readonly CoverageReport[];
}

export const EMPTY_OUTCOME: Outcome = {
  results: [],
  assertions: [],
  writes: [],
  messages: [],
  plannerExpectations: 0,
  filesRead: [],
};

/** Something that runs Flux. It takes one job at a time, and a job's failure is an outcome, never a rejection. */
export interface Engine {
  readonly name: string;
  /** Whether its error messages are the built-in engine's. If not, it is held to their phase alone. */
  readonly sharesWording: boolean;
  run(job: Job): Promise<Outcome>;
  /** Only an engine that works on this thread has it. */
  runNow?(job: Job): Outcome;
  close(): Promise<void>;
}
