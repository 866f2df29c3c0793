import { define } from "../../../interpreter/define.js";
import { Column } from "../../../tables/column.js";
import { mergeByKey, sortByKey } from "../../../tables/regroup.js";
import { splitByKey } from "../../../tables/splitByKey.js";
import type { Table } from "../../../tables/table.js";
import { toFloat } from "../../../values/convert.js";
import { formatFloat } from "../../../values/float.js";
import { FluxError } from "../../../values/fluxError.js";
import { Null } from "../../../values/value.js";
import { requireNature } from "../../shared/http/messageFields.js";
import { histogramQuantile as quantileOfBuckets } from "../../universe/histogramQuantile.js";

export const histogramQuantile = define({
  signature:
    "(?metricVersion: A, ?onNonmonotonic: string, quantile: float, <-tables: stream[{D with _field: B, le: C}]) => stream[E] where A: Equatable, B: Equatable, E: Record",
  summary: "Estimates a quantile at each time from histograms as Prometheus scrapers store them.",
  call({ tables, quantile, metricVersion = 2n, onNonmonotonic }, context) {
    requireNature(metricVersion, "int");
    if (metricVersion !== 1n && metricVersion !== 2n)
      throw new FluxError("Invalid metricVersion. Available versions are 1 and 2.");
    const histograms = context.transform(tables, (input) =>
      regroup(input.map(metricVersion === 1n ? boundsFromFields : boundsFromTags), ["le", "_value"]),
    );
    const estimates = context.pipe(quantileOfBuckets, { tables: histograms, quantile, onNonmonotonic });
    return context.transform(estimates, (input) =>
      regroup(sortByKey(input), ["le", "_value", "_time"]).map((table) =>
        table.withColumn(Column.key("quantile", "string", formatFloat(quantile), table.length)),
      ),
    );
  },
});

/** In version 1 a bucket's field is its bound, beside the fields sum and count. */
function boundsFromFields(table: Table): Table {
  const fields = table.column("_field");
  const buckets = table.filterRows(
    (row) => fields !== undefined && !["sum", "count"].includes(fields.at(row) as string),
  );
  return withBounds(buckets, "_field").selectColumns(({ label }) => label !== "_field");
}

function boundsFromTags(table: Table): Table {
  return withBounds(table, "le");
}

function withBounds(table: Table, label: string): Table {
  const texts = table.column(label);
  const bounds = Array.from({ length: table.length }, (_, row) => {
    const bound = toFloat(texts?.valueAt(row) ?? Null.untyped);
    return bound instanceof Null ? null : bound;
  });
  return table.withColumn(Column.fromCells("le", "float", bounds));
}

function regroup(tables: readonly Table[], except: readonly string[]): Table[] {
  const filled = tables.filter((table) => table.length > 0);
  return mergeByKey(filled.flatMap((table) => splitByKey(table, ({ label }) => !except.includes(label))));
}
