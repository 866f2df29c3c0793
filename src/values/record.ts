import type { Value } from "./value.js";

/** The labels of a record, in order. Records made in one place share one, so a lookup can be remembered. */
export class Shape {
  #indices: Map<string, number> | undefined;

  constructor(readonly labels: readonly string[]) {}

  /** -1 if the label is absent. */
  indexOf(label: string): number {
    if (this.labels.length <= 16) return this.labels.indexOf(label);
    this.#indices ??= new Map(this.labels.map((name, index) => [name, index]));
    return this.#indices.get(label) ?? -1;
  }
}

/** Any string is an ordinary label, `__proto__` included. */
export class FluxRecord {
  constructor(
    readonly shape: Shape,
    private readonly values: readonly Value[],
  ) {}

  /** A repeated label keeps its first place and its last value. */
  static fromEntries(entries: Iterable<readonly [string, Value]>): FluxRecord {
    const fields = new Map(entries);
    return new FluxRecord(new Shape([...fields.keys()]), [...fields.values()]);
  }

  /** For labels written in our own source. Use `fromEntries` for labels that come from data. */
  static of(fields: Readonly<Record<string, Value>>): FluxRecord {
    return new FluxRecord(new Shape(Object.keys(fields)), Object.values(fields));
  }

  get labels(): readonly string[] {
    return this.shape.labels;
  }

  at(index: number): Value {
    return this.values[index];
  }

  get(label: string): Value | undefined {
    const index = this.shape.indexOf(label);
    return index < 0 ? undefined : this.at(index);
  }

  entries(): [string, Value][] {
    return this.labels.map((label, index) => [label, this.at(index)]);
  }

  /** `{this with ...fields}` */
  with(fields: Readonly<Record<string, Value>>): FluxRecord {
    return FluxRecord.fromEntries([...this.entries(), ...Object.entries(fields)]);
  }
}
