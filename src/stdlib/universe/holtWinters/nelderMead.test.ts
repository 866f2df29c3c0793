import t from "tap";
import { nelderMead } from "./nelderMead.js";

const search = (costOf: (point: readonly number[]) => number, ...point: number[]) => {
  return nelderMead(costOf, { point, cost: costOf(point) });
};

t.test("follows Rosenbrock's valley to its bottom", async (t) => {
  const { point } = search(([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2, -1.2, 1);
  t.same(
    Array.from(point, (value) => value.toFixed(4)),
    ["1.0000", "1.0000"],
  );
});

t.test("ends on a plateau, with the plateau's cost", async (t) => {
  t.equal(search(() => 7, 0, 0).cost, 7);
});
