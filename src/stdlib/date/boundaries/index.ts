import type { Builtin } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";
import * as current from "../../experimental/date/boundaries/index.js";

export const yesterday = moved(current.yesterday);
export const monday = moved(current.monday);
export const tuesday = moved(current.tuesday);
export const wednesday = moved(current.wednesday);
export const thursday = moved(current.thursday);
export const friday = moved(current.friday);
export const saturday = moved(current.saturday);
export const sunday = moved(current.sunday);
export const week = moved(current.week);
export const month = moved(current.month);

function moved({ signature }: Builtin): Builtin {
  return {
    signature,
    summary: "Always fails, as in the reference: the function is now in `experimental/date/boundaries`.",
    call() {
      throw new FluxError("the 'date/boundaries' package has been moved to 'experimental/date/boundaries'");
    },
  };
}
