import { define } from "../../../interpreter/define.js";
import { tableOfRecords } from "../../../tables/tableOfRecords.js";
import { toInt, toText } from "../../../values/convert.js";
import { display } from "../../../values/display.js";
import { FluxRecord } from "../../../values/record.js";
import { Null, type Value } from "../../../values/value.js";

export const peek = define({
  signature:
    "(response: {E with body: A, duration: B, headers: C, statusCode: D}) => stream[{body: string, duration: int, headers: string, statusCode: D}]",
  summary: "Shows a response as a table of one row.",
  call({ response }, context) {
    const part = (label: string): Value => response.get(label) ?? Null.untyped;
    const row = FluxRecord.of({
      statusCode: part("statusCode"),
      body: toText(part("body")),
      headers: display(part("headers")),
      duration: toInt(part("duration")),
    });
    return context.source(() => [tableOfRecords([row])]);
  },
});
