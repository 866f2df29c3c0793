import { MILLISECOND } from "../../../values/duration.js";
import { parseFloatText } from "../../../values/float.js";
import { FluxError } from "../../../values/fluxError.js";
import { quote } from "../../../values/quote.js";

export interface Sample {
  readonly name: string;
  /** In the order written. */
  readonly labels: ReadonlyMap<string, string>;
  readonly value: number;
  /** In nanoseconds. */
  readonly time: bigint | undefined;
}

export interface Exposition {
  readonly samples: readonly Sample[];
  /** What `# TYPE` says of each family of metrics. */
  readonly types: ReadonlyMap<string, string>;
}

const SAMPLE = /^([a-z_:][\w:]*)[ \t]*(?:\{(.*)\}[ \t]*)?([^\s{]+)(?:[ \t]+(-?\d+))?$/i;

/** Reads Prometheus's text format. */
export function parseExposition(text: string): Exposition {
  const samples: Sample[] = [];
  const types = new Map<string, string>();
  for (const [index, padded] of text.split("\n").entries()) {
    const line = padded.trim();
    const [, family, type] = /^#\s*TYPE\s+(\S+)\s+(\S+)/.exec(line) ?? [];
    if (family !== undefined) types.set(family, type.toLowerCase());
    else if (line !== "" && !line.startsWith("#")) samples.push(parseSample(line, index + 1));
  }
  return { samples, types };
}

function parseSample(line: string, lineNumber: number): Sample {
  const fault = (cause: string): FluxError =>
    new FluxError(`reading text format failed: text format parsing error in line ${lineNumber}: ${cause}`, "unknown");
  const [, name, labelText = "", valueText, milliseconds] = SAMPLE.exec(line) ?? [];
  if (name === undefined) throw fault("expected a name, a value and an optional timestamp");
  const value = parseFloatText(valueText);
  if (value === undefined) throw fault(`expected float as value, got ${quote(valueText)}`);

  const labels = new Map<string, string>();
  const label = /\s*([a-z_]\w*)\s*=\s*"((?:[^"\\]|\\["\\n])*)"\s*(?:,\s*|$)/iy;
  while (label.lastIndex < labelText.trimEnd().length) {
    const match = label.exec(labelText);
    if (!match) throw fault('expected labels of the form name="value"');
    labels.set(
      match[1],
      match[2].replace(/\\(.)/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped)),
    );
  }
  return { name, labels, value, time: milliseconds === undefined ? undefined : BigInt(milliseconds) * MILLISECOND };
}
