// Operators on whole columns. Each works on one row where its operands are constant.

import type { BinaryOperator } from "../../syntax/ast.js";
import { type Cell, type CellTypes, type ColumnType, valueToCell } from "../../tables/cell.js";
import { Column } from "../../tables/column.js";
import { ColumnBuilder } from "../../tables/columnBuilder.js";
import { parseFloatText } from "../../values/float.js";
import { FluxError } from "../../values/fluxError.js";
import { wrapInt } from "../../values/integer.js";
import { quote } from "../../values/quote.js";
import type { Regex } from "../../values/regex.js";
import { findOperation, isComparison } from "../operators.js";

type Truths = Column<"bool">;

/** Undefined where the operator does not take these types, or makes strings, whose length is limited. */
export function applyOperator(operator: BinaryOperator, left: Column, right: Column): Column | undefined {
  const operation = findOperation(operator, left.type, right.type);
  const type = isComparison(operator) ? "bool" : operator === "^" ? "float" : left.type;
  if (!operation || type === "string") return undefined;
  const isNumeric = left.is("float", "int") && right.is("float", "int");
  if (isNumeric && left.type !== right.type && type === "bool")
    return applyOperator(operator, widenToFloats(left), widenToFloats(right));
  if (left.is("float") && right.is("float") && !(left.isConstant && right.isConstant)) {
    return applyToFloats(operator, operation as (left: number, right: number) => never, type, left, right);
  }
  return build<ColumnType>(type, [left, right], (row) => {
    if (left.isNull(row) || right.isNull(row)) return null;
    return valueToCell(type, operation(left.valueAt(row) as never, right.valueAt(row) as never)) ?? null;
  });
}

function applyToFloats(
  operator: BinaryOperator,
  operation: (left: number, right: number) => never,
  type: ColumnType,
  left: Column<"float">,
  right: Column<"float">,
): Column {
  const first = left.values();
  const second = right.values();
  const leftValid = left.validity();
  const rightValid = right.validity();
  const valid =
    leftValid && rightValid ? leftValid.map((bit, row) => bit & rightValid[row]) : (leftValid ?? rightValid);
  if (type === "bool") {
    const truths = new Array<boolean>(first.length).fill(false);
    for (let row = 0; row < truths.length; row++)
      if (!valid || valid[row]) truths[row] = operation(first[row], second[row]);
    return Column.fromData("", type, truths, valid);
  }
  const numbers = new Float64Array(first.length);
  if (valid || !computePlainly(operator, first, second, numbers)) {
    for (let row = 0; row < numbers.length; row++)
      if (!valid || valid[row]) numbers[row] = operation(first[row], second[row]);
  }
  return Column.fromData("", "float", numbers, valid);
}

/** A call for each row would box its numbers, so the usual operators have loops of their own. False for the others. */
function computePlainly(
  operator: BinaryOperator,
  left: Float64Array,
  right: Float64Array,
  into: Float64Array,
): boolean {
  const { length } = into;
  if (operator === "+") for (let row = 0; row < length; row++) into[row] = left[row] + right[row];
  else if (operator === "-") for (let row = 0; row < length; row++) into[row] = left[row] - right[row];
  else if (operator === "*") for (let row = 0; row < length; row++) into[row] = left[row] * right[row];
  else if (operator === "/") for (let row = 0; row < length; row++) into[row] = left[row] / right[row];
  else return false;
  return true;
}

export function presence(column: Column): Truths {
  const valid = column.validity();
  if (!valid || column.isConstant) return Column.repeat("", "bool", !column.mayHaveNulls, column.length);
  const truths = new Array<boolean>(valid.length);
  for (let row = 0; row < truths.length; row++) truths[row] = valid[row] === 1;
  return Column.fromData("", "bool", truths);
}

export function negate(column: Column): Column | undefined {
  if (column.is("float")) return mapCells(column, "float", (cell) => -cell);
  return column.is("int") ? mapCells(column, "int", (cell) => wrapInt(-cell)) : undefined;
}

/** The `float` of a vectorised function, which unlike the usual one takes times too. */
export function widenToFloats(column: Column): Column {
  if (column.is("float")) return column;
  return mapCells(column, "float", (cell) => {
    const number = typeof cell === "string" ? parseFloatText(cell) : Number(cell);
    if (number === undefined)
      throw new FluxError(`cannot convert string ${quote(String(cell))} to Float due to invalid syntax`);
    return number;
  });
}

/** Whether all cells are true, or none is. Undefined if some are. */
export function uniformTruth(test: Truths): boolean | undefined {
  const truth = test.at(0) === true;
  if (!test.isConstant)
    for (let row = 1; row < test.length; row++) if ((test.at(row) === true) !== truth) return undefined;
  return truth;
}

export function testCells(column: Column, test: (cell: Cell) => boolean | null): Truths {
  return build("bool", [column], (row) => test(column.at(row)));
}

/** Tags repeat from row to row, so the last answer is kept. */
export function matchCells(column: Column<"string">, regex: Regex, wanted: boolean): Truths {
  let text: Cell = null;
  let answer: boolean | null = null;
  return testCells(column, (cell) => {
    if (cell !== text) answer = cell === null ? null : regex.test(cell as string) === wanted;
    text = cell;
    return answer;
  });
}

/** `and` or `or`, as in `compileLogical`. `decisive` is the operand that settles the answer by itself. */
export function combineTruths(left: Truths, right: Truths, decisive: boolean, isThreeValued: boolean): Truths {
  if (left.isConstant && left.at(0) === !decisive) return right;
  return build("bool", [left, right], (row) => {
    const first = left.at(row);
    const second = right.at(row);
    if (first !== null) return first === decisive ? first : second;
    if (isThreeValued) return second === decisive ? second : null;
    return decisive && second;
  });
}

export function chooseCells(test: Truths, consequent: Column, alternate: Column): Column {
  return build(consequent.type, [test], (row) => (test.at(row) ? consequent : alternate).at(row));
}

function mapCells<From extends ColumnType, To extends ColumnType>(
  column: Column<From>,
  type: To,
  change: (cell: CellTypes[From]) => Cell<To>,
): Column<To> {
  return build(type, [column], (row) => {
    const cell = column.at(row);
    return cell === null ? null : change(cell);
  });
}

function build<Type extends ColumnType>(
  type: Type,
  operands: readonly Column[],
  cellAt: (row: number) => Cell<Type>,
): Column<Type> {
  const { length } = operands[0];
  if (operands.every((operand) => operand.isConstant)) return Column.repeat("", type, cellAt(0), length);
  const builder = new ColumnBuilder("", type, length);
  for (let row = 0; row < length; row++) builder.push(cellAt(row));
  return builder.build();
}
