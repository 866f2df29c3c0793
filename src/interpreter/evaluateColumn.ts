// The fast way to run a row function: one loop over whole columns for each operator, and none where the
// operands are constant, as key columns are. It gives up on anything else, and on any error, so the
// row-by-row evaluator alone decides what is wrong and how to say it.
import { type BinaryExpression, type Expression, keyName } from "../syntax/ast.js";
import { isColumnType, valueToCell } from "../tables/cell.js";
import { Column } from "../tables/column.js";
import { FluxError } from "../values/fluxError.js";
import { natureOf } from "../values/nature.js";
import { FluxRecord } from "../values/record.js";
import { Regex } from "../values/regex.js";
import type { Value } from "../values/value.js";
import type { Closure } from "./closure.js";
import { applyOperator, chooseCells, combineTruths, matchCells, testCells } from "./columnOperations.js";
import { compileExpression } from "./compileExpression.js";

export interface ColumnContext {
  readonly closure: Closure;
  readonly length: number;
  /** See `isVectorisable`. */
  readonly isVector: boolean;
  /** The column that an expression such as `r.host` reads. */
  readonly read: (node: Expression) => Column | undefined;
}

/** An expression's value on every row, with any label, or undefined if it must be run row by row. */
export function evaluateColumn(node: Expression, context: ColumnContext): Column | undefined {
  try {
    return evaluate(node, context);
  } catch (error) {
    if (error instanceof FluxError) return undefined;
    throw error;
  }
}

function evaluate(node: Expression, context: ColumnContext): Column | undefined {
  switch (node.type) {
    case "ParenExpression":
      return evaluate(node.expression, context);
    case "BinaryExpression":
      return evaluateBinary(node, context);
    case "UnaryExpression": {
      const operand = evaluate(node.argument, context);
      if (operand && node.operator === "exists") return testCells(operand, (cell) => cell !== null);
      return operand?.is("bool") && node.operator === "not"
        ? testCells(operand, (cell) => (cell === null ? null : !cell))
        : undefined;
    }
    case "LogicalExpression": {
      const decisive = node.operator === "or";
      const left = evaluate(node.left, context);
      if (!left?.is("bool")) return undefined;
      if (left.isConstant && left.at(0) === decisive && !context.isVector) return left;
      const right = evaluate(node.right, context);
      const isThreeValued =
        context.isVector || context.closure.compiled.scope.runtime.features.strictNullLogicalOps === true;
      return right?.is("bool") ? combineTruths(left, right, decisive, isThreeValued) : undefined;
    }
    case "ConditionalExpression": {
      const [test, consequent, alternate] = [node.test, node.consequent, node.alternate].map((part) =>
        evaluate(part, context),
      );
      return test?.is("bool") && consequent && consequent.type === alternate?.type
        ? chooseCells(test, consequent, alternate)
        : undefined;
    }
    default:
      return context.read(node) ?? repeated(fixedValue(node, context.closure), context.length);
  }
}

function evaluateBinary({ operator, left, right }: BinaryExpression, context: ColumnContext): Column | undefined {
  const first = evaluate(left, context);
  if (!first) return undefined;
  if (operator === "=~" || operator === "!~") {
    const regex = fixedValue(right, context.closure);
    return first.is("string") && regex instanceof Regex ? matchCells(first, regex, operator === "=~") : undefined;
  }
  const second = evaluate(right, context);
  return second && applyOperator(operator, first, second);
}

/** The value of a literal, or of a name or field from outside the function. */
function fixedValue(node: Expression, closure: Closure): Value | undefined {
  const { scope, parameters } = closure.compiled;
  if (node.type === "MemberExpression") {
    const record = fixedValue(node.object, closure);
    return record instanceof FluxRecord ? record.get(keyName(node.property)) : undefined;
  }
  const isFixed = node.type === "Identifier" ? !parameters.includes(node.name) : node.type.endsWith("Literal");
  return isFixed ? compileExpression(node, scope)([...closure.captured]) : undefined;
}

function repeated(value: Value | undefined, length: number): Column | undefined {
  if (value === undefined) return undefined;
  const type = natureOf(value);
  return isColumnType(type) ? Column.repeat("", type, valueToCell(type, value) ?? null, length) : undefined;
}
