import { FixtureFault, shown } from "../fixtureError.js";
import type { Point } from "../point.js";

/**
 * A later value replaces an earlier one of the same series, field and time. That is how InfluxDB
 * works, but where tags were guessed, or results mixed, it means that rows would be lost by mistake.
 * The check that this gives is called with each such point.
 */
export function overwriteGuard(): (point: Point, line: number, result: string) => void {
  const seen = new Map<string, { value: unknown; line: number; result: string }>();
  return ({ measurement, tags, fields, time }, line, result) => {
    const series = JSON.stringify([measurement, [...tags].sort()]);
    for (const [name, { value }] of fields) {
      const key = `${series}${time} ${name}`;
      const earlier = seen.get(key);
      seen.set(key, { value, line, result });
      if (!earlier || earlier.value === value) continue;
      const hint =
        earlier.result === result
          ? "remove one row, or mark the column that tells them apart as a tag in the header, as in NAME|tag"
          : `the results ${shown(earlier.result)} and ${shown(result)} cannot share a bucket; export one of them`;
      throw new FixtureFault(
        `${shown(name)} has another value for the same tags and time on line ${earlier.line}`,
        hint,
      );
    }
  };
}
