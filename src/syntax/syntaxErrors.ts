import { type Diagnostic, locate } from "./diagnostic.js";
import type { Source } from "./source.js";

export const CLOSERS = { "(": ")", "[": "]", "{": "}", "${": "}" } as const;

/** A bracket that is still open. */
export interface Bracket {
  readonly text: keyof typeof CLOSERS;
  readonly start: number;
  /** Where an operator was last found missing directly inside it. */
  gap?: number;
}

export function unexpectedToken(source: Source, start: number, what: string, brackets: readonly Bracket[]): Diagnostic {
  const open = brackets.at(-1);
  if (open && start === source.text.length) {
    const location = locate({ source, start: open.start, end: open.start + open.text.length });
    return { phase: "syntax", message: `this "${open.text}" is never closed`, location };
  }
  return { phase: "syntax", message: `expected ${what}`, location: locate({ source, start, end: start }) };
}

export function missingOperator(source: Source, start: number): Diagnostic {
  return { phase: "type", message: "expected an operator or a comma", location: locate({ source, start, end: start }) };
}
