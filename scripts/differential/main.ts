// Runs generated scripts on the built-in engine and on another, and prints each difference, shrunk.
//
//   npm run differential -- --engine flux:PATH [--seed 1] [--count 1000] [--no-shrink]
import { parseArgs } from "node:util";
import { createEngine } from "../../src/engines/createEngine.js";
import type { EngineSettings, Outcome } from "../../src/engines/engine.js";
import { writeAnnotatedCsv } from "../../src/formats/writeAnnotatedCsv.js";
import { DEFAULT_LIMITS } from "../../src/syntax/limits.js";
import { disagreement, isCrash, outcomeOf } from "./disagreement.js";
import { generate } from "./generate.js";
import { shrink } from "./shrink.js";

/** How often a script is run again to see whether the other engine agrees with itself. */
const REPEATS = 6;
const SETTINGS: EngineSettings = {
  readable: [],
  allowNet: [],
  secrets: {},
  limits: DEFAULT_LIMITS,
  storage: false,
  coverage: false,
};

const { values: flags } = parseArgs({
  options: {
    engine: { type: "string", default: "flux" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    "no-shrink": { type: "boolean", default: false },
  },
});
const [builtin, other] = [await createEngine(undefined, SETTINGS), await createEngine(flags.engine, SETTINGS)];
const tally = { tables: 0, "type error": 0, "runtime error": 0, crashed: 0, unstable: 0, different: 0 };

async function compare(script: string): Promise<{ theirs: Outcome; ours: Outcome; kind?: string }> {
  const [theirs, ours] = await Promise.all([outcomeOf(other, script), outcomeOf(builtin, script)]);
  return { theirs, ours, kind: isCrash(theirs) ? undefined : disagreement(theirs, ours) };
}

async function isUnstable(script: string, first: Outcome): Promise<boolean> {
  for (let repeat = 0; repeat < REPEATS; repeat++) if (disagreement(first, await outcomeOf(other, script))) return true;
  return false;
}

function describe({ error, results }: Outcome): string {
  return error ? `${error.phase} error: ${error.message}` : writeAnnotatedCsv(results).replaceAll("\r", "").trimEnd();
}

async function report(seed: number, script: string, kind: string): Promise<void> {
  const small = flags["no-shrink"]
    ? script
    : await shrink(script, async (option) => (await compare(option)).kind === kind);
  const { theirs, ours } = await compare(small);
  console.log(
    `=== seed ${seed}: ${kind}\n${small}--- ${other.name}\n${describe(theirs)}\n--- fluxtest\n${describe(ours)}\n`,
  );
}

for (let seed = Number(flags.seed); seed < Number(flags.seed) + Number(flags.count); seed++) {
  const script = generate(seed);
  const { theirs, kind } = await compare(script);
  if (isCrash(theirs)) tally.crashed++;
  else if (!kind) tally[!theirs.error ? "tables" : theirs.error.phase === "runtime" ? "runtime error" : "type error"]++;
  else if (await isUnstable(script, theirs)) tally.unstable++;
  else {
    tally.different++;
    await report(seed, script, kind);
  }
}
await other.close();

console.log(
  `alike: ${tally.tables} with tables, ${tally["type error"]} refused, ${tally["runtime error"]} failing at run time`,
);
console.log(`set aside: ${tally.crashed} crash ${other.name}, which answers ${tally.unstable} more in several ways`);
console.log(`${tally.different} of ${flags.count} differ`);
process.exitCode = tally.different > 0 ? 1 : 0;
