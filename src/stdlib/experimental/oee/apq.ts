import { define } from "../../../interpreter/define.js";
import { findOperation, unsupportedOperation } from "../../../interpreter/operators.js";
import type { Stream } from "../../../interpreter/stream.js";
import { Column } from "../../../tables/column.js";
import { sortByKey } from "../../../tables/regroup.js";
import type { Table } from "../../../tables/table.js";
import { toInt } from "../../../values/convert.js";
import { Duration } from "../../../values/duration.js";
import { equal } from "../../../values/equal.js";
import { natureOf } from "../../../values/nature.js";
import { Null, type Value } from "../../../values/value.js";
import { duration } from "../../contrib/tomhollingworth/events/duration.js";
import { sortColumns } from "../../shared/mapColumns.js";
import { difference } from "../../universe/difference.js";
import { duplicate } from "../../universe/duplicate.js";
import { sum } from "../../universe/sum.js";

export const computeAPQ = define({
  signature:
    "(idealCycleTime: A, partEvents: stream[B], plannedTime: C, productionEvents: stream[D], runningState: E) => stream[{H with _stop: F, _time: F, availability: float, oee: float, performance: float, quality: float, runTime: G}] where B: Record, D: Record, E: Equatable",
  summary:
    "Gives availability, performance, quality and their product, from a stream of states and one of part counts.",
  call({ productionEvents, partEvents, runningState, plannedTime, idealCycleTime }, context) {
    const total = (tables: Stream, column: string): Stream =>
      context.pipe(duplicate, { tables: context.pipe(sum, { tables, column }), column: "_stop", as: "_time" });
    const increase = (column: string): Stream =>
      total(context.pipe(difference, { tables: partEvents, columns: [column], nonNegative: true }), column);
    const timed = context.pipe(duration, { tables: productionEvents, unit: new Duration(1n), columnName: "runTime" });
    const running = context.eachTable(timed, (table) => rowsInState(table, runningState));

    return context.stream({
      inputs: [total(running, "runTime"), increase("partCount"), increase("badCount")],
      run([runs, ...counts]) {
        const [parts, badParts] = counts.map((tables) => new Map(tables.map((table) => [table.key.id, table])));
        return sortByKey(runs).flatMap((run) => {
          const [made, bad] = [parts.get(run.key.id), badParts.get(run.key.id)];
          if (!made || !bad) return [];
          const [runTime, partCount] = [figure(run, "runTime"), figure(made, "partCount")];
          const availability = runTime / nanosecondsOf(plannedTime);
          const performance = (partCount * nanosecondsOf(idealCycleTime)) / runTime;
          const quality = (partCount - figure(bad, "badCount")) / partCount;
          const unknown = {
            parts: isMissing(made, "partCount"),
            quality: isMissing(made, "partCount") || isMissing(bad, "badCount"),
          };
          return withFigures(run, {
            availability,
            performance: unknown.parts ? null : performance,
            quality: unknown.quality ? null : quality,
            oee: unknown.quality ? null : availability * performance * quality,
          });
        });
      },
    });
  },
});

export const APQ = define({
  signature:
    "(idealCycleTime: A, plannedTime: B, runningState: C, <-tables: stream[D]) => stream[{G with _stop: E, _time: E, availability: float, oee: float, performance: float, quality: float, runTime: F}] where C: Equatable, D: Record",
  summary: "As `computeAPQ`, from one stream with `state`, `partCount` and `badCount`.",
  call: ({ tables, ...rest }, context) =>
    context.call(computeAPQ, { ...rest, productionEvents: tables, partEvents: tables }),
});

function rowsInState(table: Table, state: Value): Table | undefined {
  const column = table.column("state");
  if (column && !(state instanceof Null) && !findOperation("==", column.type, natureOf(state))) {
    throw unsupportedOperation("==", column.type, natureOf(state));
  }
  const kept = column && table.filterRows((row) => equal(column.valueAt(row), state));
  return kept?.length ? kept : undefined;
}

function figure(table: Table, label: string): number {
  return Number(table.column(label)?.at(0));
}

function isMissing(table: Table, label: string): boolean {
  return table.column(label)?.at(0) === null;
}

function nanosecondsOf(length: Value): number {
  return Number(toInt(length));
}

function withFigures(table: Table, figures: Readonly<Record<string, number | null>>): Table {
  const columns = Object.entries(figures).map(([label, value]) => Column.repeat(label, "float", value, 1));
  return sortColumns(columns.reduce((extended, column) => extended.withColumn(column), table));
}
