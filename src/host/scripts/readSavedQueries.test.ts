import t from "tap";
import { interpolateVariables } from "./interpolateVariables.js";
import { readSavedQueries } from "./readSavedQueries.js";

const read = (document: unknown) => readSavedQueries(JSON.stringify(document), "saved.json");
const titles = (document: unknown) => read(document).map(({ title, text }) => `${title}: ${text}`);

t.test("finds queries in each kind of export", async (test) => {
  const panel = { title: "A", targets: [{ query: "a()" }, { query: "SELECT x FROM y" }] };
  test.same(titles({ dashboard: { rows: [{ panels: [panel] }] } }), ["A: a()"]);
  test.same(titles([{ apiVersion: "influxdata.com/v2alpha1", kind: "Task", spec: { name: "B", query: "b()" } }]), [
    "B: b()",
  ]);
  test.same(titles({ content: { data: { attributes: { name: "C", flux: "c()" } } } }), ["C: c()"]);
  const view = { attributes: { name: "D", properties: { queries: [{ text: "d()" }] } } };
  test.same(titles({ content: { data: {}, included: [view] } }), ["D: d()"]);
});

t.test("fills in variables as Grafana does", async (test) => {
  const list = [
    { name: "many", multi: true, current: { value: ["a/b", "it's"] } },
    { name: "one", multi: true, current: { value: "x" } },
    { name: "all", allValue: ".*", current: { value: "$__all" } },
    { name: "shared", type: "constant", query: "${VAR_SHARED}" },
    { name: "__proto__", type: "custom", query: "First : 1, Second : 2" },
  ];
  const inputs = [{ name: "VAR_SHARED", value: "fra" }];
  const [{ grafana }] = read({ __inputs: inputs, templating: { list }, panels: [{ targets: [{ query: "q" }] }] });
  for (const [text, want] of [
    ["${many:regex}", "(a\\/b|it's)"],
    ["${many:doublequote}", `"a/b","it's"`],
    ["${many:sqlstring}", "'a/b','it''s'"],
    ["${one:json}", '["x"]'],
    ["${all:regex}", ".*"],
    ["$shared $__proto__", "fra 1"],
    ["${r.host} $constructor /a$/", "${r.host} $constructor /a$/"],
  ]) {
    test.equal(interpolateVariables(text, grafana?.variables ?? new Map()), want);
  }
  test.throws(() => interpolateVariables("${many:regexp}", grafana?.variables ?? new Map()), /has a format/);
});
