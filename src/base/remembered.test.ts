import t from "tap";
import { Remembered } from "./remembered.js";

function parsesOf(budget: number, keys: string) {
  const remembered = new Remembered(() => budget);
  let parsed = "";
  for (const key of keys) {
    remembered.get(key, () => {
      parsed += key;
      return { bytes: 9 };
    });
  }
  return parsed;
}

t.test("it forgets what was used longest ago, and never what is asked for", async (t) => {
  t.equal(parsesOf(20, "abcabc"), "abc");
  t.equal(parsesOf(20, "abcadab"), "abcdb");
  t.equal(parsesOf(0, "aabba"), "aba");
});

t.test("a failure is not remembered", async (t) => {
  const remembered = new Remembered(() => 100);
  t.throws(() => remembered.get("a", () => JSON.parse("{")));
  t.same(
    remembered.get("a", () => ({ bytes: 1 })),
    { bytes: 1 },
  );
});
