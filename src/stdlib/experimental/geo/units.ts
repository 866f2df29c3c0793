import type { CallContext } from "../../../interpreter/callContext.js";
import { defineConstant } from "../../../interpreter/define.js";
import { FluxError } from "../../../values/fluxError.js";
import { FluxRecord } from "../../../values/record.js";

const EARTH_RADIUS_KM = 6371.01;
const KM_PER_MILE = 1.609344;

export const units = defineConstant({
  signature: "{distance: string}",
  summary: 'The default unit of distances and radii: "km", "m" or "mile".',
  isOption: true,
  value: FluxRecord.of({ distance: "km" }),
});

/** The earth's radius in the given units, or else in those of the option. It turns angles into distances. */
export function earthRadius(given: FluxRecord | undefined, context: CallContext): number {
  const unit = (given ?? (context.option(units) as FluxRecord)).get("distance");
  if (unit === "km") return EARTH_RADIUS_KM;
  if (unit === "m") return EARTH_RADIUS_KM * 1000;
  if (unit === "mile") return EARTH_RADIUS_KM / KM_PER_MILE;
  const fault = typeof unit === "string" ? `unsupported distance unit '${unit}'` : "distance field is null";
  throw new FluxError(`invalid units parameter: ${fault}`);
}
