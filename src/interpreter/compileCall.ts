import { placeError, referenceRange } from "../plan/errorPlaces.js";
import { type CallExpression, type Expression, keyName } from "../syntax/ast.js";
import { FluxError } from "../values/fluxError.js";
import { FluxFunction } from "../values/fluxFunction.js";
import { natureOf } from "../values/nature.js";
import { quote } from "../values/quote.js";
import { Null, type Value } from "../values/value.js";
import type { Compile } from "./compileExpression.js";
import { compileFields, firstRepeated } from "./compileRecord.js";
import type { Evaluate, Scope } from "./scope.js";

/** Arguments are evaluated in the order written, and the piped value after them. */
export function compileCall(
  node: CallExpression,
  piped: Expression | undefined,
  scope: Scope,
  compile: Compile,
): Evaluate {
  const { runtime } = scope;
  const callee = compile(node.callee, scope);
  const fields = node.arguments.length > 0 ? compileFields(node.arguments[0], scope, compile) : [];
  const labels = fields.map(({ label }) => label);
  const evaluators = fields.map(({ evaluate }) => evaluate);
  if (piped) evaluators.push(compile(piped, scope));
  const name = calledName(node.callee);
  const site = scope.site(node);
  // Where each argument goes is worked out once for each function that this call meets in a row.
  let parameters: readonly string[] | undefined;
  let slots: readonly number[] = [];

  return (frame) => {
    const called = callee(frame);
    if (!(called instanceof FluxFunction)) {
      const what = called instanceof Null ? "a null value" : `a value of type ${natureOf(called)}`;
      throw new FluxError(`attempt to call ${what}; expected function`).at(site);
    }
    if (called.parameters !== parameters) {
      const placed = placeArguments(called, labels, piped !== undefined);
      if (typeof placed === "string") throw new FluxError(placed).at(site);
      parameters = called.parameters;
      slots = placed;
    }
    const order = slots;
    const values = new Array<Value | undefined>(called.parameters.length);
    for (let i = 0; i < evaluators.length; i++) values[order[i]] = evaluators[i](frame);

    const caller = runtime.currentCall;
    runtime.currentCall = { name, site, caller };
    try {
      return called.apply(values);
    } catch (error) {
      if (error instanceof FluxError && runtime.mode === "script") {
        error.within(`error calling function ${quote(name)} @${referenceRange(site)}`);
      }
      throw placeError(error, site, name);
    } finally {
      runtime.currentCall = caller;
    }
  };
}

export function calledName(callee: Expression): string {
  if (callee.type === "Identifier") return callee.name;
  return callee.type === "MemberExpression" ? keyName(callee.property) : "<anonymous function>";
}

/** The parameter that each argument goes to, with the piped one last, or why they do not fit. */
function placeArguments(called: FluxFunction, labels: readonly string[], isPiped: boolean): number[] | string {
  const repeated = firstRepeated(labels);
  if (repeated !== undefined) return `duplicate keyword parameter specified: ${quote(repeated)}`;
  const slots = labels.map((label) => called.parameters.indexOf(label));
  if (slots.includes(-1)) return `unused arguments [${labels.filter((_, index) => slots[index] < 0).join(" ")}]`;
  if (!isPiped) return slots;
  if (called.pipeIndex < 0) return "pipe parameter value provided to function with no pipe parameter defined";
  if (!slots.includes(called.pipeIndex)) return [...slots, called.pipeIndex];
  return `pipe argument also specified as a keyword parameter: ${quote(called.parameters[called.pipeIndex])}`;
}
