import { defineConstant } from "../../interpreter/define.js";

export const enabledProfilers = defineConstant({
  signature: "[string]",
  summary: "The profilers whose timings InfluxDB adds to a reply. It changes nothing here.",
  isOption: true,
  value: [""],
});
