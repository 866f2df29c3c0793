export function toUtf8(text: string): Uint8Array {
  return Buffer.from(text, "utf8");
}

/** Keeps a byte-order mark. Bytes that are not UTF-8 become U+FFFD. */
export function fromUtf8(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("utf8");
}
