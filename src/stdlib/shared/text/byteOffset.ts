import { toUtf8 } from "../../../values/utf8.js";

/** Flux gives places in a string as counts of UTF-8 bytes. -1, for no place, stays as it is. */
export function byteOffset(text: string, index: number): bigint {
  return BigInt(index <= 0 ? index : toUtf8(text.slice(0, index)).length);
}
