export type BasicType = "bool" | "bytes" | "duration" | "float" | "int" | "regexp" | "string" | "time" | "uint";

export type Kind =
  | "Addable"
  | "Basic"
  | "Comparable"
  | "Divisible"
  | "Equatable"
  | "Label"
  | "Negatable"
  | "Nullable"
  | "Numeric"
  | "Record"
  | "Stringable"
  | "Subtractable"
  | "Timeable";

export type Type =
  | { readonly tag: "basic"; readonly name: BasicType }
  | { readonly tag: "array" | "stream" | "vector"; readonly element: Type }
  | { readonly tag: "dictionary"; readonly key: Type; readonly value: Type }
  | { readonly tag: "dynamic" }
  | { readonly tag: "label"; readonly name: string }
  | FunctionType
  | RecordType
  | TypeVariable;

/** An unknown type. Unification fills it in by setting `link`. */
export interface TypeVariable {
  readonly tag: "variable";
  link: Type | undefined;
  kinds: readonly Kind[];
  /** How many bindings deep it was made, which decides where it may be generalised. */
  level: number;
}

export interface Field {
  /** A type here is a label variable, as in `{R with L: V}`. */
  readonly label: string | Type;
  readonly type: Type;
}

/** A label may occur twice; the first hides the second. A record with no `rest` is closed. */
export interface RecordType {
  readonly tag: "record";
  readonly fields: readonly Field[];
  readonly rest: Type | undefined;
}

export interface Parameter {
  /** Empty for a pipe parameter of any name. */
  readonly name: string;
  readonly role: "required" | "optional" | "pipe";
  /** Marks a pipe parameter that a call may leave out. */
  readonly omissible?: true;
  readonly type: Type;
  /** The label that stands in for an omitted argument, as in `?column: L = ._value`. */
  readonly defaultLabel?: Type;
}

export interface FunctionType {
  readonly tag: "function";
  readonly parameters: readonly Parameter[];
  readonly result: Type;
}

export const BASIC_TYPES: Readonly<Record<BasicType, Type>> = {
  bool: { tag: "basic", name: "bool" },
  bytes: { tag: "basic", name: "bytes" },
  duration: { tag: "basic", name: "duration" },
  float: { tag: "basic", name: "float" },
  int: { tag: "basic", name: "int" },
  regexp: { tag: "basic", name: "regexp" },
  string: { tag: "basic", name: "string" },
  time: { tag: "basic", name: "time" },
  uint: { tag: "basic", name: "uint" },
};

export function newVariable(level: number, kinds: readonly Kind[] = []): TypeVariable {
  return { tag: "variable", link: undefined, kinds, level };
}

export function recordType(fields: readonly Field[], rest?: Type): RecordType {
  return { tag: "record", fields, rest };
}

/** The order in which the reference lists parameters and fields. */
export function compareNames(left: string, right: string): number {
  if (left === right) return 0;
  return left < right ? -1 : 1;
}

/** Follows the links of filled-in variables. */
export function resolve(type: Type): Type {
  let current = type;
  while (current.tag === "variable" && current.link) current = current.link;
  return current;
}

/** All of a record's fields, through its chain of extensions, and what the chain ends in. */
export function flatten(record: RecordType): { fields: Field[]; rest: Type | undefined } {
  const fields = record.fields.slice();
  let rest = record.rest && resolve(record.rest);
  while (rest?.tag === "record") {
    for (const field of rest.fields) fields.push(field);
    rest = rest.rest && resolve(rest.rest);
  }
  return { fields, rest };
}
