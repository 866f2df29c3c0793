import { define } from "../../../interpreter/define.js";
import { textOf } from "../../shared/http/messageFields.js";

const UNITS = new Map(
  Object.entries({
    y: "years",
    mo: "months",
    w: "weeks",
    d: "days",
    h: "hours",
    m: "minutes",
    s: "seconds",
    ms: "milliseconds",
    us: "microseconds",
    ns: "nanoseconds",
  }),
);

export const sqlInterval = define({
  signature: "(d: A) => string",
  summary: "Spells a duration as a SQL interval, such as 1 hours 30 minutes.",
  call: ({ d }) => (textOf(d).match(/\d+|\D+/g) ?? []).map((part) => UNITS.get(part) ?? part).join(" "),
});
