import type { Failure } from "../runner/events.js";
import { drawFailure } from "./draw/drawFailure.js";
import { plainStyle } from "./draw/style.js";

/** A failure as the default reporter shows it, without colour. */
export function formatFailure(failure: Failure): string {
  return drawFailure(failure, plainStyle({})).join("\n");
}
