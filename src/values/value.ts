import type { Dictionary } from "./dictionary.js";
import type { Duration } from "./duration.js";
import type { FluxFunction } from "./fluxFunction.js";
import type { FluxRecord } from "./record.js";
import type { Regex } from "./regex.js";
import type { Time } from "./time.js";

/** A Flux value. An int is a `bigint`, a float a `number`, and bytes a `Uint8Array`. All are immutable. */
export type Value =
  | bigint
  | boolean
  | number
  | string
  | Uint8Array
  | readonly Value[]
  | Dictionary
  | Duration
  | Dynamic
  | FluxFunction
  | FluxRecord
  | Null
  | OpaqueStream
  | Regex
  | Time
  | UInt;

export type BasicNature = "bool" | "bytes" | "duration" | "float" | "int" | "regexp" | "string" | "time" | "uint";

export class UInt {
  readonly value: bigint;

  /** Wraps to 64 bits. */
  constructor(value: bigint) {
    this.value = BigInt.asUintN(64, value);
  }
}

/** A null cell keeps its column's type. The result of an operator on null, or a missing column, has none. */
export class Null {
  private constructor(readonly nature: BasicNature | "invalid") {}

  static readonly untyped = new Null("invalid");
  static readonly of: Readonly<Record<BasicNature, Null>> = {
    bool: new Null("bool"),
    bytes: new Null("bytes"),
    duration: new Null("duration"),
    float: new Null("float"),
    int: new Null("int"),
    regexp: new Null("regexp"),
    string: new Null("string"),
    time: new Null("time"),
    uint: new Null("uint"),
  };
}

/** A value whose type is known only at run time. The members of an array or record inside it are dynamic too. */
export class Dynamic {
  constructor(readonly inner: Value) {}
}

/** A stream of tables, as far as values know it: the interpreter's `Stream`, or what `tableFind` gives. */
export abstract class OpaqueStream {
  abstract readonly kind: string;
}

export function isArray(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isNull(value: Value): boolean {
  return value instanceof Null || (value instanceof Dynamic && value.inner instanceof Null);
}
