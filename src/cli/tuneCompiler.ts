import { loadDependency } from "../base/loadDependency.js";

const v8 = loadDependency<typeof import("node:v8")>("node:v8");

/** The build saves compiled code under these too, since V8 refuses what was saved under other flags. */
export const LARGE_RUN_FLAGS = "--max-inlined-bytecode-size-cumulative=0 --interrupt-budget=1000000";

/** With fewer, a run ends before V8 has optimised much. */
const MANY_FILES = 50;
const MANY_TESTCASES = 500;

/**
 * A large suite runs a great deal of code, none of it for long. Node 20 has no quick optimiser for such code, and its
 * thorough one takes more processor time than the testcases do, most of it on inlining. Flags hold for the whole
 * process, so only the command sets this one, and the library does not.
 */
export function tuneCompiler(fileCount: number, testcaseCount = 0): void {
  const isLarge = fileCount >= MANY_FILES || testcaseCount >= MANY_TESTCASES;
  if (!isLarge || !process.versions.node.startsWith("20.")) return;
  v8().setFlagsFromString(LARGE_RUN_FLAGS);
}

/**
 * Mutants run the whole engine thousands of times, each briefly. So all code is compiled in the quick way at once,
 * and only what is truly hot in the thorough way. That saves about a third of the processor time.
 */
export function tuneCompilerForMutants(): void {
  if (process.versions.node.startsWith("20.")) v8().setFlagsFromString("--always-sparkplug --interrupt-budget=2000000");
}
