import { define } from "../../interpreter/define.js";
import { readTemplate } from "../shared/text/readTemplate.js";
import { eachMatch } from "./eachMatch.js";
import { refuseArguments } from "./refuseArguments.js";

export const replaceAllString = define({
  signature: "(r: regexp, v: string, t: string) => string",
  summary: "Replaces every match with `t`, in which `$1` and `$name` stand for groups and `$$` for a dollar sign.",
  onMismatch: refuseArguments,
  call({ r, v, t }, context) {
    const template = readTemplate(t, r);
    let replaced = "";
    let start = 0;
    for (const match of eachMatch(r, v)) {
      replaced += v.slice(start, match.start());
      for (const part of template) {
        const text = typeof part === "string" ? part : (match.group(part) ?? "");
        context.limit("stringLength", replaced.length + text.length);
        replaced += text;
      }
      start = match.end();
    }
    return replaced + v.slice(start);
  },
});
