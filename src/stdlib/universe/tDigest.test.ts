import t from "tap";
import { estimateQuantile } from "./tDigest.js";

const COUNT = 20_011;
const shuffled = () => Float64Array.from({ length: COUNT }, (_, index) => (index * 7919) % COUNT);

t.test("stays within a thousandth of the true rank over several batches", async (t) => {
  for (const share of [0, 0.01, 0.37, 0.5, 0.99, 1])
    t.ok(Math.abs(estimateQuantile(shuffled(), share, 200) / COUNT - share) < 0.001, `at ${share}`);
});

t.test("leaves the column's values in their order", async (t) => {
  const values = Float64Array.of(3, 1, 2);
  t.equal(estimateQuantile(values, 0.5, 1000), 2);
  t.same([...values], [3, 1, 2]);
});
