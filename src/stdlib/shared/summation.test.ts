import t from "tap";
import { sumInLanes, sumInOrder, sumIntegers } from "./summation.js";

t.test("sumInLanes adds values that are a block apart before their neighbours", async (t) => {
  const values = new Float64Array(64);
  values.set([1e16, 1]);
  values[32] = -1e16;
  t.equal(sumInLanes(values, 0, 64), 1);
  t.equal(sumInOrder(values, 0, 64), 0);
});

t.test("sumInLanes counts each value of a range once, whatever its length", async (t) => {
  const values = Float64Array.from({ length: 140 }, (_, index) => index);
  for (const end of [3, 4, 34, 35, 36, 67, 140]) t.equal(sumInLanes(values, 3, end), ((end - 3) * (end + 2)) / 2);
});

t.test("sumIntegers wraps by the type of its array", async (t) => {
  t.equal(sumIntegers(BigInt64Array.of(2n ** 63n - 1n, 1n), 0, 2), -(2n ** 63n));
  t.equal(sumIntegers(BigUint64Array.of(2n ** 63n - 1n, 1n), 0, 2), 2n ** 63n);
  t.equal(sumIntegers(BigUint64Array.of(2n ** 64n - 1n, 3n), 0, 2), 2n);
});
