import { flatMap } from "../base/flatMap.js";
import { execute } from "../plan/execute.js";
import { inputsFirst } from "../plan/plan.js";
import type { Stream } from "../plan/stream.js";
import type { Result } from "../tables/table.js";
import { FluxError } from "../values/fluxError.js";
import { quote } from "../values/quote.js";
import type { Runtime } from "./runtime.js";

export const DEFAULT_RESULT = "_result";
/** Any table in a result of this name fails a testcase. */
export const ERROR_RESULT = "errorOutput";

interface Output {
  readonly stream: Stream;
  readonly name: string;
  /** It derives from an assertion, which has already said all that it shows. */
  readonly checked: boolean;
}

/** Runs what the script's statements asked for, and gives its results. */
export function executeResults(runtime: Runtime): Result[] {
  const outputs = chooseOutputs(runtime.roots);
  if (outputs.length === 0 && !runtime.isTestcase) {
    throw new FluxError(
      'this Flux script returns no streaming data. Consider adding a "yield" or invoking streaming functions directly, without performing an assignment',
    ).within("error in query specification while starting program");
  }
  refuseRestated(runtime.roots);
  refuseClashes(outputs.filter(({ name, checked }) => !checked && !(runtime.isTestcase && name === ERROR_RESULT)));

  const streams = outputs.map(({ stream }) => stream);
  const known = runtime.roots.length;
  const tables = execute(streams, runtime.host);
  // A row function may have made assertions, which count like any other.
  for (let next = known; next < runtime.roots.length; next++) {
    if (runtime.roots[next].isAssertion) execute([runtime.roots[next]], runtime.host);
  }
  return outputs.flatMap(({ name, checked }, index) => {
    const wanted = !checked || (name === ERROR_RESULT && tables[index].length > 0);
    return wanted ? [{ name, tables: tables[index] }] : [];
  });
}

/** Each `yield` is a result, and so is each other stream that nothing reads. */
function chooseOutputs(roots: readonly Stream[]): Output[] {
  const streams = inputsFirst(roots);
  const read = new Set(flatMap(streams, (stream) => stream.inputs));
  const checked = new Set<Stream>();
  const outputs: Output[] = [];
  let index = -1;
  for (const stream of streams) {
    const { role, inputs } = stream.recipe;
    index += stream.as("downsample")?.stepCount ?? 1;
    if (stream.isAssertion || inputs.some((input) => checked.has(input))) checked.add(stream);
    if (role?.kind !== "yield" && read.has(stream)) continue;
    const name = role?.kind === "yield" ? role.name : role?.kind === "effect" ? `${role.name}${index}` : DEFAULT_RESULT;
    outputs.push({ stream, name, checked: checked.has(stream) });
  }
  return outputs;
}

/** The reference plans a stream twice if it is first stated after a statement that reads it. */
function refuseRestated(roots: readonly Stream[]): void {
  const stated = [...new Set(roots)].filter(({ isAssertion }) => !isAssertion);
  if (stated.length < 2) return;
  const streams = inputsFirst(stated);
  const places = new Map(streams.map((stream, index) => [stream, index]));
  let planned = -1;
  for (const stream of stated) {
    const place = places.get(stream) as number;
    if (place < planned) {
      const hint = 'an earlier statement reads this stream; to get it as a result too, add |> yield(name: "…")';
      throw new FluxError(`found duplicate operation ID ${quote(`${stream.kind}${place}`)}`, "internal", hint)
        .within("error in building plan while starting program")
        .at(stream.call.site);
    }
    planned = place;
  }
}

function refuseClashes(outputs: readonly Output[]): void {
  const byName = new Map<string, Stream>();
  for (const { name, stream } of outputs) {
    const earlier = byName.get(name);
    byName.set(name, stream);
    if (!earlier) continue;
    const hint = 'give each result its own name with yield(name: "…")';
    const bothYields = [earlier, stream].every(({ recipe }) => recipe.role?.kind === "yield");
    const [context, message] = bothYields
      ? ["error in building plan while starting program", "found more than one call to yield()"]
      : ["failed to initialize execute state", "tried to produce more than one result"];
    throw new FluxError(`${message} with the name ${quote(name)}`, "invalid", hint)
      .within(context)
      .at(stream.call.site);
  }
}
