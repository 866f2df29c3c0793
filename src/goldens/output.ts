import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { annotatedCsvRecords } from "../formats/writeAnnotatedCsv.js";
import type { Message } from "../interpreter/host/message.js";
import type { Result } from "../tables/table.js";
import { compareStrings } from "../values/compareStrings.js";

export const PART_KINDS = ["result", "points", "request", "body", "error"] as const;

/** One thing that a testcase produced, as text. */
export interface Part {
  readonly kind: (typeof PART_KINDS)[number];
  /** A result's name, a bucket, a method and a URL, or an error's phase. A body has none. */
  readonly title: string;
  /** Annotated CSV, line protocol, headers, or plain text. */
  readonly lines: readonly string[];
}

/** All that a testcase produced besides its assertions. It is what a section of a golden holds. */
export type Output = readonly Part[];

export interface Effects {
  readonly results: readonly Result[];
  readonly writes: readonly { readonly bucket: string; readonly lines: readonly string[] }[];
  readonly messages: readonly Message[];
}

/** Results and buckets are sorted by name. Requests stay in the order in which they were sent. */
export function outputOf({ results, writes, messages }: Effects): Output {
  const byTitle = (parts: Part[]): Part[] => parts.sort((left, right) => compareStrings(left.title, right.title));
  const written = writes.filter(({ lines }) => lines.length > 0);
  return [
    ...byTitle(results.map(resultPart)),
    ...byTitle(written.map(({ bucket, lines }) => ({ kind: "points", title: bucket, lines }))),
    ...messages.flatMap(messageParts),
  ];
}

/** The output of a file that must be refused. It holds no path, so it is the same from every folder. */
export function refusalOutput({ phase, message, location, hint }: Diagnostic): Output {
  const place = location ? `${location.line}:${location.column}-${location.endLine}:${location.endColumn}: ` : "";
  // A run-time hint may say where a file was looked for.
  const advice = hint === undefined || phase === "runtime" ? [] : [`hint: ${hint}`];
  return [{ kind: "error", title: phase, lines: [...(place + message).split("\n"), ...advice] }];
}

function resultPart(result: Result): Part {
  return { kind: "result", title: result.name, lines: annotatedCsvRecords([result], { lossless: true }) };
}

function messageParts({ method, url, headers, body }: Message): Part[] {
  const lines = headers.map(([name, value]) => `${name}: ${value}`);
  const request: Part = { kind: "request", title: `${method} ${url}`, lines };
  return body === "" ? [request] : [request, { kind: "body", title: "", lines: body.split("\n") }];
}
