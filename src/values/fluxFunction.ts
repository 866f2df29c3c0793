import type { Value } from "./value.js";

/** A callable value: a closure, or a library function. */
export abstract class FluxFunction {
  /** Shared by all functions of one definition, so that call sites can remember where arguments go. */
  abstract readonly parameters: readonly string[];
  /** The index of the pipe parameter, or -1. */
  abstract readonly pipeIndex: number;

  /** Takes the arguments in the order of `parameters`; one that is left out is undefined. */
  abstract apply(values: readonly (Value | undefined)[]): Value;

  /** Its type, as `display` shows it. */
  abstract describe(): string;

  /** Calls by name. Arguments that the function has no parameter for are dropped. */
  call(named: Readonly<Record<string, Value | undefined>>, piped?: Value): Value {
    const values = this.parameters.map((name) => (Object.hasOwn(named, name) ? named[name] : undefined));
    if (piped !== undefined) values[this.pipeIndex] = piped;
    return this.apply(values);
  }
}
