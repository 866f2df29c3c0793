// The generated data: hosts that report free and used memory every ten seconds.
import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export interface Series {
  readonly field: string;
  readonly host: string;
  readonly region: string;
  readonly values: readonly number[];
}

export const STEP_SECONDS = 10;
const START = Date.UTC(2024, 0, 1);
const ANNOTATIONS = `#datatype,string,long,dateTime:RFC3339,double,string,string,string,string
#group,false,false,false,false,true,true,true,true
#default,_result,,,,,,,
,result,table,_time,_value,_field,_measurement,host,region
`;

/** The same readings on every run, from 0 to 99.99. Each host's "free" comes just before its "used". */
export function generateMetrics(rows: number, tables = 200): Series[] {
  let state = 1;
  const reading = (): number => {
    state = (state * 48_271) % 2_147_483_647;
    return (state % 10_000) / 100;
  };
  return Array.from({ length: tables }, (_, table) => ({
    field: table % 2 ? "used" : "free",
    host: `host-${table >> 1}`,
    region: `region-${(table >> 1) % 5}`,
    values: Array.from({ length: rows / tables }, reading),
  }));
}

export function timeAt(step: number): string {
  return new Date(START + step * STEP_SECONDS * 1000).toISOString().replace(".000", "");
}

export function writeAnnotatedCsv(path: string, metrics: readonly Series[]): void {
  writeRows(path, ANNOTATIONS, metrics, timeAt, ({ field, host, region }, table, time, value) =>
    ["", "", table, time, value, field, "mem", host, region].join(","),
  );
}

/** As a spreadsheet saves it, with no word about types. */
export function writePlainCsv(path: string, metrics: readonly Series[]): void {
  const header = "_time,_value,_field,_measurement,host,region\n";
  writeRows(path, header, metrics, timeAt, ({ field, host, region }, _table, time, value) =>
    [time, value.toFixed(2), field, "mem", host, region].join(","),
  );
}

export function writeLineProtocol(path: string, metrics: readonly Series[]): void {
  const nanoseconds = (step: number): string => `${START + step * STEP_SECONDS * 1000}000000`;
  const line = ({ field, host, region }: Series, _table: number, time: string, value: number): string =>
    `mem,host=${host},region=${region} ${field}=${value} ${time}`;
  writeRows(path, "", metrics, nanoseconds, line);
}

/** Makes a folder that holds these files, and gives its path. */
export function makeFolder(parent: string, name: string, files: Readonly<Record<string, string>> = {}): string {
  const folder = join(parent, name);
  mkdirSync(folder);
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return folder;
}

function writeRows(
  path: string,
  header: string,
  metrics: readonly Series[],
  spellTime: (step: number) => string,
  spellRow: (series: Series, table: number, time: string, value: number) => string,
): void {
  const times = metrics[0].values.map((_, step) => spellTime(step));
  let pending = header;
  for (const [table, series] of metrics.entries()) {
    for (const [step, value] of series.values.entries()) pending += `${spellRow(series, table, times[step], value)}\n`;
    if (pending.length < 2 ** 20 && table < metrics.length - 1) continue;
    appendFileSync(path, pending);
    pending = "";
  }
}
