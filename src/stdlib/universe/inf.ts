import { defineConstant } from "../../interpreter/define.js";
import { Duration } from "../../values/duration.js";
import { MAX_INT } from "../../values/integer.js";

export const inf = defineConstant({
  signature: "duration",
  summary: "The longest duration. As a window's length, it makes one window of everything.",
  value: new Duration(MAX_INT),
});
