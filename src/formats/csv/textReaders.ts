import type { Cell } from "../../tables/cell.js";
import type { ColumnData } from "../../tables/columnData.js";
import { Byte, Offset } from "./byte.js";
import { CellReader } from "./cellReader.js";

/** A column with more distinct strings than this gains little by remembering further ones. */
const REMEMBERED_STRINGS = 10_000;

/** Keeps its cells in an ordinary array, which grows by itself and is begun anew for each table. */
abstract class ListReader extends CellReader {
  private cells: (string | boolean)[] = [];
  private firstRow = 0;

  reserve(): void {}

  protected store(row: number, cell: Cell): void {
    this.cells[row - this.firstRow] = (cell as string | boolean | null) ?? (this.schema.type === "bool" ? false : "");
  }

  protected slice(start: number, end: number): ColumnData {
    const { cells } = this;
    cells.length = end - start;
    this.cells = [];
    this.firstRow = end;
    return cells as string[] | boolean[];
  }
}

export class BooleanReader extends ListReader {
  scan(bytes: Buffer, start: number, row: number): number {
    const value = spells(bytes, start, "true");
    if (!value && !spells(bytes, start, "false")) return Offset.Declined;
    this.store(row, value);
    return start + (value ? 4 : 5);
  }
}

export class StringReader extends ListReader {
  /** Strings by a hash of their bytes, so that one that comes again is neither decoded nor stored again. */
  private readonly seen = new Map<number, string>();

  scan(bytes: Buffer, start: number, row: number): number {
    if (bytes[start] === Byte.Quote) return Offset.Declined;
    let at = start;
    let hash = 0;
    for (; at < bytes.length && !endsCell(bytes[at]); at++) hash = (Math.imul(hash, 31) + bytes[at]) & 0x3fffffff;
    let text = this.seen.get(hash);
    if (text === undefined || text.length !== at - start || !spells(bytes, start, text)) {
      text = bytes.toString("utf8", start, at);
      if (this.seen.size < REMEMBERED_STRINGS) this.seen.set(hash, text);
    }
    this.store(row, text);
    return at;
  }
}

export function endsCell(byte: number): boolean {
  return byte === Byte.Comma || byte === Byte.LineFeed || byte === Byte.Return;
}

/** Whether the bytes from `start` on begin with the text, and that is ASCII. */
function spells(bytes: Buffer, start: number, text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    if (bytes[start + i] !== text.charCodeAt(i) || bytes[start + i] > 0x7f) return false;
  }
  return true;
}
