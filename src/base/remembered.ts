import { limitsInForce } from "./meter.js";

/** A file's bytes, which need not be read to tell whether they are known. */
export interface FileContent {
  /** Differs whenever the bytes do. */
  readonly version: string;
  readonly read: () => Uint8Array;
}

export interface Sized {
  /** About what it takes in memory. */
  readonly bytes: number;
}

/** What has been parsed lately. Testcases share it, so it must be immutable. Those used longest ago are forgotten. */
export class Remembered {
  /** The most recently used comes last. */
  private readonly values = new Map<string, Sized>();
  private bytes = 0;

  /** `budget` is what it may hold besides the value that is asked for. */
  constructor(private readonly budget: () => number) {}

  /** One key must always stand for one type of value. Nothing is remembered of a `parse` that throws. */
  get<Value extends Sized>(key: string, parse: () => Value): Value {
    const known = this.forget(key) as Value | undefined;
    const budget = this.budget();
    for (const oldest of this.values.keys()) {
      if (this.bytes <= budget) break;
      this.forget(oldest);
    }
    const value = known ?? parse();
    this.values.set(key, value);
    this.bytes += key.length + value.bytes;
    return value;
  }

  private forget(key: string): Sized | undefined {
    const value = this.values.get(key);
    if (value) this.bytes -= key.length + value.bytes;
    this.values.delete(key);
    return value;
  }
}

/** What this thread has read from data files, by their reader and version. It takes a quarter of the limit on memory. */
export const parsedFiles = new Remembered(() => limitsInForce().memoryBytes / 4);
