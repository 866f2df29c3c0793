import { type Builtin, define, type Mismatch } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { natureOf } from "../../values/nature.js";
import { type BasicNature, Null } from "../../values/value.js";

type OnMismatch = NonNullable<Builtin["onMismatch"]>;

export function unary(compute: (value: number) => number, summary: string): Builtin<{ x: number }> {
  return define({ signature: "(x: float) => float", summary, onMismatch: passOnlyNull, call: ({ x }) => compute(x) });
}

export function binary(
  compute: (left: number, right: number) => number,
  summary: string,
): Builtin<{ x: number; y: number }> {
  return define({
    signature: "(x: float, y: float) => float",
    summary,
    onMismatch: passNull("float"),
    call: ({ x, y }) => compute(x, y),
  });
}

/** A null of the right type gives a null of the result's type. A missing column has no type, and is refused. */
export function passNull(result: BasicNature): OnMismatch {
  return (mismatch, given) => {
    checkType(mismatch);
    for (const [name, value] of given) if (value === Null.untyped) checkType({ ...mismatch, name, value });
    return Null.of[result];
  };
}

/** For the functions that give a record, which cannot be null. */
export function refuseNull(name: string): OnMismatch {
  return (mismatch) => {
    checkType(mismatch);
    throw new FluxError(`${name} does not support null values`, "unknown");
  };
}

function checkType({ name, value, expected }: Mismatch): void {
  if (natureOf(value) === expected) return;
  throw new FluxError(`cannot convert argument ${name} of type ${natureOf(value)} to ${expected}`, "unknown");
}

function passOnlyNull({ value }: Mismatch): Null {
  if (value === Null.of.float) return Null.of.float;
  throw new FluxError(`cannot convert argument of type ${natureOf(value)} to float`, "unknown");
}
