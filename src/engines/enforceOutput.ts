import { flatMap } from "../base/flatMap.js";
import { allocating } from "../base/meter.js";
import { enforceLimit } from "../diagnostics/pastLimit.js";
import { POINT_BYTES } from "../formats/point.js";
import type { SandboxHost } from "../sandbox/sandboxHost.js";
import type { Column } from "../tables/column.js";
import type { Result } from "../tables/table.js";
import type { Job } from "./engine.js";

const SHORTEST_TIME = "2000-01-01T00:00:00Z".length;
const TYPICAL_NUMBER = 4;
/** About what a cell takes in memory while it is being written out. */
const CELL_BYTES = 100;

/** A job's output becomes text after its time and memory have stopped being watched, so it is sized beforehand. */
export function enforceOutput({ kind, listsWrites }: Job, host: SandboxHost, results: readonly Result[]): void {
  const written = kind === "testcase" || listsWrites ? host.store.buckets.flatMap((bucket) => bucket.written()) : [];
  let [text, memory] = [0, 0];
  for (const { columns } of flatMap(results, ({ tables }) => tables)) {
    for (const column of columns) {
      text += textSize(column);
      if (!column.grouped) memory += column.length * CELL_BYTES;
    }
  }
  for (const { measurement, tags, field, times, values } of written) {
    const names = [measurement, field, ...tags.flat()].reduce((size, name) => size + name.length + 1, 0);
    text += names * times.length + textSize(times) + textSize(values);
    memory += times.length * POINT_BYTES;
  }
  for (const { url, body } of host.network.messages) text += url.length + body.length;
  enforceLimit(host.limits, "outputBytes", text);
  allocating(memory);
}

/** A cell that many rows share costs nothing until it is written. */
function textSize(column: Column): number {
  const { type, length } = column;
  if (type !== "string") return length * (1 + (type === "time" ? SHORTEST_TIME : TYPICAL_NUMBER));
  if (column.isConstant) return length * (1 + ((column.at(0) as string | null)?.length ?? 0));
  return (column.values() as string[]).reduce((size, cell) => size + cell.length, length);
}
