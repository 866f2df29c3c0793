import type { Tolerance } from "./compareOptions.js";

export function floatsAgree(want: number, got: number, { epsilon = 0, relative = 0 }: Tolerance): boolean {
  if (want === got) return true;
  if (!Number.isFinite(want) || !Number.isFinite(got)) return Number.isNaN(want) && Number.isNaN(got);
  const distance = Math.abs(want - got);
  return distance <= epsilon || distance <= relative * Math.max(Math.abs(want), Math.abs(got));
}
