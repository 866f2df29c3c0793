import type { Diagnostic } from "./diagnostic.js";

/** Users set these under "limits" in fluxtest.json. */
export interface ParseLimits {
  /** The size of one file, in bytes of UTF-8. */
  readonly sourceBytes?: number;
  /** The depth of the syntax tree, which keeps every recursive pass over it within the stack. */
  readonly nesting?: number;
}

export const DEFAULT_LIMITS: Required<ParseLimits> = { sourceBytes: 32 * 1024 * 1024, nesting: 1000 };

export function tooLarge(name: string, bytes: number, limit: number): Diagnostic {
  return {
    phase: "limit",
    message: `${name} has ${bytes} bytes, over the "sourceBytes" limit of ${limit}`,
    hint: 'split the file, or raise "sourceBytes" under "limits" in fluxtest.json',
  };
}

export function tooDeep(limit: number): Diagnostic {
  return {
    phase: "limit",
    message: `this code is nested or chained more deeply than the "nesting" limit of ${limit}`,
    hint: 'move parts of it into variables, or raise "nesting" under "limits" in fluxtest.json',
  };
}

export const STACK_EXHAUSTED: Diagnostic = {
  phase: "limit",
  message: 'this code is nested more deeply than the stack allows, whatever the "nesting" limit',
  hint: "move parts of it into variables",
};
