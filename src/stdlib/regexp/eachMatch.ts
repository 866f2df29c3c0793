import type { Matcher } from "re2js";
import type { Regex } from "../../values/regex.js";

/** Gives one matcher, moved to each match in turn. An empty match right after another match does not count. */
export function* eachMatch(regex: Regex, text: string): Generator<Matcher> {
  const matcher = regex.compiled.matcher(text);
  let previousEnd = -1;
  while (matcher.find()) {
    if (matcher.end() !== previousEnd) yield matcher;
    previousEnd = matcher.end();
  }
}
