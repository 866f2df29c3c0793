import { define } from "../../../../interpreter/define.js";
import { tableOfRecords } from "../../../../tables/tableOfRecords.js";
import { FluxRecord } from "../../../../values/record.js";
import { DATA_SETS } from "./dataSets.js";

export const list = define({
  signature: "() => stream[{description: string, name: string, size: string, type: string, url: string}]",
  summary: "Lists the sample data sets.",
  call: (_, context) => context.source(() => [tableOfRecords(DATA_SETS.map((set) => FluxRecord.of({ ...set })))]),
});
