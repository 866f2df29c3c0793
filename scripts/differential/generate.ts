import { expression } from "./expressions.js";
import { TYPES } from "./literals.js";
import { Random } from "./random.js";
import { ROW_STEPS } from "./rowSteps.js";
import { StepContext } from "./stepContext.js";
import { SUMMARY_STEPS } from "./summarySteps.js";
import { data } from "./tables.js";
import { TIME_STEPS } from "./timeSteps.js";

const PACKAGES = [
  ..."array bitwise csv date dict experimental interpolate join json math regexp strings timezone types".split(" "),
  ...["contrib/tomhollingworth/events", "experimental/aggregate", "experimental/table", "influxdata/influxdb/schema"],
];
const NEAR_MISS_RATE = 0.12;

/** Slips that a type checker must tell from valid code. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/\(v: /, "(value: "],
  [/\(v: /, "(extra: 1, v: "],
  [/\}\.a\b/, "}.c"],
  [/\(x: /, "(y: "],
  [/\bv=<-/, "v"],
  [/\]\[1\]/, "].a"],
  [/, n: 0\}/, "}"],
  [/\(r\) =>/, "(row) =>"],
  [/\(n: (\d)/, "(n: $1.0"],
];

/** The script of one numbered case: an expression or a pipeline, well typed but for one in seven. */
export function generate(seed: number): string {
  const random = new Random(seed);
  const isNearMiss = random.chance(1 / 7);
  const slip = isNearMiss && random.chance(0.3);
  const mistakes = isNearMiss && !slip ? NEAR_MISS_RATE : 0;
  let body = random.chance(0.3) ? valueScript(random, mistakes) : pipelineScript(random, mistakes);
  const slips = slip ? SLIPS.filter(([pattern]) => pattern.test(body)) : [];
  if (slips.length > 0) body = body.replace(...random.pick(slips));
  const used = PACKAGES.filter((path) => new RegExp(`\\b${path.split("/").at(-1)}\\.`).test(body));
  const imports = used.map((path) => `import "${path}"\n`);
  return `${imports.join("")}option now = () => 2022-01-01T00:00:00Z\n${body}\n`;
}

function valueScript(random: Random, mistakes: number): string {
  const type = random.pick(TYPES);
  const value = expression(type, random.between(1, 3), { random, names: [], mistakes });
  return `array.from(rows: [{v: ${type === "duration" ? `string(v: ${value})` : value}}])`;
}

function pipelineScript(random: Random, mistakes: number): string {
  const isCombined = random.chance(0.12);
  const input = data(random, isCombined);
  const context = new StepContext(random, input, mistakes);
  const head = [input.source];
  if (isCombined || random.chance(0.85)) {
    context.hasRange = true;
    head.push(`range(start: ${input.start}, stop: ${input.stop})`);
    context.schema.set("_start", "time").set("_stop", "time");
  }
  const statements = [`data = ${head.join("\n|> ")}`];
  const start = isCombined ? combination(context) : "data";
  const steps = random.times(2, random.pick([2, 3, 6]), () => fittingStep(context));
  return [...statements, [start, ...steps].join("\n|> ")].join("\n");
}

function fittingStep(context: StepContext): string {
  const { random } = context;
  const steps = random.pick([ROW_STEPS, ROW_STEPS, ROW_STEPS, SUMMARY_STEPS, SUMMARY_STEPS, TIME_STEPS]);
  return random.pick(steps)(context) ?? fittingStep(context);
}

/** Two streams in one. The order in which the reference takes its inputs is not fixed, so rows are then sorted. */
function combination({ random, schema }: StepContext): string {
  const side = (field: string): string =>
    `data |> filter(fn: (r) => r._field == "${field}") |> drop(columns: ["_field"])`;
  const [left, right] = [side("x"), side("y")];
  schema.delete("_field");
  const kind = random.pick(["union", "join", "inner", "left", "right", "full"]);
  const sorted = (labels: string): string => `\n|> sort(columns: ["_time", ${labels}])`;
  if (kind === "union") return `union(tables: [${left}, ${right}])${sorted('"_value", "other"')}`;
  schema.delete("other");
  if (kind === "join") {
    const joined = `join(tables: {l: ${left}, r: ${right}}, on: ["_time", "host", "_measurement", "_start", "_stop"])`;
    return `${joined}${sorted('"_value_l", "_value_r", "other_l", "other_r"')}\n|> rename(columns: {_value_l: "_value"})`;
  }
  const base = kind === "right" ? "r" : "l";
  const as = `(l, r) => ({${base} with left: l._value, right: r._value})`;
  const joined = `join.${kind}(left: ${left}, right: ${right}, on: (l, r) => l._time == r._time, as: ${as})`;
  return `${joined}${sorted('"left", "right", "other"')}`;
}
