import { defineConstant } from "../../../interpreter/define.js";
import { FluxRecord } from "../../../values/record.js";

export const any = defineConstant({
  signature: "A where A: Record",
  summary: "An empty record that passes for a record of any type, to use as a parameter's default.",
  value: FluxRecord.of({}),
});
