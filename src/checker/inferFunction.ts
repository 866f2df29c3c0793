import { type Block, type Expression, type FunctionExpression, keyName, type Property } from "../syntax/ast.js";
import { rejectSecondPipe } from "./declaredScheme.js";
import type { Inference } from "./inference.js";
import { generalise, instantiate, type Scheme } from "./scheme.js";
import { compareNames, type FunctionType, newVariable, type Parameter, type Type } from "./type.js";
import { TypeFault } from "./typeFault.js";

const MISPLACED_IN_BLOCK = {
  BuiltinStatement: "builtin",
  OptionStatement: "option",
  ReturnStatement: "return",
  TestCaseStatement: "testcase",
} as const;

/** The scheme of a name that is bound to `value`. */
export function inferBinding(value: Expression, inference: Inference): Scheme {
  inference.level++;
  const type = inference.infer(value);
  inference.level--;
  return generalise(type, inference.level, inference.budget);
}

export function inferFunction(node: FunctionExpression, inference: Inference): Type {
  const { names } = inference;
  rejectSecondPipe(node.params.map(({ value }) => value).filter((value) => value?.type === "PipeLiteral"));

  // One level deeper, so that checkDefaults can tell the function's own variables from those around it.
  inference.level++;
  const byName = new Map<string, Parameter>();
  for (const property of node.params) {
    const name = keyName(property.key);
    // The reference lets a name be repeated, and requires the argument if any of the repeats does.
    if (byName.get(name)?.role === "required") continue;
    byName.set(name, { name, role: roleOf(property), type: newVariable(inference.level) });
  }
  const parameters = [...byName.values()].sort((left, right) => compareNames(left.name, right.name));
  const result = names.inNewScope(() => {
    for (const { name, type } of parameters) names.define(name, { type });
    return node.body.type === "Block" ? inferBlock(node.body, inference) : inference.infer(node.body);
  });
  inference.level--;

  const type: FunctionType = { tag: "function", parameters, result };
  inference.types.set(node, type);
  const { option, optionNames } = inference;
  // The reference does not take `(now=now) => …` for one option depending on another.
  if (parameters.some(({ name }) => optionNames.has(name))) inference.option = undefined;
  checkDefaults(node, parameters, inference);
  inference.option = option;
  return type;
}

function roleOf({ value }: Property): Parameter["role"] {
  if (!value) return "required";
  return value.type === "PipeLiteral" ? "pipe" : "optional";
}

/**
 * Defaults must suit the body, but do not narrow the function: `(v=1) => v` also takes a string. So they are checked
 * as the arguments of a call to a copy. They see the scope around the function, not its other parameters.
 */
function checkDefaults(node: FunctionExpression, parameters: readonly Parameter[], inference: Inference): void {
  const optional = parameters.filter(({ role }) => role === "optional");
  if (optional.length === 0) return;
  const defaults = new Map<string, { key: Property["key"]; value: Expression }>();
  const given: Parameter[] = [];
  for (const { key, value } of node.params) {
    if (!value || value.type === "PipeLiteral") continue;
    defaults.set(keyName(key), { key, value });
    given.push({ name: keyName(key), role: "optional", type: inference.infer(value) });
  }
  const { level, budget, unifier } = inference;
  const result = newVariable(level);
  const copy = instantiate(
    { type: { tag: "function", parameters: optional, result }, genericAbove: level },
    level,
    budget,
  );
  if (copy.tag !== "function") return;
  const site = { call: node, argument: (name: string) => defaults.get(name) };
  unifier.expectCall(copy, { tag: "function", parameters: given, result }, site);
}

function inferBlock(block: Block, inference: Inference): Type {
  const last = block.body.at(-1);
  for (const statement of block.body) {
    if (statement.type === "ExpressionStatement") {
      inference.infer(statement.expression);
    } else if (statement.type === "VariableAssignment") {
      const { name } = statement.id;
      if (inference.names.isInInnermostFunction(name)) throw new TypeFault(`variable "${name}" reassigned`, statement);
      inference.names.define(name, inferBinding(statement.init, inference));
    } else if (statement.type === "ReturnStatement" && statement === last) {
      return inference.infer(statement.argument);
    } else {
      const hint = statement.type === "ReturnStatement" ? "return must be the last statement of its block" : undefined;
      throw new TypeFault(`invalid ${MISPLACED_IN_BLOCK[statement.type]} statement in function block`, statement, hint);
    }
  }
  const hint = "a function's block must end with return; to give a record, put it in parentheses: () => ({…})";
  throw new TypeFault("missing return statement in block", last ?? block, hint);
}
