import { list, needing, type Step } from "./stepContext.js";

const aggregate: Step = needing(["number"], (on) => {
  const name = on.random.pick(["sum", "sum", "mean", "mean", "spread", "stddev", "median", "skew", "mode"]);
  const label = on.numberLabel();
  on.aggregated(["sum", "spread", "mode"].includes(name) ? on.schema.get(label) : "float", [], label);
  return on.random.chance(0.1) ? `experimental.${name}()` : on.call(name, on.columnArgument(label));
});

const selector: Step = (on) => {
  const name = on.random.pick(["first", "last", "min", "max", "unique"]);
  if (name.startsWith("m") && !on.meets("number")) return undefined;
  return on.call(name, on.columnArgument(name.startsWith("m") ? on.numberLabel() : on.valueLabel()));
};

const MOVING = ["movingAverage", "movingAverage", "exponentialMovingAverage"];
const RARELY_MOVING = `relativeStrengthIndex doubleEMA tripleEMA tripleExponentialDerivative kaufmansAMA kaufmansER
  chandeMomentumOscillator`.split(/\s+/);
const EXTREMES = ["highestMax", "highestAverage", "highestCurrent", "lowestMin", "lowestAverage", "lowestCurrent"];

/** The steps that summarise rows, or relate them to their neighbours. */
export const SUMMARY_STEPS: readonly Step[] = [
  aggregate,
  aggregate,
  aggregate,
  selector,
  selector,
  selector,
  (on) => {
    const label = on.valueLabel();
    on.aggregated("int", [], label);
    return on.call("count", on.columnArgument(label));
  },
  needing(["float"], (on) => {
    const method = on.random.pick(["estimate_tdigest", "exact_mean", "exact_selector"]);
    if (method !== "exact_selector") on.aggregated("float");
    return on.call("quantile", { q: on.random.pick(["0.0", "0.25", "0.5", "0.99", "1.0"]), method: `"${method}"` });
  }),
  (on) => {
    const label = on.flag() ? on.valueLabel() : on.label();
    on.aggregated(on.schema.get(label));
    return on.call("distinct", on.columnArgument(label));
  },
  (on) => on.call(on.random.pick(["top", "bottom"]), { n: on.random.between(1, 3) }, { columns: list([on.label()]) }),
  needing(["number"], (on) => {
    on.key = [];
    return on.call(on.random.pick(EXTREMES), { n: 2 }, { groupColumns: '["host"]' });
  }),
  needing(["number"], (on) => on.call("cumulativeSum", {}, { columns: list([on.numberLabel()]) })),
  needing(["number"], (on) =>
    on.call("difference", {}, { nonNegative: on.flag(), keepFirst: on.flag(), initialZero: on.flag() }),
  ),
  needing(["number"], (on) => on.call("increase")),
  needing(["number"], (on) => {
    on.schema.set("_value", "float");
    return on.call(on.random.pick(on.random.chance(0.6) ? MOVING : RARELY_MOVING), { n: on.random.between(1, 3) });
  }),
  (on) => on.call("sample", { n: on.random.between(2, 3), pos: on.random.between(0, 1) }),
  needing(["float"], (on) => {
    on.aggregated("float");
    const histogram = on.call("histogram", { bins: '[0.0, 2.0, 10.0, float(v: "+Inf")]' }, { normalize: on.flag() });
    return on.flag() ? histogram : `${histogram}\n|> histogramQuantile(quantile: ${on.random.pick(["0.5", "0.9"])})`;
  }),
  needing(["float"], (on) => {
    const columns = list(["_value", on.valueLabel(["float"])]);
    on.aggregated("float");
    return on.call("covariance", { columns }, { pearsonr: on.flag() });
  }),
];
