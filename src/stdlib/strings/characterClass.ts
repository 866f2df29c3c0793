import { type Builtin, define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { refuseToInspect } from "./refusals.js";

function characterClass(pattern: RegExp, summary: string): Builtin<{ v: string }> {
  return define({
    signature: "(v: string) => bool",
    summary,
    onMismatch: refuseToInspect,
    call({ v }) {
      if (v.length === 1 && v < "\x80") return pattern.test(v);
      const message = '"v" is not a valid argument: argument length is not equal to 1';
      throw new FluxError(message, "unknown", "v must be one ASCII character");
    },
  });
}

export const isDigit = characterClass(/\d/, "Whether one ASCII character is a digit.");
export const isLetter = characterClass(/[a-z]/i, "Whether one ASCII character is a letter.");
export const isLower = characterClass(/[a-z]/, "Whether one ASCII character is a lower-case letter.");
export const isUpper = characterClass(/[A-Z]/, "Whether one ASCII character is an upper-case letter.");
