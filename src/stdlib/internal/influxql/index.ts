import { defineConstant } from "../../../interpreter/define.js";
import { MAX_INT, MIN_INT } from "../../../values/integer.js";
import { Time } from "../../../values/time.js";

export const epoch = defineConstant({ signature: "time", summary: "The start of 1970.", value: new Time(0n) });

export const minTime = defineConstant({
  signature: "time",
  summary: "The earliest time that InfluxDB can store.",
  value: new Time(MIN_INT + 2n),
});

export const maxTime = defineConstant({
  signature: "time",
  summary: "The latest time that InfluxDB can store.",
  value: new Time(MAX_INT - 1n),
});
