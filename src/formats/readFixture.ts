import { decodeText } from "../syntax/decodeText.js";
import type { Point } from "./point.js";
import { type LineProtocolOptions, readLineProtocol } from "./readLineProtocol.js";

export interface FixtureOptions extends LineProtocolOptions {
  readonly now: bigint;
  /** The most that a compressed file may unpack to. */
  readonly maxBytes: number;
}

/** Reads the points in a file. Throws a `DiagnosticError`. */
export function readFixture(bytes: Uint8Array, options: FixtureOptions): Point[] {
  return readLineProtocol(decodeText(bytes, options.file), options);
}
