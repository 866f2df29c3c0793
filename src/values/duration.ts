import type { DurationUnit } from "../syntax/ast.js";
import { MAX_INT, MIN_INT, wrapInt } from "./integer.js";

export const MILLISECOND = 1_000_000n;
export const SECOND = 1_000_000_000n;
export const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;
export const DAY = 24n * HOUR;

/** A twelfth of 365.25 days: what a month counts as where a duration must become a number. */
const AVERAGE_MONTH = 2_629_800n * SECOND;

const MONTH_UNITS = new Map<string, bigint>([
  ["y", 12n],
  ["mo", 1n],
]);
const FIXED_UNITS = new Map<string, bigint>([
  ["w", 7n * DAY],
  ["d", DAY],
  ["h", HOUR],
  ["m", MINUTE],
  ["s", SECOND],
  ["ms", MILLISECOND],
  ["us", 1000n],
  ["ns", 1n],
]);

/** Calendar months plus nanoseconds. The two never have opposite signs. */
export class Duration {
  constructor(
    readonly nanoseconds: bigint,
    readonly months: bigint = 0n,
  ) {}

  static readonly zero = new Duration(0n);

  /** A total too large for 64 bits wraps, as in the reference. */
  static fromParts(parts: readonly { readonly magnitude: bigint; readonly unit: DurationUnit }[]): Duration {
    let months = 0n;
    let nanoseconds = 0n;
    for (const { magnitude, unit } of parts) {
      months += magnitude * (MONTH_UNITS.get(unit) ?? 0n);
      nanoseconds += magnitude * (FIXED_UNITS.get(unit) ?? 0n);
    }
    return new Duration(wrapInt(nanoseconds), wrapInt(months));
  }

  /** Reads text such as `-1h30m`. The empty string is zero. Undefined if malformed. */
  static parse(text: string): Duration | undefined {
    const part = /(\d+)(y|mo|w|d|h|ms|m|s|us|µs|ns)/y;
    const negative = text.startsWith("-");
    const parts: { magnitude: bigint; unit: DurationUnit }[] = [];
    part.lastIndex = negative ? 1 : 0;
    while (part.lastIndex < text.length) {
      const match = part.exec(text);
      if (!match || BigInt(match[1]) > MAX_INT) return undefined;
      parts.push({ magnitude: BigInt(match[1]), unit: match[2].replace("µ", "u") as DurationUnit });
    }
    const duration = Duration.fromParts(parts);
    return negative ? duration.times(-1n) : duration;
  }

  /** Reads text as `duration(v:)` does, where a part with an unknown unit, such as `5min`, counts for nothing. */
  static parseLeniently(text: string): Duration | undefined {
    // The reference negates each part, and then finds that a zero has another sign than the rest.
    if (text.startsWith("-") && /[1-9]/.test(text) && /(?<!\d)0+(?!\d)/.test(text)) return undefined;
    const isKnown = (unit: string): boolean => MONTH_UNITS.has(unit) || FIXED_UNITS.has(unit) || unit === "µs";
    return Duration.parse(text.replace(/(?<!\d)\d+(\p{L}+)/gu, (part, unit) => (isKnown(unit) ? part : "0s")));
  }

  get isZero(): boolean {
    return this.months === 0n && this.nanoseconds === 0n;
  }

  get isNegative(): boolean {
    return this.months < 0n || this.nanoseconds < 0n;
  }

  get isPositive(): boolean {
    return !this.isZero && !this.isNegative;
  }

  /** Its length in nanoseconds, with months at their average length. Too many months count as the least int. */
  get approximateNanoseconds(): bigint {
    const months = this.months * AVERAGE_MONTH;
    return wrapInt((months === wrapInt(months) ? months : MIN_INT) + this.nanoseconds);
  }

  times(factor: bigint): Duration {
    return new Duration(wrapInt(this.nanoseconds * factor), wrapInt(this.months * factor));
  }

  equals(other: Duration): boolean {
    return this.months === other.months && this.nanoseconds === other.nanoseconds;
  }

  toString(): string {
    if (this.isZero) return "0ns";
    return (this.isNegative ? "-" : "") + spell(this.months, MONTH_UNITS) + spell(this.nanoseconds, FIXED_UNITS);
  }
}

function spell(amount: bigint, units: ReadonlyMap<string, bigint>): string {
  let rest = amount < 0n ? -amount : amount;
  let text = "";
  for (const [unit, size] of units) {
    if (rest >= size) text += `${rest / size}${unit}`;
    rest %= size;
  }
  return text;
}
