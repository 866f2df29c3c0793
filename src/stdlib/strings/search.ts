import { define } from "../../interpreter/define.js";
import { byteOffset } from "../shared/text/byteOffset.js";
import { countMatches } from "./countMatches.js";
import { refuseArgument } from "./refusals.js";

export const hasPrefix = define({
  signature: "(v: string, prefix: string) => bool",
  summary: "Whether a string starts with another.",
  onMismatch: refuseArgument,
  call: ({ v, prefix }) => v.startsWith(prefix),
});

export const hasSuffix = define({
  signature: "(v: string, suffix: string) => bool",
  summary: "Whether a string ends with another.",
  onMismatch: refuseArgument,
  call: ({ v, suffix }) => v.endsWith(suffix),
});

export const containsStr = define({
  signature: "(v: string, substr: string) => bool",
  summary: "Whether a string holds another.",
  onMismatch: refuseArgument,
  call: ({ v, substr }) => v.includes(substr),
});

export const containsAny = define({
  signature: "(v: string, chars: string) => bool",
  summary: "Whether a string holds any of the given characters.",
  onMismatch: refuseArgument,
  call: ({ v, chars }) => findAny(v, chars, "first") >= 0,
});

export const countStr = define({
  signature: "(v: string, substr: string) => int",
  summary: "How often a string occurs in another, without overlaps.",
  onMismatch: refuseArgument,
  call: ({ v, substr }) => BigInt(countMatches(v, substr)),
});

export const index = define({
  signature: "(v: string, substr: string) => int",
  summary: "Where a string first occurs in another, in bytes, or -1.",
  onMismatch: refuseArgument,
  call: ({ v, substr }) => byteOffset(v, v.indexOf(substr)),
});

export const lastIndex = define({
  signature: "(v: string, substr: string) => int",
  summary: "Where a string last occurs in another, in bytes, or -1.",
  onMismatch: refuseArgument,
  call: ({ v, substr }) => byteOffset(v, v.lastIndexOf(substr)),
});

export const indexAny = define({
  signature: "(v: string, chars: string) => int",
  summary: "Where any of the given characters first occurs, in bytes, or -1.",
  onMismatch: refuseArgument,
  call: ({ v, chars }) => byteOffset(v, findAny(v, chars, "first")),
});

export const lastIndexAny = define({
  signature: "(v: string, chars: string) => int",
  summary: "Where any of the given characters last occurs, in bytes, or -1.",
  onMismatch: refuseArgument,
  call: ({ v, chars }) => byteOffset(v, findAny(v, chars, "last")),
});

function findAny(text: string, characters: string, which: "first" | "last"): number {
  let found = -1;
  let position = 0;
  for (const character of text) {
    if (characters.includes(character)) {
      if (which === "first") return position;
      found = position;
    }
    position += character.length;
  }
  return found;
}
