import type { CellText, TablesDifference } from "../../compare/difference.js";
import { define } from "../../interpreter/define.js";
import { quote } from "../../values/quote.js";
import { FluxRecord } from "../../values/record.js";
import { from } from "../array/from.js";
import { diffResult, looseDifference } from "./diff.js";
import { assertionStream } from "./reportAssertion.js";

const LONGEST_MESSAGE = 70;

export const assertEqualValues = define({
  signature: "(got: A, want: A) => stream[{_diff: string, v: A}]",
  summary: "Asserts that two values of a type that a column can hold are equal, floats within 1e-6.",
  call({ got, want }, context) {
    const inputs = [want, got].map((value) => context.pipe(from, { rows: [FluxRecord.of({ v: value })] }));
    if (!context.runtime.isTestcase) return diffResult(context, inputs[0], inputs[1]);
    return assertionStream(context, {
      name: "testing.assertEqualValues",
      inputs,
      judge([wanted, found]) {
        const difference = looseDifference(context, wanted, found);
        return difference ? { failure: { message: describe(difference), difference } } : {};
      },
    });
  },
});

/** Such as "want 5, got 4", where that is short enough for one line. */
function describe({ tables: [{ columns, rows }] }: TablesDifference): string {
  const [row] = rows;
  if (row.kind !== "changed") return "the values differ";
  const show = (cell: CellText): string => (cell !== null && columns[0].want === "string" ? quote(cell) : String(cell));
  const message = `want ${show(row.cells[0])}, got ${show(row.changes[0].got)}`;
  return message.length <= LONGEST_MESSAGE ? message : "the values differ";
}
