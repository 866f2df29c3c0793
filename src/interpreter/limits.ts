import { DiagnosticError } from "../syntax/diagnostic.js";

/** Bounds on one testcase, each set by its name under "limits" in fluxtest.json. */
export interface Limits {
  /** Bytes in one Flux source file. */
  readonly sourceBytes: number;
  /** Depth of brackets and expressions. */
  readonly nesting: number;
  /** Parts in one inferred type. */
  readonly typeSize: number;
  /** Rows that one step of a pipeline may give. */
  readonly rows: number;
  /** Windows that one step may make. */
  readonly windows: number;
  /** Characters in one string. */
  readonly stringLength: number;
  /** Elements in one array. */
  readonly arrayLength: number;
  /** Bytes that an archive or a compressed fixture may unpack to. */
  readonly archiveBytes: number;
  /** Entries in one archive. */
  readonly archiveEntries: number;
  /** Bytes in one reply from a server or an engine. */
  readonly replyBytes: number;
  /** Bytes of JavaScript heap for one testcase. Columns of numbers lie outside it, and `rows` bounds them. */
  readonly heapBytes: number;
}

const MEBIBYTE = 2 ** 20;

export const DEFAULT_LIMITS: Limits = {
  sourceBytes: 32 * MEBIBYTE,
  nesting: 1000,
  typeSize: 100_000,
  rows: 20_000_000,
  windows: 2_000_000,
  stringLength: 100_000_000,
  arrayLength: 10_000_000,
  archiveBytes: 512 * MEBIBYTE,
  archiveEntries: 100_000,
  replyBytes: 256 * MEBIBYTE,
  heapBytes: 4096 * MEBIBYTE,
};

/** Stops the testcase if `amount` is past the limit. Call it before the work, not after. */
export function enforceLimit(limits: Limits, name: keyof Limits, amount: number | bigint): void {
  if (amount <= limits[name]) return;
  throw new DiagnosticError({
    phase: "limit",
    message: `${amount} is past the limit "${name}", which is ${limits[name]}`,
    hint: `if this is intended, raise limits.${name} in fluxtest.json`,
  });
}
