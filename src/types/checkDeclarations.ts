import { keyName, type OptionStatement } from "../syntax/ast.js";
import { type Diagnostic, type Location, locate } from "../syntax/diagnostic.js";
import type { Program, ProgramStatement } from "../syntax/program.js";
import { siteOf } from "../syntax/source.js";

/** `now` for `option now = …`, and `testing.tags` for `option testing.tags = …`. */
export function optionName({ assignment }: OptionStatement): string {
  if (assignment.type === "VariableAssignment") return assignment.id.name;
  const { object, property } = assignment.member;
  return `${object.type === "Identifier" ? object.name : ""}.${keyName(property)}`;
}

/** Finds top-level names that are declared twice, as variables, as options or as both. */
export function checkDeclarations(program: Program): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  function report(message: string, entry: ProgramStatement, other: ProgramStatement): void {
    const notes = [{ message: "also declared here", location: locationOf(other) }];
    diagnostics.push({ phase: "type", message, location: locationOf(entry), notes });
  }

  const options = new Map<string, ProgramStatement>();
  for (const entry of program.statements) {
    if (entry.statement.type !== "OptionStatement") continue;
    const name = optionName(entry.statement);
    const earlier = options.get(name);
    // A testcase may set again what the testcase that it extends has set.
    if (earlier?.file === entry.file) report(`option "${name}" reassigned`, entry, earlier);
    else options.set(name, entry);
  }

  const variables = new Map<string, ProgramStatement>();
  for (const entry of program.statements) {
    if (entry.statement.type !== "VariableAssignment") continue;
    const { name } = entry.statement.id;
    const option = options.get(name);
    const earlier = variables.get(name);
    if (option) report(`variable "${name}" conflicts with option of same name`, entry, option);
    else if (earlier) report(`variable "${name}" reassigned`, entry, earlier);
    else variables.set(name, entry);
  }
  return diagnostics;
}

function locationOf({ file, statement }: ProgramStatement): Location {
  return locate(siteOf(file.source, statement));
}
