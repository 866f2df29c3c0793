import { needing, type Step } from "./stepContext.js";

const aggregateWindow: Step = needing(["value", "time", "bounds"], (on) => {
  const numeric = on.meets("number") ? ["mean", "mean", "mean", "sum", "sum", "min", "max", "median", "spread"] : [];
  const fn = on.random.pick(["count", "first", "last", ...numeric]);
  const rare = on.random.chance(0.4) && { offset: on.duration(), period: on.duration(), timeSrc: '"_start"' };
  const options = { createEmpty: on.flag(), location: on.location(), ...rare };
  if (!["first", "last", "min", "max"].includes(fn)) {
    on.aggregated(fn === "count" ? "int" : fn.startsWith("me") ? "float" : undefined, ["_time"]);
  }
  return on.call("aggregateWindow", { every: on.duration(), fn }, options);
});

const window: Step = needing(["time", "bounds"], (on) => {
  const options = { period: on.duration(), offset: on.duration(), createEmpty: on.flag(), location: on.location() };
  return on.call("window", { every: on.random.chance(0.1) ? "inf" : on.duration() }, options);
});

const timed = (step: Step): Step => needing(["time"], step);

/** The steps that read `_time`. */
export const TIME_STEPS: readonly Step[] = [
  aggregateWindow,
  aggregateWindow,
  aggregateWindow,
  aggregateWindow,
  aggregateWindow,
  window,
  window,
  needing(["number", "time", "bounds"], (on) => {
    on.aggregated("float");
    return on.call(on.random.pick(["integral", "integral", "timeWeightedAvg"]), { unit: "1m" });
  }),
  needing(["number", "time"], (on) => {
    on.schema.set("_value", "float");
    return on.call("derivative", {}, { unit: "1m", nonNegative: on.flag(), initialZero: on.flag() });
  }),
  needing(["number", "time", "bounds"], (on) => {
    on.aggregated("float", ["_time"]);
    if (on.flag()) return on.call("aggregate.rate", { every: on.duration() }, { groupColumns: '["host"]' });
    return on.call("timedMovingAverage", { every: on.duration(), period: on.duration() });
  }),
  needing(["float", "time"], (on) => {
    const others = [...on.schema.keys()].some((label) => ![...on.key, "_time", "_value"].includes(label));
    on.schema.delete("other");
    return `${others ? 'drop(columns: ["other"])\n|> ' : ""}interpolate.linear(every: ${on.duration()})`;
  }),
  timed((on) => on.call("elapsed", {}, { unit: "1m" })),
  timed((on) => on.call("stateCount", { fn: `(r) => ${on.condition()}` })),
  timed((on) => on.call("stateDuration", { fn: `(r) => ${on.condition()}` }, { unit: "1m" })),
  needing(["time", "bounds"], (on) => on.call("events.duration", {}, { unit: "1m", stop: on.data.stop })),
  timed((on) =>
    on.call("timeShift", { duration: `${on.flag() ? "-" : ""}${on.duration()}` }, { columns: '["_time"]' }),
  ),
  timed((on) => on.call("truncateTimeColumn", { unit: on.duration() })),
  timed((on) => {
    const [start, stop] = [on.random.between(0, 23), on.random.between(0, 23)];
    return on.call("hourSelection", { start, stop }, { location: on.location() });
  }),
  timed((on) => {
    on.schema.set("_start", "time").set("_stop", "time");
    on.key.push("_start", "_stop");
    on.hasRange = true;
    return on.call("range", { start: on.data.start, stop: on.data.stop });
  }),
];
