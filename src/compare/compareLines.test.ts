import t from "tap";
import { compareLines } from "./compareLines.js";

t.test("lines are aligned by content", async (t) => {
  t.equal(compareLines(["a", "b"], ["a", "b"]), undefined);
  t.same(compareLines(["a", "b", "c"], ["a", "c", "d"])?.lines, [
    { kind: "same", text: "a" },
    { kind: "missing", text: "b" },
    { kind: "same", text: "c" },
    { kind: "extra", text: "d" },
  ]);
});

t.test("a caller may let unlike lines agree", async (t) => {
  const agree = (want: string, got: string) => Number(want) === Number(got);
  t.equal(compareLines(["1.0"], ["1"], { agree }), undefined);
  t.ok(compareLines(["1.0"], ["2"], { agree }));
});
