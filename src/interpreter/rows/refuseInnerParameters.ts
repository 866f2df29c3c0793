import { type Node, propertyValue } from "../../syntax/ast.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";
import type { Value } from "../../values/value.js";
import { Closure, type CompiledFunction } from "../closure.js";

const accepted = new WeakSet<CompiledFunction>();

/**
 * Before the reference compiles a callback, it looks up the names in it, and overlooks the parameters of any
 * function written inside. So `(r) => array.map(arr: [1], fn: (x) => x)` fails there, for want of an `x`.
 */
export function refuseInnerParameters(callback: Value | undefined): void {
  if (!(callback instanceof Closure) || accepted.has(callback.compiled)) return;
  const { node: fn, scope } = callback.compiled;
  const assigned = new Set<string>();
  const pending: Node[] = [fn.body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === "VariableAssignment") assigned.add(node.id.name);
    if (node.type === "Identifier" && !assigned.has(node.name) && !scope.lookUp(node.name)) {
      const hint = `Flux cannot define a function with parameters here; define the one that takes ${node.name} outside`;
      throw new FluxError(`name {${quote(node.name)} ""} does not exist in scope`, "invalid", hint).at(
        scope.site(node),
      );
    }
    for (const part of searchedParts(node).toReversed()) pending.push(part);
  }
  accepted.add(callback.compiled);
}

/** It does not look into callees, piped values, interpolations, dictionaries, defaults or the name before `with`. */
function searchedParts(node: Node): readonly Node[] {
  switch (node.type) {
    case "ArrayExpression":
      return node.elements;
    case "BinaryExpression":
    case "LogicalExpression":
      return [node.left, node.right];
    case "Block":
      return node.body;
    case "CallExpression":
      return node.arguments;
    case "ConditionalExpression":
      return [node.test, node.alternate, node.consequent];
    case "ExpressionStatement":
    case "ParenExpression":
      return [node.expression];
    case "FunctionExpression":
      return [node.body];
    case "IndexExpression":
      return [node.array, node.index];
    case "MemberExpression":
      return [node.object];
    case "ObjectExpression":
      return node.properties.map(propertyValue);
    case "PipeExpression":
      return [node.call];
    case "ReturnStatement":
    case "UnaryExpression":
      return [node.argument];
    case "VariableAssignment":
      return [node.init];
    default:
      return [];
  }
}
