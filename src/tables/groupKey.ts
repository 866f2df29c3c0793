import { compareStrings } from "../values/compareStrings.js";
import { display } from "../values/display.js";
import { FluxRecord } from "../values/record.js";
import { COLUMN_TYPES, compareCells } from "./cell.js";
import type { Column } from "./column.js";
import { findColumn, sortByLabel } from "./column.js";

/** The constant columns that identify a table. Their order counts for nothing in equality or ranking. */
export class GroupKey {
  #id: string | undefined;
  #sorted: readonly Column[] | undefined;

  /** `columns` are in the order in which aggregates give them. See `keyOf`. */
  constructor(readonly columns: readonly Column[]) {}

  /** Equal exactly for equal keys; use it to index a `Map`. */
  get id(): string {
    this.#id ??= this.sorted.map(identify).join("");
    return this.#id;
  }

  /** Equal for equal keys, and seldom for others. It is far cheaper than `id`, and leaves nothing behind. */
  get hash(): number {
    let hash = 0;
    for (const column of this.columns) hash = (hash + hashOf(column)) | 0;
    return hash >> 1;
  }

  /** Whether the two have one `id`. */
  equals(other: GroupKey): boolean {
    const theirs = other.columns;
    if (this.columns.length !== theirs.length) return false;
    return this.columns.every(
      (column, i) => isAlike(column, theirs[i]) || theirs.some((each) => isAlike(column, each)),
    );
  }

  get labels(): string[] {
    return this.columns.map((column) => column.label);
  }

  /** Its columns, ordered by label. */
  get sorted(): readonly Column[] {
    this.#sorted ??= sortByLabel(this.columns);
    return this.#sorted;
  }

  column(label: string): Column | undefined {
    return findColumn(this.columns, label);
  }

  has(label: string): boolean {
    return this.column(label) !== undefined;
  }

  /** The reference's order of tables: label by label, where a key that lacks a label comes first. */
  compare(other: GroupKey): number {
    const order = compareInPlace(this.columns, other.columns);
    if (order !== undefined) return order;
    const ours = this.sorted;
    const theirs = other.sorted;
    for (let i = 0; i < ours.length && i < theirs.length; i++) {
      const left = ours[i];
      const right = theirs[i];
      if (left.label !== right.label) return compareStrings(right.label, left.label);
      if (left.type !== right.type) return COLUMN_TYPES.indexOf(left.type) - COLUMN_TYPES.indexOf(right.type);
      const order = compareCells(left.at(0), right.at(0));
      if (order !== 0) return order;
    }
    return ours.length - theirs.length;
  }

  /** Its columns at another length, to begin a table with the same key. */
  resized(length: number): Column[] {
    return this.columns.map((column) => column.resized(length));
  }

  toRecord(): FluxRecord {
    return FluxRecord.fromEntries(this.columns.map((column) => [column.label, column.valueAt(0)]));
  }

  /** As in the reference's messages: `{host=a,rack=1}`. */
  toString(): string {
    const show = (column: Column): string => (column.isNull(0) ? "<nil>" : display(column.valueAt(0)));
    return `{${this.columns.map((column) => `${column.label}=${show(column)}`).join(",")}}`;
  }
}

/** The order of two keys that have the same labels and types in the same places, which spares sorting their columns. */
function compareInPlace(ours: readonly Column[], theirs: readonly Column[]): number | undefined {
  if (ours.length !== theirs.length) return undefined;
  let decisive: string | undefined;
  let order = 0;
  for (let i = 0; i < ours.length; i++) {
    const left = ours[i];
    const right = theirs[i];
    if (left === right) continue;
    if (left.label !== right.label || left.type !== right.type) return undefined;
    if (decisive !== undefined && compareStrings(left.label, decisive) >= 0) continue;
    const difference = compareCells(left.at(0), right.at(0));
    if (difference === 0) continue;
    decisive = left.label;
    order = difference;
  }
  return order;
}

function isAlike(left: Column, right: Column): boolean {
  if (left === right) return true;
  if (left.label !== right.label || left.type !== right.type) return false;
  const cell = left.at(0);
  return cell === right.at(0) || Object.is(cell, right.at(0));
}

const wide = new BigInt64Array(1);
const words = new Int32Array(wide.buffer);
const GOLDEN_RATIO = 0x9e3779b1;

function hashOf(column: Column): number {
  const { label } = column;
  const cell = column.at(0);
  let hash = Math.imul(
    label.length + 256 * (label.charCodeAt(0) + 256 * label.charCodeAt(label.length - 1)),
    GOLDEN_RATIO,
  );
  if (typeof cell === "bigint") {
    wide[0] = cell;
    hash = mix(mix(hash, words[0]), words[1]);
  } else {
    const text = typeof cell === "string" ? cell : String(cell);
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  }
  return mix(hash, 0);
}

function mix(hash: number, word: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ word, GOLDEN_RATIO);
}

/** Lengths go first, so that no label or cell can pass for a separator. */
function identify(column: Column): string {
  const cell = column.at(0);
  const text = cell === null ? "" : String(cell);
  return `${column.label.length}:${column.label}${column.type[0]}${cell === null ? "-" : text.length}:${text}`;
}
