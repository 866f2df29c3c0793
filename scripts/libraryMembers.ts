import type { Member } from "../src/interpreter/define.js";
import { library } from "../src/stdlib/library.js";

export interface NamedMember {
  readonly path: string;
  readonly name: string;
  readonly member: Member;
}

/** Every member that a script may use, by package. A name that starts with an underscore is private. */
export function publicMembers(): NamedMember[] {
  return library.paths.toSorted().flatMap((path) =>
    Object.entries(library.members(path) ?? {})
      .filter(([name]) => !name.startsWith("_"))
      .map(([name, member]) => ({ path, name, member })),
  );
}
