import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";

const NAMED_COLORS = ["good", "warning", "danger"];

export const validateColorString = define({
  signature: "(color: string) => string",
  summary: "Returns a colour that Slack accepts, and fails on any other.",
  call({ color }) {
    if (NAMED_COLORS.includes(color) || /^#0*[\da-f]{1,6}$/i.test(color)) return color;
    const hint = 'use "good", "warning", "danger" or a code such as "#ff8800"';
    throw new FluxError("could not parse color string", "invalid", hint);
  },
});
