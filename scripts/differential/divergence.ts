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
 * A line that combines streams is a step too, whose input is the script's `data`.
 */
export async function stagesToDivergence(script: string, compare: Compare): Promise<Stage[]> {
  const lines = script.trimEnd().split("\n");
  const stages: Stage[] = [];
  const first = lines.findLastIndex((line) => !line.startsWith("|> "));
  const combines = /^(join|union)\b/.test(lines[first]);
  let input = combines ? tablesOf((await compare([...lines.slice(0, first), "data"].join("\n"))).theirs) : undefined;
  for (let last = first; last < lines.length; last++) {
    const answers = await compare(lines.slice(0, last + 1).join("\n"));
    const [theirs, ours] = [tablesOf(answers.theirs), tablesOf(answers.ours)];
    const step = lines[last].replace(/^\|> /, "");
    if (input) stages.push({ step, input, theirs, ours, theirError: answers.theirs.error?.message });
    if (answers.kind) break;
    input = theirs;
  }
  return stages;
}
