import { type Expression, type FunctionExpression, keyName, propertyValue } from "../syntax/ast.js";
import { returnedExpression } from "./compileFunction.js";

/**
 * Whether the reference would run this `map` function on whole columns: one record, made of `r`'s
 * columns, literals, operators and `float`. Such a function keeps the order of its columns, takes null
 * as "unknown" in `and` and `or`, and words some errors differently.
 */
export function isVectorisable(fn: FunctionExpression): boolean {
  if (fn.params.length !== 1 || (fn.body.type === "Block" && fn.body.body.length > 1)) return false;
  const record = returnedExpression(fn);
  if (record.type !== "ObjectExpression" || (record.with && record.with.name !== "r")) return false;
  return record.properties.every((property) => isColumnar(propertyValue(property)));
}

function isColumnar(node: Expression): boolean {
  switch (node.type) {
    case "DateTimeLiteral":
    case "FloatLiteral":
    case "IntegerLiteral":
    case "StringLiteral":
      return true;
    case "Identifier":
      return node.name === "true" || node.name === "false";
    case "MemberExpression":
      return node.object.type === "Identifier" && node.object.name === "r";
    case "ParenExpression":
      return isColumnar(node.expression);
    case "UnaryExpression":
      return isColumnar(node.argument);
    case "BinaryExpression":
    case "LogicalExpression":
      return !node.operator.endsWith("~") && isColumnar(node.left) && isColumnar(node.right);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].every(isColumnar);
    case "CallExpression": {
      const properties = node.arguments[0]?.properties ?? [];
      const isFloat = node.callee.type === "Identifier" && node.callee.name === "float";
      return isFloat && properties.every((item) => keyName(item.key) === "v" && isColumnar(propertyValue(item)));
    }
    default:
      return false;
  }
}
