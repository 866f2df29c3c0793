import { define } from "../../../../interpreter/define.js";
import { Column } from "../../../../tables/column.js";
import { sortByKey } from "../../../../tables/regroup.js";
import type { Table } from "../../../../tables/table.js";
import { FluxError } from "../../../../values/fluxError.js";
import { FluxRecord } from "../../../../values/record.js";
import { mapTables } from "../../../shared/mapTables.js";
import { withSortedColumns } from "../../../shared/withSortedColumns.js";
import { rename } from "../../../universe/rename.js";

/** The sums keep the names of the columns that show them. */
interface Fit {
  readonly shown: Readonly<Record<"N" | "slope" | "sx" | "sxx" | "sxy" | "sy", number>>;
  readonly intercept: number;
}

export const linearRegression = define({
  signature:
    "(<-tables: stream[A]) => stream[{H with N: B, errors: float, slope: C, sx: D, sxx: E, sxy: F, sy: G, x: float, y: float, y_hat: float}] where A: Record, C: Subtractable, C: Divisible",
  summary: "Fits a line to values against row numbers in the table with the least key, and applies it to every table.",
  call({ tables }, context) {
    const samples = context.pipe(rename, { tables, columns: FluxRecord.of({ _value: "y" }) });
    const [fit] = sortByKey(context.execute(samples)).flatMap((table) =>
      table.length > 0 ? fitLine(observedIn(table)) : [],
    );
    if (!fit) throw new FluxError("no table found", "notFound");
    return context.transform(samples, (input) => mapTables(sortByKey(input), (table) => withPredictions(table, fit)));
  },
});

function observedIn(table: Table): Float64Array {
  const column = table.column("y") as Column;
  if (!column.is("float")) throw new FluxError(`type conflict: float != ${(column as Column).type}`);
  if (column.validity()?.includes(0))
    throw new FluxError(
      'null values are not supported for "sxy" in the reduce() function',
      "invalid",
      "a value is null",
    );
  return column.values();
}

/** Least squares, with x counting from 1. */
function fitLine(observed: Float64Array): Fit {
  const count = observed.length;
  let [sx, sxx, sxy, sy] = [0, 0, 0, 0];
  for (let place = 1; place <= count; place++) {
    sx += place;
    sxx += place * place;
    sxy += place * observed[place - 1];
    sy += observed[place - 1];
  }
  const [middle, mean] = [sx / count, sy / count];
  const slope = (sxy - middle * mean * count) / (sxx - count * middle * middle);
  return { shown: { N: count, slope, sx, sxx, sxy, sy }, intercept: mean - slope * middle };
}

function withPredictions(table: Table, { shown, intercept }: Fit): Table {
  const observed = observedIn(table);
  const places = observed.map((_, row) => row + 1);
  const predicted = places.map((place) => shown.slope * place + intercept);
  const errors = predicted.map((value, row) => (observed[row] - value) * (observed[row] - value));
  return withSortedColumns(table, [
    ...Object.entries(shown).map(([label, value]) => Column.repeat(label, "float", value, table.length)),
    Column.fromData("x", "float", places),
    Column.fromData("y_hat", "float", predicted),
  ]).withColumn(Column.fromData("errors", "float", errors));
}
