import { type FileContent, parsedFiles, type Sized } from "../../base/remembered.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { warning } from "../../diagnostics/warnings.js";
import { FixtureFault, shown } from "../../formats/fixtureError.js";
import { logOfPoints } from "../../formats/pointLog.js";
import { type FixtureOptions, logFixture, scanFixture } from "../../formats/readFixture.js";
import type { SortedSeries } from "../../interpreter/host/store.js";
import { formatTime } from "../../values/time.js";
import { type DatedSeries, FixtureSeries, type Replaced } from "./fixtureSeries.js";

interface Parsed extends Sized {
  readonly series: FixtureSeries;
  readonly warnings: readonly Diagnostic[];
}

/** A fixture's series. Testcases load the same fixtures, so each is parsed once while it is unchanged. */
export function readFixtureSeries(content: FileContent, options: FixtureOptions): SortedSeries {
  const key = ["fixture", options.file, options.precision, options.maxBytes, content.version].join("\0");
  const parsed = parsedFiles.get(key, () => parse(content.read(), options));
  // For a time that is out of range at this `now`, only the general reader can name the line.
  const dated = datedOrNot(parsed.series, options.now) ?? parseSlowly(content.read(), options).series.at(options.now);
  for (const each of parsed.warnings) options.warn?.(each);
  if (dated.replaced) options.warn?.(replacedPoint(options.file, dated.replaced));
  return dated;
}

function parse(bytes: Uint8Array, options: FixtureOptions): Parsed {
  const quick = logFixture(bytes, options);
  if (!quick) return parseSlowly(bytes, options);
  const series = new FixtureSeries(quick.log);
  if (quick.mayRefuseRepeats) {
    const { replaced, hasSeveralTypes } = series.at(options.now);
    if (replaced || hasSeveralTypes) return parseSlowly(bytes, options);
  }
  return { series, warnings: quick.warnings, bytes: series.bytes };
}

function parseSlowly(bytes: Uint8Array, options: FixtureOptions): Parsed {
  const warnings: Diagnostic[] = [];
  const points = scanFixture(bytes, { ...options, warn: (each) => warnings.push(each) });
  const series = new FixtureSeries(logOfPoints(points));
  return { series, warnings, bytes: series.bytes };
}

function datedOrNot(series: FixtureSeries, now: bigint): DatedSeries | undefined {
  try {
    return series.at(now);
  } catch (error) {
    if (error instanceof FixtureFault) return undefined;
    throw error;
  }
}

function replacedPoint(file: string, { series: { measurement, tags, field }, time }: Replaced): Diagnostic {
  const name = [measurement, ...tags.map((tag) => tag.join("="))].join(",");
  const message = `${file}: ${shown(field)} of ${shown(name)} has several values at ${formatTime(time)}, and only the last is kept`;
  return warning("replaced-point", message, "give each point a time or a tag of its own");
}
