import type { CallContext } from "../../interpreter/callContext.js";
import { define } from "../../interpreter/define.js";
import { nextCharacter } from "./countCharacters.js";
import { countMatches } from "./countMatches.js";
import { refuseArgument } from "./refusals.js";

export const replace = define({
  signature: "(v: string, t: string, u: string, i: int) => string",
  summary: "Replaces the first `i` occurrences of `t` with `u`, or all of them if `i` is negative.",
  onMismatch: refuseArgument,
  call: ({ v, t, u, i }, context) => replaceFirst(v, t, u, Number(i), context),
});

export const replaceAll = define({
  signature: "(v: string, t: string, u: string) => string",
  summary: "Replaces every occurrence of `t` with `u`.",
  onMismatch: refuseArgument,
  call: ({ v, t, u }, context) => replaceFirst(v, t, u, -1, context),
});

function replaceFirst(text: string, old: string, replacement: string, most: number, context: CallContext): string {
  const found = countMatches(text, old);
  const count = most < 0 ? found : Math.min(most, found);
  context.limit("stringLength", text.length + count * (replacement.length - old.length));
  let replaced = "";
  let start = 0;
  for (let done = 0; done < count; done++) {
    const at = old === "" && done > 0 ? nextCharacter(text, start) : text.indexOf(old, start);
    replaced += text.slice(start, at) + replacement;
    start = at + old.length;
  }
  return replaced + text.slice(start);
}
