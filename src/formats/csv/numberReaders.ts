import type { Cell } from "../../tables/cell.js";
import type { ColumnData } from "../../tables/columnData.js";
import { daysFromCivil, daysInMonth } from "../../values/calendar.js";
import { Byte, Offset } from "./byte.js";
import { CellReader } from "./cellReader.js";

/** The powers of ten that a float holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];
/** So many digits always fit in 63 bits. */
const SAFE_DIGITS = 18;
/** Which 32-bit half of a 64-bit integer comes first in this processor's memory. */
const LOW_HALF = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

export class FloatReader extends CellReader {
  private data = new Float64Array(0);

  /** Where the digits and the power of ten are both exact, one division rounds correctly. */
  scan(bytes: Buffer, start: number, row: number): number {
    const first = bytes[start] === Byte.Minus ? start + 1 : start;
    let at = first;
    let digits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte >= Byte.Zero && byte <= Byte.Nine) digits = digits * 10 + (byte - Byte.Zero);
      else if (byte === Byte.Point && point < 0 && at > first) point = at;
      else break;
    }
    if (at === first) return Offset.Declined;
    const decimals = point < 0 ? 0 : at - point - 1;
    const exact = digits <= Number.MAX_SAFE_INTEGER && decimals < POWERS_OF_TEN.length;
    const size = exact ? digits / POWERS_OF_TEN[decimals] : Number(bytes.toString("latin1", first, at));
    this.data[row] = first === start ? size : -size;
    return size === Number.POSITIVE_INFINITY ? Offset.Declined : at;
  }

  /** Makes it scan into the caller's memory. */
  writeTo(buffer: ArrayBuffer): void {
    this.data = new Float64Array(buffer);
  }

  reserve(rows: number): void {
    const larger = new Float64Array(rows);
    larger.set(this.data);
    this.data = larger;
  }

  protected store(row: number, cell: Cell): void {
    this.data[row] = (cell as number | null) ?? 0;
  }

  protected slice(start: number, end: number): ColumnData {
    return this.data.subarray(start, end);
  }
}

/** Writes 64-bit integers as two halves, which spares making a bigint for each. */
abstract class WideReader extends CellReader {
  private data: BigInt64Array | BigUint64Array = new BigInt64Array(0);
  private halves = new Int32Array(0);

  /** Makes it scan into the caller's memory. */
  writeTo(buffer: ArrayBuffer): void {
    this.halves = new Int32Array(buffer);
  }

  reserve(rows: number): void {
    const larger = new Int32Array(2 * rows);
    larger.set(this.halves);
    this.halves = larger;
    this.data = this.schema.type === "uint" ? new BigUint64Array(larger.buffer) : new BigInt64Array(larger.buffer);
  }

  /** `low` is exact in its last 32 bits. The float `estimate` is off by far less than those, so it gives the rest. */
  storeHalves(row: number, low: number, estimate: number): void {
    this.halves[2 * row + LOW_HALF] = low;
    this.halves[2 * row + 1 - LOW_HALF] = Math.floor((estimate - (low >>> 0)) * 2 ** -32 + 0.5);
  }

  protected store(row: number, cell: Cell): void {
    this.data[row] = (cell as bigint | null) ?? 0n;
  }

  protected slice(start: number, end: number): ColumnData {
    return this.data.subarray(start, end);
  }
}

export class IntegerReader extends WideReader {
  scan(bytes: Buffer, start: number, row: number): number {
    const negative = bytes[start] === Byte.Minus && this.schema.type === "int";
    const first = negative ? start + 1 : start;
    let at = first;
    let low = 0;
    let estimate = 0;
    for (; isDigit(bytes[at]); at++) {
      low = (Math.imul(low, 10) + (bytes[at] - Byte.Zero)) | 0;
      estimate = estimate * 10 + (bytes[at] - Byte.Zero);
    }
    if (at === first || at - first > SAFE_DIGITS) return Offset.Declined;
    this.storeHalves(row, negative ? -low | 0 : low, negative ? -estimate : estimate);
    return at;
  }
}

export class TimeReader extends WideReader {
  private readonly isRfc3339 = this.schema.format === "RFC3339" || this.schema.format === "RFC3339Nano";
  // Neighbouring rows nearly always share their date, and often their minute. Its 16 bytes are kept as two words.
  private lastDate = 19700101;
  private lastDays = 0;
  private firstWord = Number.NaN;
  private secondWord = Number.NaN;
  private lastMinutes = 0;

  /** Reads `2024-03-10T12:00:00`, up to nine decimals, and `Z` or an offset such as `+01:00`. */
  scan(bytes: Buffer, start: number, row: number, view: DataView): number {
    if (start + 20 > bytes.length || bytes[start + 16] !== Byte.Colon) return Offset.Declined;
    const isKnown =
      view.getFloat64(start, true) === this.firstWord && view.getFloat64(start + 8, true) === this.secondWord;
    const second = twoDigits(bytes, start + 17);
    if (second < 0 || second > 59 || !(isKnown || this.scanMinute(bytes, start, view))) return Offset.Declined;
    let at = start + 19;
    let nanosecond = 0;
    if (bytes[at] === Byte.Point) {
      const first = ++at;
      for (; isDigit(bytes[at]) && at - first < 9; at++) nanosecond = nanosecond * 10 + (bytes[at] - Byte.Zero);
      if (at === first) return Offset.Declined;
      nanosecond *= POWERS_OF_TEN[9 - (at - first)];
    }
    let seconds = this.lastMinutes * 60 + second;
    const sign = bytes[at++];
    if (sign !== Byte.LetterZ) {
      const offset = hoursAndMinutes(bytes, at);
      if (offset < 0 || (sign !== Byte.Plus && sign !== Byte.Minus)) return Offset.Declined;
      seconds -= sign === Byte.Plus ? offset * 60 : -offset * 60;
      at += 5;
    }
    this.storeHalves(row, (Math.imul(seconds, 1e9) + nanosecond) | 0, seconds * 1e9 + nanosecond);
    return at;
  }

  private scanMinute(bytes: Buffer, start: number, view: DataView): boolean {
    const minutes = hoursAndMinutes(bytes, start + 11);
    if (!this.isRfc3339 || bytes[start + 10] !== Byte.LetterT || minutes < 0 || !this.scanDate(bytes, start))
      return false;
    this.firstWord = view.getFloat64(start, true);
    this.secondWord = view.getFloat64(start + 8, true);
    this.lastMinutes = this.lastDays * 1440 + minutes;
    return true;
  }

  private scanDate(bytes: Buffer, start: number): boolean {
    const century = twoDigits(bytes, start);
    const yearOfCentury = twoDigits(bytes, start + 2);
    const month = twoDigits(bytes, start + 5);
    const day = twoDigits(bytes, start + 8);
    if ((century | yearOfCentury | month | day) < 0) return false;
    if (bytes[start + 4] !== Byte.Minus || bytes[start + 7] !== Byte.Minus) return false;
    const year = century * 100 + yearOfCentury;
    const date = year * 10_000 + month * 100 + day;
    if (date === this.lastDate) return true;
    if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return false;
    this.lastDate = date;
    this.lastDays = daysFromCivil(year, month, day);
    return true;
  }
}

function isDigit(byte: number): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
}

/** Negative if they are not two digits. */
function twoDigits(bytes: Buffer, at: number): number {
  const tens = bytes[at] - Byte.Zero;
  const ones = bytes[at + 1] - Byte.Zero;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : -1;
}

/** The minutes in a text such as `23:59`; negative if it is not one. */
function hoursAndMinutes(bytes: Buffer, at: number): number {
  const hour = twoDigits(bytes, at);
  const minute = twoDigits(bytes, at + 3);
  return hour < 0 || hour > 23 || minute < 0 || minute > 59 || bytes[at + 2] !== Byte.Colon ? -1 : hour * 60 + minute;
}
