import type { BinaryExpression, Expression, LogicalExpression, Range, UnaryExpression } from "../syntax/ast.js";
import type { Inference } from "./inference.js";
import { constrain } from "./kinds.js";
import { basicTypes, type Kind, type Type } from "./type.js";
import { placed } from "./typeFault.js";

type Operation = BinaryExpression | LogicalExpression;

/** Both operands have one type, of this kind. */
const arithmeticKinds = {
  "+": "Addable",
  "-": "Subtractable",
  "*": "Divisible",
  "/": "Divisible",
  "%": "Divisible",
  "^": "Divisible",
} as const;

/** Each operand is of this kind, and they need not have one type: `1 < 1.5` is fine. */
const comparisonKinds = {
  "==": "Equatable",
  "!=": "Equatable",
  "<": "Comparable",
  "<=": "Comparable",
  ">": "Comparable",
  ">=": "Comparable",
} as const;

export function requireKind(type: Type, kind: Kind, range: Range, inference: Inference): void {
  try {
    constrain(type, kind, inference.budget);
  } catch (error) {
    throw placed(error, range);
  }
}

/** A loop over the left operands, since `a or b or c …` may have thousands. */
export function inferOperators(node: Operation, inference: Inference): Type {
  const operations: Operation[] = [];
  let first: Expression = node;
  for (; first.type === "BinaryExpression" || first.type === "LogicalExpression"; first = first.left) {
    operations.push(first);
  }
  let type = inference.infer(first);
  for (const operation of operations.reverse()) {
    const right = inference.infer(operation.right);
    inference.types.set(operation.left, type).set(operation.right, right);
    type = resultOf(operation, type, right, inference);
  }
  return type;
}

function resultOf(node: Operation, left: Type, right: Type, inference: Inference): Type {
  const { unifier } = inference;
  switch (node.operator) {
    case "and":
    case "or":
      unifier.expect(basicTypes.bool, left, node.left);
      unifier.expect(basicTypes.bool, right, node.right);
      return basicTypes.bool;
    case "=~":
    case "!~":
      unifier.expect(basicTypes.string, left, node.left);
      unifier.expect(basicTypes.regexp, right, node.right);
      return basicTypes.bool;
    case "==":
    case "!=":
    case "<":
    case "<=":
    case ">":
    case ">=":
      requireKind(left, comparisonKinds[node.operator], node.left, inference);
      requireKind(right, comparisonKinds[node.operator], node.right, inference);
      return basicTypes.bool;
    default:
      unifier.expect(left, right, node.right);
      requireKind(left, arithmeticKinds[node.operator], node, inference);
      return left;
  }
}

export function inferUnary({ operator, argument }: UnaryExpression, inference: Inference): Type {
  const type = inference.infer(argument);
  if (operator === "exists") return basicTypes.bool;
  if (operator === "not") inference.unifier.expect(basicTypes.bool, type, argument);
  else requireKind(type, "Negatable", argument, inference);
  return type;
}
