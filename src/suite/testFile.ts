import { DiagnosticError } from "../diagnostics/diagnostic.js";
import type { TestCaseStatement } from "../syntax/ast.js";
import type { ParsedFile, ProgramStatement } from "../syntax/program.js";
import { locateIn } from "../syntax/program.js";
import type { LinkedFile } from "./helpers.js";

/** A parsed file, sorted into its testcases and what they share. */
export interface TestFile {
  readonly path: string;
  /** As it was written. */
  readonly parsed: ParsedFile;
  /** As it is run. The statements and testcases below are from this. */
  readonly linked: LinkedFile;
  /** The top-level statements that are not testcases. */
  readonly shared: readonly ProgramStatement[];
  /** By name, in the order of the source. */
  readonly testcases: ReadonlyMap<string, TestCaseStatement>;
  /** False only if neither it nor a helper sets `testing.tags`. */
  readonly maySetTags: boolean;
}

export function isErrorFile(path: string): boolean {
  return path.endsWith("_error.flux");
}

export function testFileOf(path: string, parsed: ParsedFile, linked: LinkedFile): TestFile {
  const shared: ProgramStatement[] = [];
  const testcases = new Map<string, TestCaseStatement>();
  for (const statement of linked.parsed.ast.body) {
    if (statement.type !== "TestCaseStatement") {
      shared.push({ file: linked.parsed, statement });
      continue;
    }
    const earlier = testcases.get(statement.id.name);
    if (earlier) {
      throw new DiagnosticError({
        phase: "suite",
        message: `two testcases are named ${statement.id.name}`,
        location: locateIn(parsed, statement.id),
        notes: [{ message: "the first is here", location: locateIn(parsed, earlier.id) }],
      });
    }
    testcases.set(statement.id.name, statement);
  }
  const maySetTags = [parsed, ...linked.helpers].some(({ source }) => source.text.includes("tags"));
  return { path, parsed, linked, shared, testcases, maySetTags };
}
