import type { Outcome } from "../../src/engines/engine.js";

/** The first step of a pipeline after which two engines' answers are not the same. */
export interface Divergence {
  readonly step: string;
  /** What both gave before it. */
  readonly input: Outcome;
  readonly theirs: Outcome;
  readonly ours: Outcome;
}

type Compare = (script: string) => Promise<{ theirs: Outcome; ours: Outcome; kind?: string | undefined }>;

/** Runs ever more of a script's last pipeline, whose steps are a line each. Undefined if even its source differs. */
export async function firstDivergence(script: string, compare: Compare): Promise<Divergence | undefined> {
  const lines = script.trimEnd().split("\n");
  let input: Outcome | undefined;
  for (let last = lines.findLastIndex((line) => !line.startsWith("|> ")); last < lines.length; last++) {
    const { theirs, ours, kind } = await compare(lines.slice(0, last + 1).join("\n"));
    if (kind) return input && { step: lines[last].slice("|> ".length), input, theirs, ours };
    input = theirs;
  }
  return undefined;
}
