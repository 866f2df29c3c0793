import { loadDependency } from "../base/loadDependency.js";

const v8 = loadDependency<typeof import("node:v8")>("node:v8");

const os = loadDependency<typeof import("node:os")>("node:os");

const LESS_INLINING = "--max-inlined-bytecode-size-cumulative=0";
const SOONER = `${LESS_INLINING} --interrupt-budget=35000`;
const ONLY_THE_HOTTEST = `${LESS_INLINING} --interrupt-budget=800000 --no-parallel-scavenge`;
/**
 * V8 refuses code that was saved under other flags. These change nothing that is saved, so the build vouches
 * for them. Each sets all the flags of the one before.
 */
export const TUNINGS = [LESS_INLINING, SOONER, ONLY_THE_HOTTEST];

/** With fewer, a run ends before V8 has optimised much. */
const MANY_FILES = 50;
const MANY_TESTCASES = 500;
/** With more, the code that each testcase runs once is worth optimising too, and early. */
const MOST_IN_A_BRIEF_RUN = 2000;

interface RunSize {
  readonly files: number;
  readonly workers: number;
  /** Unknown until the files are parsed. */
  readonly testcases?: number;
}

/**
 * A large suite runs a great deal of code, none of it for long. Node 20 has no quick optimiser for such code, and its
 * thorough one takes more processor time than the testcases do, most of it on inlining. It wants a core for each
 * thread. Where workers have taken those, or the run is brief and no core is spare, it gets only the hottest code.
 * Flags hold for the whole process, so only the command sets them, and the library does not.
 */
export function tuneCompiler({ files, workers, testcases }: RunSize): void {
  const isLarge = files >= MANY_FILES || (testcases ?? 0) >= MANY_TESTCASES;
  if (!isLarge || !process.versions.node.startsWith("20.")) return;
  const spareCores = os().availableParallelism() - 2 * (workers + 1);
  const isBrief = testcases !== undefined && testcases <= MOST_IN_A_BRIEF_RUN;
  const isCrowded = (workers > 0 && spareCores < 0) || (isBrief && spareCores <= 0);
  const isLong = testcases !== undefined && !isBrief;
  v8().setFlagsFromString(isCrowded ? ONLY_THE_HOTTEST : isLong ? SOONER : LESS_INLINING);
}

/**
 * Mutants run the whole engine thousands of times, each briefly. So all code is compiled in the quick way at once,
 * and only what is truly hot in the thorough way. That saves about a third of the processor time.
 */
export function tuneCompilerForMutants(): void {
  if (process.versions.node.startsWith("20.")) v8().setFlagsFromString("--always-sparkplug --interrupt-budget=2000000");
}
