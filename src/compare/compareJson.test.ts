import t from "tap";
import { compareJson } from "./compareJson.js";
import { formatJsonPath } from "./formatJsonPath.js";

t.test("objects are compared by key, in any order", async (t) => {
  t.equal(compareJson({ a: 1, b: [null, "x"] }, { b: [null, "x"], a: 1 }), undefined);
  t.same(compareJson({ a: { b: 1, gone: true } }, { a: { b: "1", added: null } })?.changes, [
    { path: ["a", "b"], want: "1", got: '"1"' },
    { path: ["a", "gone"], want: "true" },
    { path: ["a", "added"], got: "null" },
  ]);
});

t.test("one inserted item is one change", async (t) => {
  t.same(compareJson([1, 2, 3], [0, 1, 2, 3])?.changes, [{ path: [0], got: "0" }]);
});

t.test("an array is not an object, and __proto__ is an ordinary key", async (t) => {
  t.ok(compareJson([], {}));
  t.same(compareJson({}, JSON.parse('{"__proto__": {}}'))?.changes, [{ path: ["__proto__"], got: "{}" }]);
  t.same(compareJson({ constructor: 1 }, {})?.changes, [{ path: ["constructor"], want: "1" }]);
});

t.test("a path quotes the keys that are not names", async (t) => {
  t.match(formatJsonPath(["body", 2, "a b"]), /body\[2\]\["a b"\]$/);
});
