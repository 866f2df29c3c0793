import { defineConstant } from "../../../../interpreter/define.js";
import { defaultConfig as stableConfig } from "../../../http/requests/send.js";

export const defaultConfig = defineConstant({
  signature: "{insecureSkipVerify: bool, timeout: duration}",
  summary: "Kept for old scripts. Requests follow the option of http/requests.",
  isOption: true,
  value: stableConfig.value,
});
