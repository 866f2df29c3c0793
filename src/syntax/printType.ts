import type { MonoType, ParameterType, PropertyType, TypeConstraint, TypeExpression } from "./ast.js";
import { printLabel, printString } from "./printLiteral.js";

export type TypeNode = MonoType | ParameterType | PropertyType | TypeConstraint | TypeExpression;

export function printType(node: TypeNode): string {
  switch (node.type) {
    case "TypeExpression":
      return printType(node.monotype) + (node.constraints.length > 0 ? ` where ${list(node.constraints)}` : "");
    case "TypeConstraint":
      return `${node.tvar.name}: ${node.kinds.map((kind) => kind.name).join(" + ")}`;
    case "NamedType":
    case "TvarType":
      return node.name.name;
    case "DynamicType":
      return "dynamic";
    case "LabelLiteral":
      return printLabel(node.value);
    case "ArrayType":
      return `[${printType(node.element)}]`;
    case "StreamType":
      return `stream[${printType(node.element)}]`;
    case "VectorType":
      return `vector[${printType(node.element)}]`;
    case "DictType":
      return `[${printType(node.key)}: ${printType(node.val)}]`;
    case "RecordType":
      return `{${node.tvar ? `${node.tvar.name} with ` : ""}${list(node.properties)}}`;
    case "PropertyType":
      return `${node.name.type === "Identifier" ? node.name.name : printString(node.name.value)}: ${printType(node.monotype)}`;
    case "FunctionType":
      return `(${list(node.parameters)}) => ${printType(node.monotype)}`;
    case "Required":
    case "Optional":
    case "Pipe": {
      const mark = { Required: "", Optional: "?", Pipe: "<-" }[node.type];
      const fallback = node.default ? ` = ${printType(node.default)}` : "";
      return `${mark}${node.name?.name ?? ""}: ${printType(node.monotype)}${fallback}`;
    }
  }
}

function list(nodes: readonly TypeNode[]): string {
  return nodes.map(printType).join(", ");
}
