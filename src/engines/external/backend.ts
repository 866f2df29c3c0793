import type { Point } from "../../formats/point.js";
import type { Features } from "../../interpreter/features.js";
import type { Confinement } from "./confine.js";

/** A plain script, and all that it needs. */
export interface Query {
  readonly script: string;
  /** A second script, run on the same store, whose results are the answer. */
  readonly followUp?: string;
  readonly now: bigint;
  readonly features: Features;
  /** The buckets to create first, under their full names. */
  readonly buckets: ReadonlyMap<string, readonly Point[]>;
  /** Aborted when the case has run out of time. */
  readonly signal: AbortSignal;
}

/** "compile" is for an engine that does not tell a syntax error from a type error. */
export interface Refusal {
  readonly phase: "syntax" | "type" | "compile" | "runtime";
  readonly message: string;
}

/** Every result as annotated CSV, or why the script failed. */
export type Answer = { readonly csv: string | Uint8Array } | { readonly error: Refusal };

/** One way to reach another engine. */
export interface Backend {
  readonly name: string;
  readonly storage: Confinement["storage"];
  /** Whether it can be told the time. If not, the script must set `now` itself. */
  readonly takesNow: boolean;
  /** Rejects with `Unsupported`, or with `EngineFault` where the engine gave no answer. */
  ask(query: Query): Promise<Answer>;
  close(): Promise<void>;
}

/** The engine crashed, or said something that is not an answer. No test can expect this. */
export class EngineFault extends Error {}

/** Follows "the engine". */
export function replyTooLong(limit: number): string {
  return `sent more than ${limit} bytes in one reply; if this is intended, raise limits.replyBytes in fluxtest.json`;
}
