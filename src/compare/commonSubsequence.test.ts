import t from "tap";
import { commonSubsequence } from "./commonSubsequence.js";

const alignTexts = (want: string, got: string) =>
  commonSubsequence(want.length, got.length, (left, right) => want[left] === got[right]);
const marks = (want: string, got: string) =>
  alignTexts(want, got)
    .kinds.map((kind) => kind[0])
    .join("");

t.test("ties go as in the reference", async (t) => {
  t.equal(marks("abc", "abc"), "sss");
  t.equal(marks("ab", "cd"), "mmee");
  t.equal(marks("xa", "aa"), "mes");
  t.equal(marks("ax", "aay"), "smee");
  t.equal(marks("ab", "ba"), "mse");
  t.equal(marks("", "a"), "e");
});

t.test("long sequences are aligned too", async (t) => {
  const middle = "abcdefg".repeat(1000);
  t.same(alignTexts(`x${middle}y`, `${middle}z`).counts, { same: 7000, changed: 0, missing: 2, extra: 1 });
});
