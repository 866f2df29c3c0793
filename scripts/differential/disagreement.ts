import { compareTables } from "../../src/compare/compareTables.js";
import { diagnose } from "../../src/engines/diagnose.js";
import { DEFAULT_NOW, EMPTY_OUTCOME, type Engine, type Outcome } from "../../src/engines/engine.js";
import { SCRIPT_FEATURES } from "../../src/interpreter/features.js";
import { parse } from "../../src/syntax/parse.js";
import { scriptProgram } from "../../src/syntax/program.js";
import { Source } from "../../src/syntax/source.js";
import { blankAsNull } from "../../src/tables/blankAsNull.js";
import type { Table } from "../../src/tables/table.js";

const TIMEOUT_MILLISECONDS = 10_000;
/** Near zero, a relative tolerance is none, and the order of a sum shows. */
const TOLERANCE = { relative: 1e-9, epsilon: 1e-12 };

export async function outcomeOf(engine: Engine, script: string): Promise<Outcome> {
  try {
    const program = scriptProgram(parse(new Source("case", script)));
    const job = { program, now: DEFAULT_NOW, features: SCRIPT_FEATURES, timeoutMilliseconds: TIMEOUT_MILLISECONDS };
    return await engine.run({ kind: "script", ...job });
  } catch (error) {
    return { ...EMPTY_OUTCOME, error: diagnose(error) };
  }
}

/** The engine gave neither tables nor a refusal of the script. The reference reports its panics as errors. */
export function isCrash({ error, unsupported }: Outcome): boolean {
  if (!error) return unsupported !== undefined;
  return !["syntax", "type", "runtime"].includes(error.phase) || /\bpanic\b/.test(error.message);
}

/** How two outcomes differ, in words that do not depend on the data, or undefined if they agree. */
export function disagreement(theirs: Outcome, ours: Outcome): string | undefined {
  if (theirs.error || ours.error) {
    const [want, got] = [theirs, ours].map(({ error }) => (error ? `${error.phase} error` : "tables"));
    return want === got ? undefined : `${want} there, ${got} here`;
  }
  return compareTables(tablesOf(theirs), tablesOf(ours), TOLERANCE) && "other tables";
}

function tablesOf({ results }: Outcome): Table[] {
  return results.flatMap(({ tables }) => tables.map(blankAsNull));
}
