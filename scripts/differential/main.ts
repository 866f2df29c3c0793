// Runs generated scripts on the built-in engine and on another, and prints each difference, shrunk.
// With --blemishes it also prints the scripts that agree in all but wording or column order.
//
//   npm run differential -- --engine flux:PATH [--seed 1] [--count 1000] [--no-shrink] [--blemishes]

import { parseArgs } from "node:util";
import { createEngine } from "../../src/engines/createEngine.js";
import type { Outcome } from "../../src/engines/engine.js";
import { DEFAULT_ENGINE_SETTINGS } from "../../src/engines/engine.js";
import { writeAnnotatedCsv } from "../../src/formats/writeAnnotatedCsv.js";
import { blemish, comparing, disagreement, isCrash, outcomeOf } from "./disagreement.js";
import { stagesToDivergence } from "./divergence.js";
import { generate } from "./generate.js";
import { listedDefect } from "./listedDefects.js";
import { shrink } from "./shrink.js";
import { Tally } from "./tally.js";

/** How often a script is run again to see whether the other engine agrees with itself. */
const REPEATS = 6;

const { values: flags } = parseArgs({
  options: {
    engine: { type: "string", default: "flux" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    "no-shrink": { type: "boolean", default: false },
    blemishes: { type: "boolean", default: false },
  },
});
const [builtin, other] = [
  await createEngine(undefined, DEFAULT_ENGINE_SETTINGS),
  await createEngine(flags.engine, DEFAULT_ENGINE_SETTINGS),
];
const compare = comparing(other, builtin);
const tally = new Tally();

async function isUnstable(script: string, first: Outcome): Promise<boolean> {
  for (let repeat = 0; repeat < REPEATS; repeat++) if (disagreement(first, await outcomeOf(other, script))) return true;
  return false;
}

function describe({ error, results }: Outcome): string {
  return error ? `${error.phase} error: ${error.message}` : writeAnnotatedCsv(results).replaceAll("\r", "").trimEnd();
}

async function report(seed: number, script: string, kind: string): Promise<void> {
  const { theirs, ours } = await compare(script);
  console.log(
    `=== seed ${seed}: ${kind}\n${script}--- ${other.name}\n${describe(theirs)}\n--- fluxtest\n${describe(ours)}\n`,
  );
}

async function tryCase(seed: number): Promise<void> {
  const script = generate(seed);
  const { theirs, ours, kind } = await compare(script);
  if (!kind && isCrash(theirs)) return tally.add("crashed");
  if (!kind) {
    const found = blemish(script, theirs, ours);
    tally.add(!theirs.error ? "tables" : theirs.error.phase === "runtime" ? "failing" : "refused");
    if (!theirs.error && !script.includes("map(")) tally.add("layouts");
    if (found) tally.add(found);
    return found && flags.blemishes ? report(seed, script, found) : undefined;
  }
  if (await isUnstable(script, theirs)) return tally.add("unstable");
  const defect = listedDefect(await stagesToDivergence(script, compare));
  if (defect) return tally.addDefect(defect);
  tally.add("different");
  const stillDiffers = async (option: string): Promise<boolean> => (await compare(option)).kind === kind;
  return report(seed, flags["no-shrink"] ? script : await shrink(script, stillDiffers), kind);
}

for (let index = 0; index < Number(flags.count); index++) await tryCase(Number(flags.seed) + index);
await other.close();

console.log(tally.summary(other.name, Number(flags.count)));
process.exitCode = tally.count("different") > 0 ? 1 : 0;
