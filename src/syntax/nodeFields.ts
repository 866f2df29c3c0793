import type { Node } from "./ast.js";

type FieldsOf<Type, Candidate = Node> = Candidate extends Node
  ? Type extends Candidate["type"]
    ? Exclude<keyof Candidate, "type" | "start" | "end" | "omissible" | (Type extends "Optional" ? never : "default")>
    : never
  : never;

/**
 * The fields of each type of node, in source order, which is the order of walks and of keys in JSON.
 * Each is described by what it may hold: node types and their families, or in lower case a kind of
 * plain value. `[]` marks a list, and `?` a field that may be absent.
 */
export const NODE_FIELDS: { readonly [Type in Node["type"]]: Readonly<Record<FieldsOf<Type>, string>> } = {
  ArrayExpression: { elements: "Expression[]" },
  ArrayType: { element: "MonoType" },
  Attribute: { name: "word", params: "AttributeParam[]" },
  AttributeParam: { value: "Expression" },
  BinaryExpression: { operator: "binaryOperator", left: "Expression", right: "Expression" },
  Block: { body: "Statement[]" },
  BuiltinStatement: { attributes: "Attribute[]?", id: "Identifier", ty: "TypeExpression" },
  CallExpression: { callee: "Expression", arguments: "ObjectExpression[]" },
  ConditionalExpression: { test: "Expression", consequent: "Expression", alternate: "Expression" },
  DateTimeLiteral: { value: "time" },
  DictExpression: { elements: "DictItem[]" },
  DictItem: { key: "Expression", val: "Expression" },
  DictType: { key: "MonoType", val: "MonoType" },
  DurationLiteral: { values: "durations" },
  DynamicType: {},
  ExpressionStatement: { attributes: "Attribute[]?", expression: "Expression" },
  File: { package: "PackageClause|null", imports: "ImportDeclaration[]", body: "Statement[]" },
  FloatLiteral: { value: "float" },
  FunctionExpression: { params: "Property[]", body: "Block|Expression" },
  FunctionType: { parameters: "Required|Optional|Pipe[]", monotype: "MonoType" },
  Identifier: { name: "name" },
  ImportDeclaration: { attributes: "Attribute[]?", as: "Identifier|null", path: "StringLiteral" },
  IndexExpression: { array: "Expression", index: "Expression" },
  IntegerLiteral: { value: "integer" },
  InterpolatedPart: { expression: "Expression" },
  LabelLiteral: { value: "text" },
  LogicalExpression: { operator: "logicalOperator", left: "Expression", right: "Expression" },
  MemberAssignment: { member: "MemberExpression", init: "Expression" },
  MemberExpression: { object: "Expression", property: "Identifier|StringLiteral" },
  NamedType: { name: "Identifier" },
  ObjectExpression: { with: "Identifier?", properties: "Property[]" },
  Optional: { name: "Identifier", monotype: "MonoType", default: "LabelLiteral|null" },
  OptionStatement: { attributes: "Attribute[]?", assignment: "VariableAssignment|MemberAssignment" },
  PackageClause: { attributes: "Attribute[]?", name: "Identifier" },
  ParenExpression: { expression: "Expression" },
  Pipe: { name: "Identifier?", monotype: "MonoType" },
  PipeExpression: { argument: "Expression", call: "CallExpression" },
  PipeLiteral: {},
  Property: { key: "Identifier|StringLiteral", value: "Expression|null" },
  PropertyType: { name: "Identifier|StringLiteral", monotype: "MonoType" },
  RecordType: { tvar: "Identifier?", properties: "PropertyType[]" },
  RegexpLiteral: { value: "text" },
  Required: { name: "Identifier", monotype: "MonoType" },
  ReturnStatement: { attributes: "Attribute[]?", argument: "Expression" },
  StreamType: { element: "MonoType" },
  StringExpression: { parts: "TextPart|InterpolatedPart[]" },
  StringLiteral: { value: "text" },
  TestCaseStatement: { attributes: "Attribute[]?", id: "Identifier", extends: "StringLiteral|null", block: "Block" },
  TextPart: { value: "text" },
  TvarType: { name: "Identifier" },
  TypeConstraint: { tvar: "Identifier", kinds: "Identifier[]" },
  TypeExpression: { monotype: "MonoType", constraints: "TypeConstraint[]" },
  UnaryExpression: { operator: "unaryOperator", argument: "Expression" },
  VariableAssignment: { attributes: "Attribute[]?", id: "Identifier", init: "Expression" },
  VectorType: { element: "MonoType" },
};

export function fieldOf(node: Node, field: string): unknown {
  return (node as unknown as Record<string, unknown>)[field];
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}
