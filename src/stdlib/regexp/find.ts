import { define } from "../../interpreter/define.js";
import { byteOffset } from "../shared/text/byteOffset.js";
import { refuseArguments } from "./refuseArguments.js";

export const matchRegexpString = define({
  signature: "(r: regexp, v: string) => bool",
  summary: "Whether a regular expression matches anywhere in a string.",
  onMismatch: refuseArguments,
  call: ({ r, v }) => r.test(v),
});

export const findString = define({
  signature: "(r: regexp, v: string) => string",
  summary: "The leftmost match, or the empty string.",
  onMismatch: refuseArguments,
  call({ r, v }) {
    const matcher = r.compiled.matcher(v);
    return matcher.find() ? v.slice(matcher.start(), matcher.end()) : "";
  },
});

export const findStringIndex = define({
  signature: "(r: regexp, v: string) => [int]",
  summary: "Where the leftmost match starts and ends, in bytes, or an empty array.",
  onMismatch: refuseArguments,
  call({ r, v }) {
    const matcher = r.compiled.matcher(v);
    return matcher.find() ? [byteOffset(v, matcher.start()), byteOffset(v, matcher.end())] : [];
  },
});
