import { Byte } from "./byte.js";
import { unescapeCell } from "./quoteCell.js";

export interface ScannerOptions {
  /** Quoted cells hold backslash escapes, and `""` is an empty string where it would be no value. */
  readonly lossless?: boolean;
  /** Keeps a CRLF inside a quoted cell, which otherwise reads as LF. */
  readonly keepCarriageReturns?: boolean;
}

/**
 * Splits UTF-8 into records, one at a time, and decodes only the cells that are asked for. Like the
 * reference it skips blank lines and a byte-order mark, and keeps a stray quote as text.
 */
export class CsvScanner {
  readonly bytes: Buffer;
  /** Where the next record is looked for. */
  position: number;
  /** The number of cells in the current record; 0 at the end of the input. */
  width = 0;
  /** Where each cell starts, quotes included, and then where one more would. */
  readonly starts: number[] = [0];
  /** The input, if it is text with a byte for each character, so that a cell can be cut from it with no decoding. */
  private readonly ascii: string | undefined;
  private counted = { offset: 0, line: 1 };

  constructor(
    input: Uint8Array | string,
    readonly options: ScannerOptions = {},
  ) {
    this.bytes =
      typeof input === "string" ? Buffer.from(input) : Buffer.from(input.buffer, input.byteOffset, input.byteLength);
    this.ascii = typeof input === "string" && input.length === this.bytes.length ? input : undefined;
    this.position = this.bytes[0] === 0xef && this.bytes[1] === 0xbb && this.bytes[2] === 0xbf ? 3 : 0;
  }

  /** The line on which the current record starts, or the last one did. */
  get line(): number {
    let { offset, line } = this.counted;
    const { bytes } = this;
    for (const end = this.starts[0]; offset < end; offset++) if (bytes[offset] === Byte.LineFeed) line++;
    this.counted = { offset, line };
    return line;
  }

  /** Moves to the next record. False if there is none. */
  next(): boolean {
    const { bytes, starts } = this;
    let at = this.position;
    while (at < bytes.length && this.endsLine(at)) at++;
    this.width = 0;
    if (at >= bytes.length) return false;
    do {
      starts[this.width++] = at;
      if (bytes[at] === Byte.Quote) at = this.skipQuoted(at);
      else at = this.skipBare(at);
    } while (bytes[at++] === Byte.Comma);
    starts[this.width] = at;
    this.position = bytes[at - 1] === Byte.Return ? at + 1 : at;
    return true;
  }

  /** Whether a cell of the current record holds no value. */
  isEmpty(index: number): boolean {
    const start = this.starts[index];
    const length = this.starts[index + 1] - 1 - start;
    if (length === 0) return true;
    return length <= 2 && this.bytes[start] === Byte.Quote && !this.options.lossless && this.text(index) === "";
  }

  text(index: number): string {
    const start = this.starts[index];
    const end = this.starts[index + 1] - 1;
    if (start === end) return "";
    const raw = this.ascii?.slice(start, end) ?? this.bytes.toString("utf8", start, end);
    if (this.bytes[start] !== Byte.Quote) return raw;
    const text = raw.slice(1).replace(/"("|$)/g, "$1");
    if (this.options.lossless) return unescapeCell(text);
    return this.options.keepCarriageReturns ? text : text.replaceAll("\r\n", "\n");
  }

  texts(): string[] {
    if (this.ascii === undefined) {
      // One decoding and a split cost far less than a decoding for each cell.
      const record = this.bytes.toString("utf8", this.starts[0], this.starts[this.width] - 1);
      if (!record.includes('"')) return record.split(",");
    }
    const texts: string[] = [];
    for (let index = 0; index < this.width; index++) texts.push(this.text(index));
    return texts;
  }

  private endsLine(at: number): boolean {
    const { bytes } = this;
    return (
      bytes[at] === Byte.LineFeed ||
      (bytes[at] === Byte.Return && (at + 1 === bytes.length || bytes[at + 1] === Byte.LineFeed))
    );
  }

  private skipBare(start: number): number {
    const { bytes } = this;
    let at = start;
    for (const end = bytes.length; at < end; at++) {
      const byte = bytes[at];
      if (byte <= Byte.Comma && (byte === Byte.Comma || (byte <= Byte.Return && this.endsLine(at)))) break;
    }
    return at;
  }

  /** A quote closes its cell only in front of a comma or the end of a line. */
  private skipQuoted(opening: number): number {
    const { bytes } = this;
    for (let at = opening + 1; at < bytes.length; at++) {
      if (bytes[at] !== Byte.Quote) continue;
      if (bytes[at + 1] === Byte.Quote) at++;
      else if (at + 1 === bytes.length || bytes[at + 1] === Byte.Comma || this.endsLine(at + 1)) return at + 1;
    }
    return bytes.length;
  }
}
