// What each script in workloads/ must give, worked out from the readings without any Flux engine.
import type { Row } from "./checks.js";
import { type Series, STEP_SECONDS, timeAt } from "./metrics.js";

type Metrics = readonly Series[];

export const ANSWERS = { read, downsample, map, pivot, sort, reduce, join };

export type WorkloadName = keyof typeof ANSWERS;

function read(metrics: Metrics): Row[] {
  return metrics.map(({ host, field, values }) => ({ host, _field: field, _value: values.length }));
}

function downsample(metrics: Metrics): Row[] {
  const stepsPerWindow = 300 / STEP_SECONDS;
  const totals = new Map<string, number>();
  for (const { region, values } of metrics.filter(({ field }) => field === "used")) {
    for (let start = 0; start < values.length; start += stepsPerWindow) {
      const kept = values.slice(start, start + stepsPerWindow).filter((value) => value > 1);
      if (kept.length > 0) totals.set(region, (totals.get(region) ?? 0) + sum(kept) / kept.length);
    }
  }
  return Array.from(totals, ([region, _value]) => ({ region, _value }));
}

function map(metrics: Metrics): Row[] {
  const counts = new Map<string, number>();
  for (const { region, values } of metrics) {
    const usual = region.toUpperCase();
    for (const level of values.map((value) => (value > 90 ? "crit" : usual))) {
      counts.set(level, (counts.get(level) ?? 0) + 1);
    }
  }
  return Array.from(counts, ([level, _value]) => ({ level, _value }));
}

function pivot(metrics: Metrics): Row[] {
  const shares = perHost(metrics, (used, free) => used / (used + free + 1));
  return shares.map(({ host, values }) => ({ host, _value: sum(values) / values.length }));
}

function sort(metrics: Metrics): Row[] {
  const rows = metrics.flatMap(({ host, field, values }) =>
    values.flatMap((_value, step) => (_value > 99 ? { _value, host, _field: field, _time: timeAt(step) } : [])),
  );
  const rank = (row: (typeof rows)[number]): string =>
    `${row._value.toFixed(2)} ${row.host} ${row._field} ${row._time}`;
  return rows.sort((left, right) => (rank(left) < rank(right) ? 1 : -1)).slice(0, 5);
}

function reduce(metrics: Metrics): Row[] {
  return metrics.map(({ host, field, values }) => {
    const gains = values.slice(1).flatMap((value, step) => (value < values[step] ? [] : value - values[step]));
    return { host, _field: field, n: gains.length, total: (sum(gains) * 60) / STEP_SECONDS };
  });
}

function join(metrics: Metrics): Row[] {
  return perHost(metrics, (used, free) => used - free).map(({ host, values }) => ({ host, _value: sum(values) }));
}

function perHost(metrics: Metrics, combine: (used: number, free: number) => number): Series[] {
  return metrics.flatMap((series, table) => {
    if (series.field !== "used") return [];
    return { ...series, values: series.values.map((used, step) => combine(used, metrics[table - 1].values[step])) };
  });
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
