import { define } from "../../interpreter/define.js";
import { refuseArgument, refuseToConvert } from "./refusals.js";

const SPACES =
  "\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000";

export const trim = define({
  signature: "(v: string, cutset: string) => string",
  summary: "Removes the characters in `cutset` from both ends.",
  onMismatch: refuseArgument,
  call: ({ v, cutset }) => trimEnd(trimStart(v, cutset), cutset),
});

export const trimLeft = define({
  signature: "(v: string, cutset: string) => string",
  summary: "Removes the characters in `cutset` from the start.",
  onMismatch: refuseArgument,
  call: ({ v, cutset }) => trimStart(v, cutset),
});

export const trimRight = define({
  signature: "(v: string, cutset: string) => string",
  summary: "Removes the characters in `cutset` from the end.",
  onMismatch: refuseArgument,
  call: ({ v, cutset }) => trimEnd(v, cutset),
});

export const trimSpace = define({
  signature: "(v: string) => string",
  summary: "Removes white space from both ends.",
  onMismatch: refuseToConvert,
  call: ({ v }) => trimEnd(trimStart(v, SPACES), SPACES),
});

export const trimPrefix = define({
  signature: "(v: string, prefix: string) => string",
  summary: "Removes a prefix once, if it is there.",
  onMismatch: refuseArgument,
  call: ({ v, prefix }) => (v.startsWith(prefix) ? v.slice(prefix.length) : v),
});

export const trimSuffix = define({
  signature: "(v: string, suffix: string) => string",
  summary: "Removes a suffix once, if it is there.",
  onMismatch: refuseArgument,
  call: ({ v, suffix }) => (v.endsWith(suffix) ? v.slice(0, v.length - suffix.length) : v),
});

function trimStart(text: string, cutset: string): string {
  let start = 0;
  for (const character of text) {
    if (!cutset.includes(character)) break;
    start += character.length;
  }
  return text.slice(start);
}

function trimEnd(text: string, cutset: string): string {
  let end = text.length;
  while (end > 0) {
    const start = (text.codePointAt(end - 2) ?? 0) > 0xffff ? end - 2 : end - 1;
    if (!cutset.includes(text.slice(start, end))) break;
    end = start;
  }
  return text.slice(0, end);
}
