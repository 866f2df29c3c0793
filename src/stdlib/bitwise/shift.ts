import { FluxError } from "../../values/fluxError.js";

const WIDTH = 64n;

export function shiftLeft(bits: bigint, distance: bigint): bigint {
  return bits << bounded(distance);
}

export function shiftRight(bits: bigint, distance: bigint): bigint {
  return bits >> bounded(distance);
}

/** A longer shift gives the same 64 bits, and would make a huge bigint on the way. */
function bounded(distance: bigint): bigint {
  if (distance < 0n) throw new FluxError("negative shift amount", "internal");
  return distance > WIDTH ? WIDTH : distance;
}
