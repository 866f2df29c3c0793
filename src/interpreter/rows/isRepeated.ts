import { type Expression, propertyValue } from "../../syntax/ast.js";
import type { ColumnEvaluator } from "./columnEvaluator.js";
import { uniformTruth } from "./columnOperations.js";

/**
 * Whether the reference holds a field of a vectorised function as one value, with no length. It counts
 * rows by the other fields, so a record that has only such fields gives an empty table.
 */
export function isRepeated(node: Expression, evaluator: ColumnEvaluator): boolean {
  const repeats = (part: Expression): boolean => isRepeated(part, evaluator);
  const truthOf = (part: Expression): boolean | undefined => {
    const test = evaluator.column(part);
    return test?.is("bool") ? uniformTruth(test) : undefined;
  };
  switch (node.type) {
    case "MemberExpression":
      return !evaluator.read(node);
    case "ParenExpression":
      return repeats(node.expression);
    case "UnaryExpression":
      return repeats(node.argument);
    case "CallExpression":
      return repeats(propertyValue(node.arguments[0].properties[0]));
    case "BinaryExpression":
      return (
        (repeats(node.left) && repeats(node.right)) ||
        [node.left, node.right].some((part) => evaluator.read(part) === null)
      );
    case "LogicalExpression": {
      const repeated = [node.left, node.right].filter(repeats);
      return repeated.length === 2 || repeated.some((part) => truthOf(part) === (node.operator === "or"));
    }
    case "ConditionalExpression": {
      const truth = truthOf(node.test);
      return truth !== undefined && repeats(truth ? node.consequent : node.alternate);
    }
    default:
      return true;
  }
}
