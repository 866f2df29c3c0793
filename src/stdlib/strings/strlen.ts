import { define } from "../../interpreter/define.js";
import { countCharacters } from "./countCharacters.js";
import { refuseToInspect } from "./refusals.js";

export const strlen = define({
  signature: "(v: string) => int",
  summary: "The number of code points in a string.",
  onMismatch: refuseToInspect,
  call: ({ v }) => BigInt(countCharacters(v)),
});
