import { type Expression, keyName, propertyValue } from "../../syntax/ast.js";
import { returnedExpression } from "../../syntax/returnedExpression.js";
import type { CompiledFunction } from "../closure.js";
import type { Scope } from "../scope.js";

/**
 * Whether the reference would run this `map` function on whole columns: one record, made of `r`'s
 * columns, literals, operators and `float`. Such a function keeps the order of its columns, takes null
 * as "unknown" in `and` and `or`, and words some errors differently.
 */
export function isVectorisable({ node: fn, scope }: CompiledFunction): boolean {
  if (fn.params.length !== 1 || (fn.body.type === "Block" && fn.body.body.length > 1)) return false;
  const record = returnedExpression(fn);
  if (record.type !== "ObjectExpression" || (record.with && record.with.name !== "r")) return false;
  return record.properties.every((property) => isColumnar(propertyValue(property), scope));
}

function isColumnar(node: Expression, scope: Scope): boolean {
  const passes = (part: Expression): boolean => isColumnar(part, scope);
  const isBuiltin = (part: Expression, ...names: string[]): boolean =>
    part.type === "Identifier" && names.includes(part.name) && scope.lookUp(part.name)?.kind === "member";
  switch (node.type) {
    case "DateTimeLiteral":
    case "FloatLiteral":
    case "IntegerLiteral":
    case "StringLiteral":
      return true;
    case "Identifier":
      return isBuiltin(node, "true", "false");
    case "MemberExpression":
      return node.object.type === "Identifier" && node.object.name === "r";
    case "ParenExpression":
      return passes(node.expression);
    case "UnaryExpression":
      return passes(node.argument);
    case "BinaryExpression":
    case "LogicalExpression":
      return !node.operator.endsWith("~") && passes(node.left) && passes(node.right);
    case "ConditionalExpression":
      return [node.test, node.consequent, node.alternate].every(passes);
    case "CallExpression": {
      const properties = node.arguments[0]?.properties ?? [];
      const isFloat = isBuiltin(node.callee, "float");
      return isFloat && properties.every((item) => keyName(item.key) === "v" && passes(propertyValue(item)));
    }
    default:
      return false;
  }
}
