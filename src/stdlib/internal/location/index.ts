import { defineConstant } from "../../../interpreter/define.js";
import { Duration } from "../../../values/duration.js";
import { FluxRecord } from "../../../values/record.js";

export const location = defineConstant({
  signature: "{offset: duration, zone: string}",
  summary: "The time zone that calendar functions and windows use by default.",
  isOption: true,
  value: FluxRecord.of({ zone: "UTC", offset: Duration.zero }),
});
