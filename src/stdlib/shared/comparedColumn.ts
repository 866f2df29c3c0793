import { findOperation, unsupportedOperation } from "../../interpreter/operators.js";
import type { ComparisonOperator } from "../../syntax/ast.js";
import { Column } from "../../tables/column.js";
import { natureOf } from "../../values/nature.js";
import type { Value } from "../../values/value.js";

/** Compares each cell of a column with a value, as the operator does in a script. */
export function comparedColumn(
  label: string,
  column: Column | undefined,
  operator: ComparisonOperator,
  value: Value,
): Column | undefined {
  if (!column) return undefined;
  const compare = findOperation(operator, column.type, natureOf(value));
  if (!compare) throw unsupportedOperation(operator, column.type, natureOf(value));
  const cells = Array.from({ length: column.length }, (_, row) =>
    column.isNull(row) ? null : compare(column.valueAt(row) as never, value as never) === true,
  );
  return Column.fromCells(label, "bool", cells);
}
