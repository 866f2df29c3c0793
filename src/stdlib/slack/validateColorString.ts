import { define } from "../../interpreter/define.js";
import { FluxError } from "../../values/fluxError.js";
import { quote } from "../../values/quote.js";

const NAMED_COLORS = ["good", "warning", "danger"];
const HINT = 'use "good", "warning", "danger" or a code such as "#ff8800"';

export const validateColorString = define({
  signature: "(color: string) => string",
  summary: "Returns a colour that Slack accepts, and fails on any other.",
  call({ color }) {
    if (NAMED_COLORS.includes(color) || /^#(\+?0*[\da-f]{1,6}|-0+)$/i.test(color)) return color;
    if (color.startsWith("#") && !/^#[+-]?[\da-f]+$/i.test(color))
      throw new FluxError(`strconv.ParseInt: parsing ${quote(color.slice(1))}: invalid syntax`, "unknown", HINT);
    throw new FluxError("could not parse color string", "invalid", HINT);
  },
});
