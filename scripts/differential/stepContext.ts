import { expression } from "./expressions.js";
import { type CellType, LOCATIONS } from "./literals.js";
import type { Random } from "./random.js";
import type { Data, Schema } from "./tables.js";

/** How often a step is written although its input is known not to suit it. */
const MISFIT_RATE = 0.03;
const NUMBERS: readonly CellType[] = ["int", "uint", "float"];
const PLAIN_VALUES: Readonly<Record<CellType, readonly string[]>> = {
  int: ["0", "2", "2.5"],
  uint: ["0", "2"],
  float: ["0.0", "2.0", "2"],
  string: ['"a"', '"b"', '"x"', '""'],
  bool: ["true", "false"],
  time: ["2021-03-14T00:00:30Z", "1970-01-01T00:00:00Z"],
};

type Arguments = Readonly<Record<string, string | number | boolean>>;

/** What a step of a pipeline is written with. A step changes `schema` to what it is expected to give. */
export class StepContext {
  readonly schema: Schema;
  /** The labels expected in the group key. Those that have left `schema` count for nothing. */
  key = ["_measurement", "_field", "host", "_start", "_stop"];
  hasRange = false;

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

  /** Usually a column outside the key, of one of these types if there is one. */
  valueLabel(types?: readonly CellType[]): string {
    const fitting = [...this.schema].filter(
      ([label, type]) => !this.key.includes(label) && (types?.includes(type) ?? true),
    );
    return fitting.length > 0 && this.random.chance(0.9) ? this.random.pick(fitting)[0] : this.label();
  }

  numberLabel(): string {
    return this.valueLabel(NUMBERS);
  }

  meets(need: Need): boolean {
    const valueType = this.key.includes("_value") ? undefined : this.schema.get("_value");
    switch (need) {
      case "value":
        return valueType !== undefined;
      case "number":
        return valueType !== undefined && NUMBERS.includes(valueType);
      case "float":
        return valueType === "float";
      case "time":
        return this.schema.get("_time") === "time";
      case "bounds":
        return (
          this.hasRange && ["_start", "_stop"].every((label) => this.key.includes(label) && this.schema.has(label))
        );
      case "tags":
        return ["_field", "host"].every((label) => this.schema.has(label));
    }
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

  /** For an optional `column`. It is given whenever `_value` will not do. */
  columnArgument(label: string): Arguments {
    return label === "_value" && this.flag() ? {} : { column: `"${label}"` };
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

  /** A condition on `r`: as people write them, or any at all. */
  condition(): string {
    if (this.flag()) return this.onRow("bool");
    const label = this.label();
    const cell = this.random.pick(PLAIN_VALUES[this.schema.get(label) ?? "string"]);
    const operator = this.random.pick(this.schema.get(label) === "bool" ? ["==", "!="] : ["==", "!=", "!=", ">", "<="]);
    return this.random.chance(0.15) ? `exists r.${label}` : `r.${label} ${operator} ${cell}`;
  }

  /** Notes that only these columns remain. */
  keep(labels: readonly string[]): void {
    for (const label of this.schema.keys()) if (!labels.includes(label)) this.schema.delete(label);
  }

  /** Notes the columns after an aggregate. */
  aggregated(type = this.schema.get("_value"), others: readonly string[] = [], label = "_value"): void {
    this.keep([...this.key, ...others]);
    if (type) this.schema.set(label, type);
  }
}

/** What a step asks of its input: a `_value` of some kind, a `_time`, a range, or `_field` and `host`. */
type Need = "value" | "number" | "float" | "time" | "bounds" | "tags";

/** Writes one step, or gives undefined if it would not suit the stream. */
export type Step = (context: StepContext) => string | undefined;

export function needing(needs: readonly Need[], step: Step): Step {
  return (on) => (needs.every((need) => on.meets(need)) || on.random.chance(MISFIT_RATE) ? step(on) : undefined);
}

export function list(labels: readonly string[]): string {
  return `[${labels.map((label) => `"${label}"`).join(", ")}]`;
}
