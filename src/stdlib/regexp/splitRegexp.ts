import { define } from "../../interpreter/define.js";
import { eachMatch } from "./eachMatch.js";
import { refuseArguments } from "./refuseArguments.js";

export const splitRegexp = define({
  signature: "(r: regexp, v: string, i: int) => [string]",
  summary: "The parts between matches: at most `i`, the last of which holds the rest. A negative `i` sets no bound.",
  onMismatch: refuseArguments,
  call({ r, v, i }, context) {
    if (i === 0n) return [];
    if (v === "") return r.source === "" ? [] : [""];
    const parts: string[] = [];
    let start = 0;
    for (const match of eachMatch(r, v)) {
      // An empty match at either end cuts nothing off.
      if (parts.length === Number(i) - 1 || match.start() === v.length) break;
      if (match.end() === 0) continue;
      context.limit("arrayLength", parts.length + 2);
      parts.push(v.slice(start, match.start()));
      start = match.end();
    }
    parts.push(v.slice(start));
    return parts;
  },
});
