import { type Builtin, define, type Mismatch } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { natureOf } from "../../values/nature.js";
import { Null } from "../../values/value.js";

export function unary(compute: (value: number) => number, summary: string): Builtin<{ x: number }> {
  return define({
    signature: "(x: float) => float",
    summary,
    onMismatch: passUnnamedNull,
    call: ({ x }) => compute(x),
  });
}

export function binary(
  compute: (left: number, right: number) => number,
  summary: string,
): Builtin<{ x: number; y: number }> {
  return define({
    signature: "(x: float, y: float) => float",
    summary,
    onMismatch: passNull,
    call: ({ x, y }) => compute(x, y),
  });
}

/** A null of the right type gives null. A missing column has no type, and is refused. */
export function passNull({ name, value, expected }: Mismatch): Null {
  if (natureOf(value) === expected) return Null.untyped;
  throw new FluxError(`cannot convert argument ${name} of type ${natureOf(value)} to ${expected}`, "unknown");
}

function passUnnamedNull({ value }: Mismatch): Null {
  if (natureOf(value) === "float") return Null.untyped;
  throw new FluxError(`cannot convert argument of type ${natureOf(value)} to float`, "unknown");
}

/** For the functions that give a record, which cannot be null. */
export function refuseNull(name: string): (mismatch: Mismatch) => never {
  return (mismatch) => {
    passNull(mismatch);
    throw new FluxError(`${name} does not support null values`, "unknown");
  };
}
