import { define } from "../../interpreter/define.js";
import type { Regex } from "../../values/regex.js";
import { eachMatch } from "./eachMatch.js";
import { refuseArguments } from "./refuseArguments.js";

/** A name is as long as it can be, so `$1x` means the group "1x". */
const REFERENCE = /\$(\$|[\p{L}\p{Nd}_]+|\{[\p{L}\p{Nd}_]+\})/u;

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

/** Plain text, and the numbers of groups. A group that does not exist is empty text. */
function readTemplate(template: string, { compiled }: Regex): (string | number)[] {
  return template.split(REFERENCE).map((part, index) => {
    if (index % 2 === 0 || part === "$") return part;
    const name = part.startsWith("{") ? part.slice(1, -1) : part;
    if (/^(?:0|[1-9]\d*)$/.test(name)) return Number(name) <= compiled.groupCount() ? Number(name) : "";
    const groups = compiled.namedGroups();
    return Object.hasOwn(groups, name) ? groups[name] : "";
  });
}
