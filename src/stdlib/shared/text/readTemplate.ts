import type { Regex } from "../../../values/regex.js";

/** A name is as long as it can be, so `$1x` means the group "1x". */
const REFERENCE = /\$(\$|[\p{L}\p{Nd}_]+|\{[\p{L}\p{Nd}_]+\})/u;

/** Splits a replacement into plain text and the numbers of groups. A group that does not exist is empty text. */
export function readTemplate(template: string, { compiled }: Regex): (string | number)[] {
  return template.split(REFERENCE).map((part, index) => {
    if (index % 2 === 0 || part === "$") return part;
    const name = part.startsWith("{") ? part.slice(1, -1) : part;
    if (/^(?:0|[1-9]\d*)$/.test(name)) return Number(name) <= compiled.groupCount() ? Number(name) : "";
    const groups = compiled.namedGroups();
    return Object.hasOwn(groups, name) ? groups[name] : "";
  });
}
