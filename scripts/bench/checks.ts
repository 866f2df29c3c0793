import type { Command } from "./measure.js";

/** The cells that a row of a result must have, by column. Other columns are not looked at. */
export type Row = Readonly<Record<string, string | number>>;

const TOLERANCE = 1e-9;

export function expectText(wanted: string): Command["check"] {
  return (output) => {
    if (!output.includes(wanted)) throw new Error(`its output lacks ${JSON.stringify(wanted)}`);
  };
}

export function expectPasses(count: number): Command["check"] {
  return expectText(`${count} passed, 0 failed`);
}

/** Checks annotated CSV of one schema. Rows are paired by their text cells; numbers may differ by rounding. */
export function expectRows(wanted: readonly Row[]): Command["check"] {
  const labels = Object.keys(wanted[0]);
  const textLabels = labels.filter((label) => typeof wanted[0][label] === "string");
  const nameOf = (row: Row): string => textLabels.map((label) => row[label]).join(",");
  return (output) => {
    const rows = readRows(output);
    if (rows.length !== wanted.length) throw new Error(`it gave ${rows.length} rows, not ${wanted.length}`);
    const byName = new Map(rows.map((row) => [nameOf(row), row]));
    for (const row of wanted) {
      const got = byName.get(nameOf(row));
      if (got && labels.every((label) => agrees(got[label], row[label]))) continue;
      throw new Error(`it gave ${JSON.stringify(got)}, not ${JSON.stringify(row)}`);
    }
  };
}

function readRows(csv: string): Row[] {
  const [header = [], ...rows] = csv
    .split(/\r?\n/)
    .filter((line) => line.startsWith(","))
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(header.map((label, index) => [label, cells[index]])));
}

function agrees(got: Row[string], wanted: Row[string]): boolean {
  if (typeof wanted === "string") return got === wanted;
  return Math.abs(Number(got) - wanted) <= TOLERANCE * Math.max(1, Math.abs(wanted));
}
