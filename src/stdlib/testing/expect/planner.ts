import { define } from "../../../interpreter/define.js";
import { FluxRecord } from "../../../values/record.js";

export const planner = define({
  signature: "(rules: [string: int]) => {}",
  summary: "States how often the reference's optimiser applies each rule. It is accepted and counted, not checked.",
  call(_, { host }) {
    host.expectPlanner();
    return FluxRecord.of({});
  },
});
