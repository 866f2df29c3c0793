import type { Table } from "../../src/tables/table.js";
import { type Compare, tablesOf } from "./disagreement.js";

/** One step of a pipeline: what both engines gave before it, and what each made of that. */
export interface Stage {
  readonly step: string;
  readonly input: readonly Table[];
  readonly theirs: readonly Table[];
  readonly ours: readonly Table[];
  /** The reference's message, if it failed here. */
  readonly theirError: string | undefined;
}

/**
 * The steps of a script's last pipeline, which are a line each, up to the first after which the engines differ.
 * There are none if even its source differs.
 */
export async function stagesToDivergence(script: string, compare: Compare): Promise<Stage[]> {
  const lines = script.trimEnd().split("\n");
  const stages: Stage[] = [];
  let input: readonly Table[] | undefined;
  for (let last = lines.findLastIndex((line) => !line.startsWith("|> ")); last < lines.length; last++) {
    const answers = await compare(lines.slice(0, last + 1).join("\n"));
    const [theirs, ours] = [tablesOf(answers.theirs), tablesOf(answers.ours)];
    const step = lines[last].slice("|> ".length);
    if (input) stages.push({ step, input, theirs, ours, theirError: answers.theirs.error?.message });
    if (answers.kind) break;
    input = theirs;
  }
  return stages;
}
