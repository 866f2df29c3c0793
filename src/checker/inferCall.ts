import { distinctBy } from "../base/groupBy.js";
import {
  type CallExpression,
  type Expression,
  keyName,
  type PipeExpression,
  type Property,
  propertyValue,
} from "../syntax/ast.js";
import { describeTypes } from "./formatType.js";
import type { Inference } from "./inference.js";
import { type FunctionType, newVariable, type Parameter, resolve, type Type } from "./type.js";
import { TypeFault } from "./typeFault.js";
import type { CallSite } from "./unifyFunctions.js";

/** A call whose callee and named arguments have their types. */
interface PendingCall {
  readonly node: CallExpression;
  readonly calleeType: Type;
  readonly named: readonly Parameter[];
}

export function inferCall(node: CallExpression, inference: Inference): Type {
  return apply(inferParts(node, inference), undefined, inference);
}

/**
 * As in the reference, each stage's arguments are inferred before what is piped into it. The order shows where a
 * value is used both as a record and as dynamic: its first use gives it its type.
 */
export function inferPipeline(node: PipeExpression, inference: Inference): Type {
  const stages: PendingCall[] = [];
  let source: Expression = node;
  for (; source.type === "PipeExpression"; source = source.argument) stages.push(inferParts(source.call, inference));
  return stages.reduceRight((piped, stage) => apply(stage, piped, inference), inference.infer(source));
}

function inferParts(node: CallExpression, inference: Inference): PendingCall {
  const calleeType = inference.infer(node.callee);
  const given = argumentsOf(node).map(
    (property): Parameter => ({
      name: keyName(property.key),
      role: "required",
      type: inference.infer(propertyValue(property)),
    }),
  );
  // An argument given twice is a run-time error in the reference; until then the last one counts.
  return { node, calleeType, named: distinctBy(given, ({ name }) => name) };
}

function apply({ node, calleeType, named }: PendingCall, piped: Type | undefined, inference: Inference): Type {
  const parameters: readonly Parameter[] = piped ? [...named, { name: "", role: "pipe", type: piped }] : named;
  const callee = resolve(calleeType);
  // Taking a known function's own result saves a walk over it.
  const result = callee.tag === "function" ? callee.result : newVariable(inference.level);
  const call: FunctionType = { tag: "function", parameters, result };
  if (callee.tag === "function") inference.unifier.expectCall(callee, call, callSite(node));
  else if (callee.tag === "variable") inference.unifier.expect(callee, call, node);
  else throw notAFunction(node.callee, callee, inference);
  return result;
}

function argumentsOf(call: CallExpression): readonly Property[] {
  return call.arguments[0]?.properties ?? [];
}

function callSite(call: CallExpression): CallSite {
  return {
    call,
    argument(name) {
      const property = argumentsOf(call)
        .filter(({ key }) => keyName(key) === name)
        .at(-1);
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
