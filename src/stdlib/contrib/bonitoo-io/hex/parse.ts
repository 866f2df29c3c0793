import { define, type Mismatch } from "../../../../interpreter/define.js";
import { FluxError } from "../../../../values/fluxError.js";
import { MAX_INT, MAX_UINT, MIN_INT } from "../../../../values/integer.js";
import { describeType } from "../../../../values/nature.js";
import { quote } from "../../../../values/quote.js";
import { Null, UInt, type Value } from "../../../../values/value.js";

/** A sign may also follow "0x". Underscores are allowed only where a sign comes before it. */
const SIGNED = /^(?:(?:0x)?([+-]?)([\da-fA-F]+)|([+-])0x((?:_?[\da-fA-F])+))$/;
const UNSIGNED = /^(?:0x)?([\da-fA-F]+)$/;

export const int = define({
  signature: "(v: string) => int",
  summary: "Reads hexadecimal digits, with an optional sign and `0x`, as an int.",
  onMismatch: passNull("int"),
  call({ v }) {
    const [sign, digits] =
      SIGNED.exec(v)
        ?.slice(1)
        .filter((part) => part !== undefined) ?? malformed(v, "int");
    const value = BigInt(`0x${digits.replaceAll("_", "")}`) * (sign === "-" ? -1n : 1n);
    return value >= MIN_INT && value <= MAX_INT ? value : malformed(v, "int");
  },
});

export const uint = define({
  signature: "(v: string) => uint",
  summary: "Reads hexadecimal digits, with an optional `0x`, as a uint.",
  onMismatch: passNull("uint"),
  call({ v }) {
    const value = BigInt(`0x${UNSIGNED.exec(v)?.[1] ?? malformed(v, "uint")}`);
    return value <= MAX_UINT ? new UInt(value) : malformed(v, "uint");
  },
});

export const bytes = define({
  signature: "(v: string) => bytes",
  summary: "Reads pairs of hexadecimal digits as bytes.",
  onMismatch: ({ value }) => refuse(value, "bytes"),
  call({ v }) {
    const stray = /[^\da-fA-F]/u.exec(v)?.[0];
    if (stray === undefined && v.length % 2 === 0) return Buffer.from(v, "hex");
    const cause = stray === undefined ? "odd length hex string" : `invalid byte: ${describeFirstByte(stray)}`;
    throw new FluxError(`cannot convert string ${quote(v)} to bytes due to hex decoding error: encoding/hex: ${cause}`);
  },
});

function describeFirstByte(character: string): string {
  const byte = Buffer.from(character)[0];
  const code = `U+${byte.toString(16).toUpperCase().padStart(4, "0")}`;
  return byte < 0x20 || byte === 0x7f ? code : `${code} '${String.fromCharCode(byte)}'`;
}

function malformed(text: string, type: string): never {
  throw new FluxError(`cannot convert string ${quote(text)} to ${type} due to invalid syntax`);
}

function passNull(type: string): (mismatch: Mismatch) => Null {
  return ({ value }) => (value instanceof Null ? Null.untyped : refuse(value, type));
}

function refuse(value: Value, type: string): never {
  throw new FluxError(`hex cannot convert ${value instanceof Null ? "null" : describeType(value)} to ${type}`);
}
