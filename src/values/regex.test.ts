import fc from "fast-check";
import t from "tap";
import { Regex } from "./regex.js";

const PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"];

function outcome(test) {
  try {
    return test();
  } catch (error) {
    return error.message;
  }
}

t.test("a pattern of texts and alternatives matches as it does in the general engine", async (t) => {
  const symbol = fc.constantFrom(...PUNCTUATION);
  const common = fc.constantFrom("a", "b", "ab", "|", "^", "$", "(", ")");
  const part = fc.oneof(
    { arbitrary: common, weight: 6 },
    symbol,
    symbol.map((each) => `\\${each}`),
  );
  const letter = fc.oneof({ arbitrary: fc.constantFrom("a", "b", "\n", "\r", "é", "😀"), weight: 4 }, symbol);
  const [patterns, texts] = [part, letter].map((each) => fc.array(each, { maxLength: 6 }).map((list) => list.join("")));
  const property = fc.property(patterns, texts, (pattern, text) =>
    [text, pattern.replaceAll("\\", "")].every(
      (each) => outcome(() => new Regex(pattern).test(each)) === outcome(() => new Regex(pattern).compiled.test(each)),
    ),
  );
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 5000 }));
});
