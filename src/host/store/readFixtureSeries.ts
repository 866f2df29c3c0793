import { type FixtureOptions, readFixture } from "../../formats/readFixture.js";
import type { Series } from "../../interpreter/store.js";
import type { Diagnostic } from "../../syntax/diagnostic.js";
import { seriesOfPoints } from "./seriesOfPoints.js";

const FIXTURES_REMEMBERED = 8;

/** The most recently used comes last. Series are immutable, so sharing them leaks nothing between testcases. */
const remembered = new Map<string, { bytes: Uint8Array; series: readonly Series[]; warnings: Diagnostic[] }>();

/** A fixture's series. Every testcase of a file loads the same fixtures, so they are parsed once while unchanged. */
export function readFixtureSeries(bytes: Uint8Array, options: FixtureOptions): readonly Series[] {
  const key = [options.file, options.precision, options.now, options.maxBytes].join("\0");
  let entry = remembered.get(key);
  if (!entry || Buffer.compare(entry.bytes, bytes) !== 0) {
    const warnings: Diagnostic[] = [];
    const points = readFixture(bytes, { ...options, warn: (warning) => warnings.push(warning) });
    entry = { bytes, series: seriesOfPoints(points), warnings };
  }
  remembered.delete(key);
  remembered.set(key, entry);
  if (remembered.size > FIXTURES_REMEMBERED) remembered.delete([...remembered.keys()][0]);
  for (const warning of entry.warnings) options.warn?.(warning);
  return entry.series;
}
