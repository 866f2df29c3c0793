import { type Constant, defineConstant } from "../../../../interpreter/define.js";

export const levelOK = level("ok", "The level of a status that is in order.");
export const levelInfo = level("info", "The level of a status that is worth knowing.");
export const levelWarn = level("warn", "The level of a status that needs attention.");
export const levelCrit = level("crit", "The level of a critical status.");
export const levelUnknown = level("unknown", "The level of a status that fits no other.");

function level(value: string, summary: string): Constant {
  return defineConstant({ signature: "string", summary, value });
}
