import { splitName } from "./parameterSets.js";
import type { Settings } from "./settings/settings.js";

/** What selection knows of a testcase. */
export interface Candidate {
  readonly name: string;
  /** Its package clause without `_test`, by which the reference qualifies a name. */
  readonly packageName: string;
  readonly tags: readonly string[];
}

export interface Exclusion {
  readonly cause: "filter" | "tags";
  readonly reason: string;
}

/** A testcase answers to `name` and to `package.name`. One that `@each` made answers to its block's name too. */
export function namesOf({ name, packageName }: Candidate): string[] {
  return [...new Set([name, splitName(name)[0]])].flatMap((each) => [each, `${packageName}.${each}`]);
}

/** Gives a function that says why a testcase does not run, or undefined if it does. */
export function selection(settings: Settings): (candidate: Candidate) => Exclusion | undefined {
  const [wanted, skipped, allowed] = [settings.test, settings.skip, settings.tags].map((names) => new Set(names));
  const pattern = settings.grep === undefined ? undefined : new RegExp(settings.grep);
  return (candidate) => {
    const isIn = (names: Set<string>): boolean => names.size > 0 && namesOf(candidate).some((name) => names.has(name));
    const { name, tags } = candidate;
    if (pattern && !pattern.test(name)) return { cause: "filter", reason: "does not match --grep" };
    if (wanted.size > 0) return isIn(wanted) ? undefined : { cause: "filter", reason: "not named by --test" };
    if (!tags.every((tag) => allowed.has(tag))) return { cause: "tags", reason: `needs --tags ${tags.join(",")}` };
    if (isIn(skipped)) return { cause: "filter", reason: "named by --skip" };
    return settings.skipUntagged && tags.length === 0 ? { cause: "tags", reason: "has no tag" } : undefined;
  };
}
