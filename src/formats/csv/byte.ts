// biome-ignore-all lint/suspicious/noConstEnum: the bundler inlines these, while a constant costs a load for each byte read.

export const enum Byte {
  LineFeed = 0x0a,
  Return = 0x0d,
  Quote = 0x22,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Point = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  LetterT = 0x54,
  LetterZ = 0x5a,
}

export const enum Offset {
  /** What a fast path gives for bytes that it leaves to the general parser. */
  Declined = -1,
}
