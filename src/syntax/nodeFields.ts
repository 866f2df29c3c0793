import type { Node } from "./ast.js";

type FieldsOf<Type, Candidate = Node> = Candidate extends Node
  ? Type extends Candidate["type"]
    ? Exclude<keyof Candidate, "type" | "start" | "end">
    : never
  : never;

/** The fields of each type of node, in source order. That is the order of walks and of keys in JSON. */
export const NODE_FIELDS: { readonly [Type in Node["type"]]: readonly FieldsOf<Type>[] } = {
  ArrayExpression: ["elements"],
  ArrayType: ["element"],
  Attribute: ["name", "params"],
  AttributeParam: ["value"],
  BinaryExpression: ["operator", "left", "right"],
  Block: ["body"],
  BuiltinStatement: ["attributes", "id", "ty"],
  CallExpression: ["callee", "arguments"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  DateTimeLiteral: ["value"],
  DictExpression: ["elements"],
  DictItem: ["key", "val"],
  DictType: ["key", "val"],
  DurationLiteral: ["values"],
  DynamicType: [],
  ExpressionStatement: ["attributes", "expression"],
  File: ["package", "imports", "body"],
  FloatLiteral: ["value"],
  FunctionExpression: ["params", "body"],
  FunctionType: ["parameters", "monotype"],
  Identifier: ["name"],
  ImportDeclaration: ["attributes", "as", "path"],
  IndexExpression: ["array", "index"],
  IntegerLiteral: ["value"],
  InterpolatedPart: ["expression"],
  LabelLiteral: ["value"],
  LogicalExpression: ["operator", "left", "right"],
  MemberAssignment: ["member", "init"],
  MemberExpression: ["object", "property"],
  NamedType: ["name"],
  ObjectExpression: ["with", "properties"],
  Optional: ["name", "monotype", "default"],
  OptionStatement: ["attributes", "assignment"],
  PackageClause: ["attributes", "name"],
  ParenExpression: ["expression"],
  Pipe: ["name", "monotype"],
  PipeExpression: ["argument", "call"],
  PipeLiteral: [],
  Property: ["key", "value"],
  PropertyType: ["name", "monotype"],
  RecordType: ["tvar", "properties"],
  RegexpLiteral: ["value"],
  Required: ["name", "monotype"],
  ReturnStatement: ["attributes", "argument"],
  StreamType: ["element"],
  StringExpression: ["parts"],
  StringLiteral: ["value"],
  TestCaseStatement: ["attributes", "id", "extends", "block"],
  TextPart: ["value"],
  TvarType: ["name"],
  TypeConstraint: ["tvar", "kinds"],
  TypeExpression: ["monotype", "constraints"],
  UnaryExpression: ["operator", "argument"],
  VariableAssignment: ["attributes", "id", "init"],
  VectorType: ["element"],
};

export function fieldOf(node: Node, field: string): unknown {
  return (node as unknown as Record<string, unknown>)[field];
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}
