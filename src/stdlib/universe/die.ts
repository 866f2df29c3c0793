import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";

export const die = define({
  signature: "(msg: string) => A",
  summary: "Stops the script with a message.",
  call({ msg }) {
    throw new FluxError(msg);
  },
});
