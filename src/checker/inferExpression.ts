import type { RegexpLiteral } from "../syntax/ast.js";
import {
  type ConditionalExpression,
  type DictExpression,
  type Expression,
  type Identifier,
  keyName,
  type MemberExpression,
  type ObjectExpression,
  propertyValue,
} from "../syntax/ast.js";
import { FluxError } from "../values/fluxError.js";
import { Regex } from "../values/regex.js";
import { LimitFault } from "./budget.js";
import { inferCall, inferPipeline } from "./inferCall.js";
import type { Inference } from "./inference.js";
import { inferFunction } from "./inferFunction.js";
import { inferOperators, inferUnary, requireKind } from "./inferOperators.js";
import type { Binding } from "./names.js";
import { instantiate } from "./scheme.js";
import { BASIC_TYPES, newVariable, recordType, resolve, type Type } from "./type.js";
import { TypeFault } from "./typeFault.js";
import { labelOf } from "./unifyRecords.js";

/** After this many, a statement's later faults are not worth the time that their hints take. */
const MOST_FAULTS = 50;

/** An expression at fault is noted and then passes for any type, so that one mistake gives one error. */
export function inferExpression(node: Expression, inference: Inference): Type {
  const { level } = inference;
  inference.budget.earn();
  try {
    return inferNode(node, inference);
  } catch (error) {
    if (!(error instanceof TypeFault) || error instanceof LimitFault || inference.faults.length >= MOST_FAULTS)
      throw error;
    inference.faults.push(error);
    inference.level = level;
    return newVariable(level);
  }
}

function inferNode(node: Expression, inference: Inference): Type {
  switch (node.type) {
    case "Identifier":
      return inferIdentifier(node, inference);
    case "MemberExpression":
      return inferMember(node, inference);
    case "CallExpression":
      return inferCall(node, inference);
    case "PipeExpression":
      return inferPipeline(node, inference);
    case "FunctionExpression":
      return inferFunction(node, inference);
    case "BinaryExpression":
    case "LogicalExpression":
      return inferOperators(node, inference);
    case "UnaryExpression":
      return inferUnary(node, inference);
    case "ConditionalExpression":
      return inferConditional(node, inference);
    case "ParenExpression":
      return inferExpression(node.expression, inference);
    case "ObjectExpression":
      return inferRecord(node, inference);
    case "DictExpression": {
      const type = inferDictionary(node, inference);
      inference.types.set(node, type);
      return type;
    }
    case "ArrayExpression": {
      const type: Type = { tag: "array", element: commonType(node.elements, inference) };
      inference.types.set(node, type);
      return type;
    }
    case "IndexExpression": {
      const array = inference.infer(node.array);
      const element = newVariable(inference.level);
      const index = inference.infer(node.index);
      inference.unifier.expect({ tag: "array", element }, array, node.array);
      inference.unifier.expect(BASIC_TYPES.int, index, node.index);
      return element;
    }
    case "StringExpression":
      for (const part of node.parts) {
        if (part.type === "TextPart") continue;
        requireKind(inference.infer(part.expression), "Stringable", part.expression, inference);
      }
      return BASIC_TYPES.string;
    case "StringLiteral":
      return BASIC_TYPES.string;
    case "IntegerLiteral":
      return BASIC_TYPES.int;
    case "FloatLiteral":
      return BASIC_TYPES.float;
    case "DurationLiteral":
      return BASIC_TYPES.duration;
    case "DateTimeLiteral":
      return BASIC_TYPES.time;
    case "RegexpLiteral":
      checkRegex(node);
      return BASIC_TYPES.regexp;
    case "LabelLiteral":
      if (inference.labelPolymorphism) return { tag: "label", name: node.value };
      throw new TypeFault(
        "Labels are currently experimental. (See the labelPolymorphism feature)",
        node,
        `write the string ${JSON.stringify(node.value)}, or turn on labelPolymorphism`,
      );
    case "PipeLiteral":
      throw new TypeFault(
        "a pipe literal may only be used as a default value for an argument in a function definition",
        node,
      );
  }
}

/** The one type that all the expressions must have. */
function commonType(expressions: readonly Expression[], inference: Inference): Type {
  let common: Type | undefined;
  for (const expression of expressions) {
    const type = inference.infer(expression);
    if (common) inference.unifier.expect(common, type, expression);
    else common = type;
  }
  return common ?? newVariable(inference.level);
}

/** A loop over the chain of `else if`, which generated scripts make very long. */
function inferConditional(node: ConditionalExpression, inference: Inference): Type {
  let result: Type | undefined;
  let rest: Expression = node;
  for (; rest.type === "ConditionalExpression"; rest = rest.alternate) {
    inference.unifier.expect(BASIC_TYPES.bool, inference.infer(rest.test), rest.test);
    const branch = inference.infer(rest.consequent);
    if (result) inference.unifier.expect(result, branch, rest.consequent);
    else result = branch;
  }
  const last = inference.infer(rest);
  inference.unifier.expect(result ?? last, last, rest);
  return result ?? last;
}

/** As in the reference, nothing requires what stands before `with` to be a record until it is evaluated. */
function inferRecord(node: ObjectExpression, inference: Inference): Type {
  const rest = node.with && inference.infer(node.with);
  // Last to first, as in the reference. The order decides which side of a conflict is called the expected one.
  const fields = node.properties
    .toReversed()
    .map((property) => ({ label: keyName(property.key), type: inference.infer(propertyValue(property)) }))
    .reverse();
  return fields.length === 0 && rest ? rest : recordType(fields, rest);
}

function inferDictionary(node: DictExpression, inference: Inference): Type {
  const keys = node.elements.map((item) => item.key);
  const values = node.elements.map((item) => item.val);
  const key = commonType(keys, inference);
  requireKind(key, "Comparable", keys[0] ?? node, inference);
  return { tag: "dictionary", key, value: commonType(values, inference) };
}

/** Rare escapes, flags, counts, named classes and doubled repeats. Other patterns need not load the engine. */
const DOUBTFUL = /\\[a-zA-Z](?<![dDsSwWbnt])|\(\?(?!i\)|:)|\{|\[:|[*+?][*+]|\?\?/;

/** The parser has checked the pattern by Rust's rules. The reference then compiles it by Go's, used or not. */
function checkRegex(node: RegexpLiteral): void {
  if (!DOUBTFUL.test(node.value)) return;
  try {
    Regex.checked(node.value);
  } catch (error) {
    throw error instanceof FluxError ? new TypeFault(error.message, node) : error;
  }
}

function inferIdentifier(node: Identifier, inference: Inference): Type {
  return typeOfBinding(lookUp(node, inference), inference);
}

function inferMember({ object, property }: MemberExpression, inference: Inference): Type {
  const binding = object.type === "Identifier" ? lookUp(object, inference) : undefined;
  if (binding && "members" in binding) {
    return typeOfBinding(inference.names.packageMember(binding, property), inference);
  }
  const owner = resolve(binding ? typeOfBinding(binding, inference) : inference.infer(object));
  if (owner.tag === "dynamic") return owner;

  const label = keyName(property);
  let end: Type | undefined = owner;
  for (; end?.tag === "record"; end = end.rest && resolve(end.rest)) {
    for (const field of end.fields) if (labelOf(field) === label) return field.type;
  }
  const type = newVariable(inference.level);
  const wanted = recordType([{ label, type }], newVariable(inference.level));
  // An open record gains the field at its end. Going there directly keeps a function that reads many fields fast.
  if (end?.tag === "variable") inference.unifier.expect(wanted, end, property);
  else inference.unifier.expect(wanted, owner, owner.tag === "record" ? property : object);
  return type;
}

function lookUp(node: Identifier, { names, option, optionNames }: Inference): Binding {
  const { name } = node;
  if (option !== undefined && name !== option && optionNames.has(name) && !names.findLocal(name)) {
    throw new TypeFault(`option "${option}" depends on option "${name}", which is defined in the same package`, node);
  }
  return names.lookUp(node);
}

/** Only a package that is used as a value has all its signatures parsed. */
function typeOfBinding(binding: Binding, inference: Inference): Type {
  if (!("members" in binding)) return instantiate(binding, inference.level, inference.budget);
  return recordType(
    Object.entries(binding.members).map(([label, member]) => ({
      label,
      type: typeOfBinding(inference.names.schemeOf(member), inference),
    })),
  );
}
