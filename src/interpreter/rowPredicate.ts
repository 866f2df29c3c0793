import type { Table } from "../tables/table.js";
import type { FluxFunction } from "../values/fluxFunction.js";
import { returnedExpression } from "./compileFunction.js";
import { RowFunction } from "./rowFunction.js";

/** A predicate of `r`, as a test of the rows of one table. Null counts as false. */
export function rowPredicate(fn: FluxFunction, table: Table, failure?: string): (row: number) => boolean {
  const predicate = new RowFunction(fn, { r: table }, { failure });
  const answers = predicate.compiled && predicate.wholeColumn(returnedExpression(predicate.compiled.node), "bool");
  return answers ? (row) => answers.at(row) === true : (row) => predicate.callOn(row) === true;
}
