import { define } from "../../interpreter/define.js";
import { window as universeWindow } from "../universe/window.js";

export const window = define({
  signature:
    "(?createEmpty: bool, ?every: duration, ?location: {offset: duration, zone: string}, ?offset: duration, ?period: duration, <-tables: stream[{A with _start: time, _stop: time, _time: time}]) => stream[{A with _start: time, _stop: time, _time: time}]",
  summary: "As `window`, always on `_time`, `_start` and `_stop`.",
  call: (args, context) => context.call(universeWindow, args),
});
