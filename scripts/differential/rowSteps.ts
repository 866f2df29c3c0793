import { CELL_TYPES, LITERALS } from "./literals.js";
import { list, type Step } from "./stepContext.js";

const filter: Step = (on) => on.call("filter", { fn: `(r) => ${on.onRow("bool")}` }, { onEmpty: '"keep"' });

const map: Step = (on) => {
  const label = on.random.pick(["_value", "_value", "added", on.label()]);
  const type = label === "_time" ? "time" : on.random.pick(CELL_TYPES);
  const field = `${label}: ${on.onRow(type)}`;
  const kept = on.random.chance(0.8) ? undefined : on.labels(0.6).filter((other) => other !== label);
  if (kept) on.keep(kept);
  on.schema.set(label, type);
  const fields = kept ? [...kept.map((other) => `${other}: r.${other}`), field].join(", ") : `r with ${field}`;
  return `map(fn: (r) => ({${fields}}))`;
};

const group: Step = (on) => on.call("group", {}, { columns: list(on.labels(0.3)) });

/** The steps that choose, change or rearrange rows and columns. */
export const ROW_STEPS: readonly Step[] = [
  filter,
  filter,
  map,
  map,
  map,
  group,
  group,
  (on) => on.call("group", { columns: list(on.labels(0.6)), mode: '"except"' }),
  (on) => on.call("sort", {}, { columns: list([on.label(), on.label()]), desc: on.flag() }),
  (on) =>
    on.call(on.random.pick(["limit", "tail"]), { n: on.random.between(0, 4) }, { offset: on.random.between(0, 3) }),
  (on) => {
    const kept = on.labels(0.7);
    const dropped = [...on.schema.keys()].filter((label) => !kept.includes(label));
    on.keep(kept);
    return on.flag() ? `keep(columns: ${list(kept)})` : `drop(columns: ${list(dropped)})`;
  },
  (on) => {
    const [from, to] = [on.label(), on.random.pick(["renamed", "renamed", on.label()])];
    on.schema.set(to, on.schema.get(from) ?? "string");
    if (on.flag()) return `duplicate(column: "${from}", as: "${to}")`;
    on.schema.delete(from);
    return `rename(columns: {${from}: "${to}"})`;
  },
  (on) => {
    const label = on.random.pick(["host", "_field", "added"]);
    on.schema.set(label, "string");
    return `set(key: "${label}", value: "s")`;
  },
  (on) => on.call("fill", { usePrevious: true }, { column: on.valueColumn() }),
  (on) => on.call("fill", { value: on.random.pick(LITERALS[on.schema.get("_value") ?? "int"]) }),
  (on) => {
    const [name, type] = on.random.pick([
      ["toInt", "int"],
      ["toUInt", "uint"],
      ["toFloat", "float"],
      ["toString", "string"],
      ["toBool", "bool"],
    ] as const);
    on.schema.set("_value", type);
    return `${name}()`;
  },
  (on) => {
    const columnKey = on.random.pick([["_field"], ["_field"], ["host"], ["_field", "host"]]);
    const type = on.schema.get("_value") ?? "float";
    for (const label of [...columnKey, "_value", "other"]) on.schema.delete(label);
    for (const label of columnKey.length > 1 ? ["x_a"] : columnKey[0] === "host" ? ["a", "b"] : ["x", "y"]) {
      on.schema.set(label, type);
    }
    return `pivot(rowKey: ["_time"], columnKey: ${list(columnKey)}, valueColumn: "_value")`;
  },
  (on) => {
    const type = on.random.pick(["int", "float", "string"] as const);
    const fn = `(r, accumulator) => ({_value: accumulator._value + ${on.onRow(type, 1)}, n: accumulator.n + 1})`;
    on.aggregated(type);
    return on.call("reduce", { identity: `{_value: ${LITERALS[type][0]}, n: 0}`, fn });
  },
  (on) => on.call("stateCount", { fn: `(r) => ${on.onRow("bool", 1)}` }),
  (on) => on.call("stateDuration", { fn: `(r) => ${on.onRow("bool", 1)}` }, { unit: "1m" }),
  (on) => {
    on.aggregated("string");
    return on.random.pick(["keys()", "columns()", 'keyValues(keyColumns: ["host", "_field"])']);
  },
];
