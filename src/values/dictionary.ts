import { compareStrings } from "./compareStrings.js";
import { FluxError } from "./fluxError.js";
import { Time } from "./time.js";
import { Null, UInt, type Value } from "./value.js";

type Key = bigint | number | string;
type Entry = readonly [key: Value, value: Value];

/** An immutable map whose entries are listed in the order of their keys. */
export class Dictionary {
  private constructor(private readonly byKey: ReadonlyMap<Key, Entry>) {}

  /** The last value of a repeated key wins. */
  static of(entries: Iterable<Entry>): Dictionary {
    return new Dictionary(new Map(Array.from(entries, (entry) => [keyOf(entry[0]), entry])));
  }

  get size(): number {
    return this.byKey.size;
  }

  get(key: Value): Value | undefined {
    return key instanceof Null ? undefined : this.byKey.get(keyOf(key))?.[1];
  }

  insert(key: Value, value: Value): Dictionary {
    return new Dictionary(new Map(this.byKey).set(keyOf(key), [key, value]));
  }

  remove(key: Value): Dictionary {
    if (key instanceof Null) return this;
    const remaining = new Map(this.byKey);
    remaining.delete(keyOf(key));
    return new Dictionary(remaining);
  }

  entries(): Entry[] {
    return [...this.byKey].sort(([left], [right]) => compareKeys(left, right)).map(([, entry]) => entry);
  }
}

function keyOf(value: Value): Key {
  if (typeof value === "string" || typeof value === "bigint" || typeof value === "number") return value;
  if (value instanceof Time) return value.nanoseconds;
  if (value instanceof UInt) return value.value;
  if (value instanceof Null) throw new FluxError("null value cannot be used as a dictionary key");
  throw new FluxError("a dictionary key must be a string, a number or a time", "internal");
}

function compareKeys(left: Key, right: Key): number {
  if (typeof left === "string" && typeof right === "string") return compareStrings(left, right);
  return left < right ? -1 : left > right ? 1 : 0;
}
