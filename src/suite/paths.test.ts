import { relative, sep } from "node:path";
import fc from "fast-check";
import t from "tap";
import { isWithin, shownPath } from "./paths.js";

const anyPath = fc
  .array(fc.constantFrom("a", "a", "ab", "..", ".", ".a", "a..", ""), { maxLength: 4 })
  .map((names) => sep + names.join(sep));

t.test("paths are related as Node relates them, however they are spelt", async (t) => {
  const property = fc.property(anyPath, anyPath, fc.boolean(), (folder, other, isAppended) => {
    const path = isAppended ? folder + other : other;
    const names = relative(folder, path).split(sep);
    return shownPath(folder, path) === (names.join("/") || ".") && isWithin(folder, path) === (names[0] !== "..");
  });
  t.doesNotThrow(() => fc.assert(property, { seed: 8, numRuns: 2000 }));
});
