import {
  type CallExpression,
  type Expression,
  keyName,
  type PipeExpression,
  type Property,
  propertyValue,
} from "../syntax/ast.js";
import { describeTypes } from "./describeTypes.js";
import type { Inference } from "./inference.js";
import { type FunctionType, newVariable, type Parameter, resolve, type Type } from "./type.js";
import { TypeFault } from "./typeFault.js";
import type { CallSite } from "./unifyFunctions.js";

/** A loop over the stages, so that a pipeline's length costs no stack. */
export function inferPipeline(node: PipeExpression, inference: Inference): Type {
  const calls: CallExpression[] = [];
  let source: Expression = node;
  for (; source.type === "PipeExpression"; source = source.argument) calls.push(source.call);
  return calls.reduceRight((piped, call) => inferCall(call, piped, inference), inference.infer(source));
}

export function inferCall(node: CallExpression, piped: Type | undefined, inference: Inference): Type {
  const calleeType = inference.infer(node.callee);
  const properties = node.arguments[0]?.properties ?? [];
  // An argument given twice is a run-time error in the reference; until then the last one counts.
  const given = new Map<string, Parameter>();
  for (const property of properties) {
    const name = keyName(property.key);
    given.set(name, { name, role: "required", type: inference.infer(propertyValue(property)) });
  }
  const parameters = [...given.values()];
  if (piped) parameters.push({ name: "", role: "pipe", type: piped });

  const callee = resolve(calleeType);
  // Taking a known function's own result saves a walk over it.
  const result = callee.tag === "function" ? callee.result : newVariable(inference.level);
  const call: FunctionType = { tag: "function", parameters, result };
  if (callee.tag === "function") inference.unifier.expectCall(callee, call, callSite(node, properties));
  else if (callee.tag === "variable") inference.unifier.expect(callee, call, node);
  else throw notAFunction(node.callee, callee, inference);
  return result;
}

function callSite(call: CallExpression, properties: readonly Property[]): CallSite {
  return {
    call,
    argument(name) {
      const property = properties.filter(({ key }) => keyName(key) === name).at(-1);
      return property && { key: property.key, value: propertyValue(property) };
    },
  };
}

function notAFunction(callee: Expression, type: Type, inference: Inference): TypeFault {
  const [found] = describeTypes([type], inference.budget);
  const hint =
    callee.type === "Identifier" ? `${callee.name} cannot be called, as it is not a function here` : undefined;
  return new TypeFault(`expected a function but found ${found}`, callee, hint);
}
