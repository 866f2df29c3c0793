import { list, type Step } from "./stepContext.js";

const aggregate: Step = (on) => {
  const name = on.random.pick(["sum", "sum", "mean", "mean", "count", "spread", "stddev", "median", "skew", "mode"]);
  const text = on.call(name, {}, on.flag() ? { column: on.valueColumn() } : {});
  on.aggregated(name === "count" ? "int" : ["sum", "spread", "mode"].includes(name) ? undefined : "float");
  return text;
};

const selector: Step = (on) =>
  on.call(on.random.pick(["first", "last", "min", "max", "unique"]), {}, { column: on.valueColumn() });

const aggregateWindow: Step = (on) => {
  const fn = on.random.pick(["mean", "mean", "sum", "count", "min", "max", "first", "last", "median", "spread"]);
  const rare = on.random.chance(0.4) && { offset: on.duration(), period: on.duration(), timeSrc: '"_start"' };
  const options = { createEmpty: on.flag(), location: on.location(), ...rare };
  on.aggregated(fn === "count" ? "int" : fn.startsWith("me") ? "float" : undefined, ["_time"]);
  return on.call("aggregateWindow", { every: on.duration(), fn }, options);
};

/** The steps that summarise rows, or relate them to their neighbours in time. */
export const SUMMARY_STEPS: readonly Step[] = [
  aggregate,
  aggregate,
  selector,
  selector,
  aggregateWindow,
  aggregateWindow,
  aggregateWindow,
  (on) => {
    const options = { period: on.duration(), offset: on.duration(), createEmpty: on.flag(), location: on.location() };
    return on.call("window", { every: on.random.chance(0.1) ? "inf" : on.duration() }, options);
  },
  (on) => {
    const method = `"${on.random.pick(["estimate_tdigest", "exact_mean", "exact_selector"])}"`;
    on.aggregated("float");
    return on.call("quantile", { q: on.random.pick(["0.0", "0.25", "0.5", "0.99", "1.0"]), method });
  },
  (on) => {
    const text = on.call("distinct", {}, { column: on.valueColumn() });
    on.aggregated();
    return text;
  },
  (on) => {
    on.aggregated("float");
    return on.call("integral", { unit: "1m" }, { interpolate: '"linear"' });
  },
  (on) => on.call(on.random.pick(["top", "bottom"]), { n: on.random.between(1, 3) }, { columns: list([on.label()]) }),
  (on) =>
    on.call(on.random.pick(["highestMax", "lowestAverage", "highestCurrent"]), { n: 2 }, { groupColumns: '["host"]' }),
  (on) => on.call("cumulativeSum", {}, { columns: `[${on.valueColumn()}]` }),
  (on) => on.call("difference", {}, { nonNegative: on.flag(), keepFirst: on.flag(), initialZero: on.flag() }),
  (on) => {
    on.schema.set("_value", "float");
    return on.call("derivative", {}, { unit: "1m", nonNegative: on.flag(), initialZero: on.flag() });
  },
  (on) => on.call("increase"),
  (on) => on.call("elapsed", {}, { unit: "1m" }),
  (on) => {
    on.schema.set("_value", "float");
    const names = ["movingAverage", "movingAverage", "exponentialMovingAverage", "relativeStrengthIndex", "doubleEMA"];
    return on.call(on.random.pick(names), { n: on.random.between(1, 3) });
  },
  (on) => on.call("timedMovingAverage", { every: on.duration(), period: on.duration() }),
  (on) => on.call("sample", { n: on.random.between(2, 3), pos: on.random.between(0, 1) }),
  (on) => on.call("histogram", { bins: "[0.0, 2.0, 10.0]" }, { normalize: on.flag() }),
  (on) => on.call("timeShift", { duration: `${on.flag() ? "-" : ""}${on.duration()}` }, { columns: '["_time"]' }),
  (on) => on.call("truncateTimeColumn", { unit: on.duration() }),
  (on) =>
    on.call(
      "hourSelection",
      { start: on.random.between(0, 23), stop: on.random.between(0, 23) },
      { location: on.location() },
    ),
  (on) => on.call("range", { start: on.data.start }, { stop: on.data.stop }),
  (on) => on.call("interpolate.linear", { every: on.duration() }),
];
