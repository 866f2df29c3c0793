import { expression } from "./expressions.js";
import { type CellType, LOCATIONS } from "./literals.js";
import type { Random } from "./random.js";
import type { Data, Schema } from "./tables.js";

type Arguments = Readonly<Record<string, string | number | boolean>>;

/** What a step of a pipeline is written with. A step changes `schema` to what it is expected to give. */
export class StepContext {
  readonly schema: Schema;

  constructor(
    readonly random: Random,
    readonly data: Data,
    private readonly mistakes: number,
  ) {
    this.schema = new Map(data.schema);
  }

  /** Each optional argument is given two times in five. */
  call(name: string, required: Arguments = {}, optional: Arguments = {}): string {
    const given = [...Object.entries(required), ...this.random.some(Object.entries(optional), 0.4)];
    return `${name}(${given.map(([key, value]) => `${key}: ${value}`).join(", ")})`;
  }

  label(): string {
    return this.schema.size === 0 || this.random.chance(0.02) ? "absent" : this.random.pick([...this.schema.keys()]);
  }

  /** In quotes: usually a column of values. */
  valueColumn(): string {
    return `"${this.random.chance(0.7) ? this.random.pick(["_value", "_value", "other"]) : this.label()}"`;
  }

  labels(probability: number): string[] {
    return this.random.some([...this.schema.keys()], probability);
  }

  duration(): string {
    return this.random.pick(this.data.durations);
  }

  location(): string {
    return this.random.pick(LOCATIONS);
  }

  flag(): boolean {
    return this.random.chance(0.5);
  }

  /** An expression over the row `r`. */
  onRow(type: CellType, depth = this.random.between(1, 2)): string {
    const names = [...this.schema].map(([label, other]) => [`r.${label}`, other] as const);
    const absent = this.random.chance(0.05) ? [["r.absent", type] as const] : [];
    return expression(type, depth, { random: this.random, names: [...names, ...absent], mistakes: this.mistakes });
  }

  /** Notes that only these columns remain. */
  keep(labels: readonly string[]): void {
    for (const label of this.schema.keys()) if (!labels.includes(label)) this.schema.delete(label);
  }

  /** Notes the columns after an aggregate. */
  aggregated(type = this.schema.get("_value"), others: readonly string[] = []): void {
    this.keep(["_measurement", "_field", "host", "_start", "_stop", ...others]);
    if (type) this.schema.set("_value", type);
  }
}

export type Step = (context: StepContext) => string;

export function list(labels: readonly string[]): string {
  return `[${labels.map((label) => `"${label}"`).join(", ")}]`;
}
