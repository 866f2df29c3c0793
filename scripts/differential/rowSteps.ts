import { CELL_TYPES, LITERALS } from "./literals.js";
import { list, needing, type Step } from "./stepContext.js";

const filter: Step = (on) => on.call("filter", { fn: `(r) => ${on.condition()}` }, { onEmpty: '"keep"' });

const map: Step = (on) => {
  const label = on.random.pick(["_value", "_value", "added", on.label()]);
  const type = on.flag() || label === "_time" ? (on.schema.get(label) ?? "float") : on.random.pick(CELL_TYPES);
  const field = `${label}: ${on.onRow(type)}`;
  const kept = on.random.chance(0.8) ? undefined : on.labels(0.6).filter((other) => other !== label);
  if (kept) on.keep(kept);
  on.schema.set(label, type);
  const fields = kept ? [...kept.map((other) => `${other}: r.${other}`), field].join(", ") : `r with ${field}`;
  return `map(fn: (r) => ({${fields}}))`;
};

const group: Step = (on) => {
  const tags = on.random.some(["host", "_field", "_start", "_stop"], 0.4);
  on.key = on.random.pick([[], tags, tags, on.labels(0.3)]);
  return on.call("group", on.key.length > 0 ? { columns: list(on.key) } : {});
};

const selectColumns: Step = (on) => {
  const kept = on.labels(0.75);
  const dropped = [...on.schema.keys()].filter((label) => !kept.includes(label));
  on.keep(kept);
  const [name, labels] = on.flag() ? ["keep", kept] : ["drop", dropped];
  if (on.random.chance(0.8)) return on.call(name, { columns: list(labels) });
  return on.call(name, { fn: `(column) => column =~ /^(${labels.join("|")})$/` });
};

const CONVERSIONS = [
  ["toInt", "int"],
  ["toUInt", "uint"],
  ["toFloat", "float"],
  ["toFloat", "float"],
  ["toString", "string"],
  ["toBool", "bool"],
] as const;

const pivot: Step = (on) => {
  const columnKey = on.random.pick([["_field"], ["_field"], ["host"], ["_field", "host"]]);
  const type = on.schema.get("_value") ?? "float";
  on.keep([...on.key.filter((label) => !columnKey.includes(label)), "_time"]);
  const made = columnKey.length > 1 ? ["x_a"] : columnKey[0] === "host" ? ["a", "b"] : ["x", "y"];
  for (const label of made) on.schema.set(label, type);
  if (made[0] === "x" && on.flag()) return "schema.fieldsAsCols()";
  return `pivot(rowKey: ["_time"], columnKey: ${list(columnKey)}, valueColumn: "_value")`;
};

/** The steps that choose, change or rearrange rows and columns. */
export const ROW_STEPS: readonly Step[] = [
  filter,
  filter,
  map,
  map,
  map,
  group,
  group,
  group,
  (on) => {
    const columns = [...new Set([...on.labels(0.3), "_time", "_value"])];
    on.key = [...on.schema.keys()].filter((label) => !columns.includes(label));
    return on.call("group", { columns: list(columns), mode: '"except"' });
  },
  (on) => on.call("sort", {}, { columns: list([on.valueLabel(), on.label()]), desc: on.flag() }),
  (on) =>
    on.call(on.random.pick(["limit", "tail"]), { n: on.random.between(0, 4) }, { offset: on.random.between(0, 3) }),
  selectColumns,
  selectColumns,
  (on) => {
    const [from, to] = [on.label(), on.random.pick(["renamed", "renamed", on.label()])];
    on.schema.set(to, on.schema.get(from) ?? "string");
    if (on.flag()) return `duplicate(column: "${from}", as: "${to}")`;
    on.schema.delete(from);
    on.key = on.key.map((label) => (label === from ? to : label));
    return `rename(columns: {${from}: "${to}"})`;
  },
  (on) => {
    const label = on.random.pick(["host", "_field", "added"]);
    on.schema.set(label, "string");
    return on.random.chance(0.8) ? `set(key: "${label}", value: "s")` : `experimental.set(o: {${label}: "s"})`;
  },
  (on) => {
    const label = on.valueLabel();
    const value = on.random.pick(LITERALS[on.schema.get(label) ?? "int"]);
    return on.call("fill", { ...on.columnArgument(label), ...(on.flag() ? { value } : { usePrevious: true }) });
  },
  needing(["value"], (on) => {
    const [name, type] = on.random.pick(CONVERSIONS);
    on.schema.set("_value", type);
    return `${name}()`;
  }),
  needing(["value", "time", "tags"], pivot),
  (on) => {
    const type = on.random.pick(["int", "float", "string"] as const);
    const fn = `(r, accumulator) => ({_value: accumulator._value + ${on.onRow(type, 1)}, n: accumulator.n + 1})`;
    on.aggregated(type);
    return on.call("reduce", { identity: `{_value: ${LITERALS[type][0]}, n: 0}`, fn });
  },
  (on) => {
    const text = on.random.pick(["keys()", "columns()", 'keyValues(keyColumns: ["host", "_field"])', "table.fill()"]);
    if (text !== "table.fill()") on.aggregated("string");
    return text;
  },
];
