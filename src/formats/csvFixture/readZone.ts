import { SECOND } from "../../values/duration.js";
import { Zone } from "../../values/zone.js";
import { FixtureFault, shown } from "../fixtureError.js";

/** Gives the seconds east of UTC at a reading of the local clock, which is counted in seconds and written as `text`. */
export type LocalZone = (local: number, text: string) => number;

const DAY_SECONDS = 86_400;

/** Seconds east of UTC, from such as `Z`, `UTC`, `+01`, `-0500` or `+05:30`. */
export function parseOffset(text: string): number | undefined {
  if (/^(?:Z|UTC|GMT)$/i.test(text)) return 0;
  const match = /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/.exec(text);
  if (!match) return undefined;
  const [hours, minutes, seconds] = match.slice(2).map((digits) => Number(digits ?? 0));
  return (match[1] === "-" ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

/** The zone that `#timezone` names. It refuses a time that a change of the clocks skips or repeats. */
export function readZone(name: string): LocalZone {
  const fixed = parseOffset(name);
  if (fixed !== undefined) return () => fixed;
  const zone = Zone.find(name);
  if (!zone) {
    throw new FixtureFault(
      `${shown(name)} is not a time zone`,
      "write an offset such as -0500, or a name such as Europe/Berlin",
    );
  }
  const offsetAt = (seconds: number): number => Number(zone.spanAt(BigInt(seconds) * SECOND).offset / SECOND);
  return (local, text) => {
    const near = new Set([offsetAt(local - DAY_SECONDS), offsetAt(local + DAY_SECONDS)]);
    const offsets = [...near].filter((offset) => near.size === 1 || offsetAt(local - offset) === offset);
    if (offsets.length === 1) return offsets[0];
    const message = `the time ${shown(text)} ${offsets.length === 0 ? "never comes" : "comes twice"} in ${name}`;
    throw new FixtureFault(message, "the clocks change then; write it with an offset");
  };
}
