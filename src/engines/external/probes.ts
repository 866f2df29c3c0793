// Another engine's own assertions are not trusted to fail, and it may have none. Each call of one is
// replaced by a probe, which yields both sides as results; fluxtest compares them itself.

import type { CompareOptions, ListingOptions } from "../../compare/compareOptions.js";
import { compareTables } from "../../compare/compareTables.js";
import type { Location } from "../../diagnostics/diagnostic.js";
import type { Assertion } from "../../interpreter/host/assertion.js";
import { DEFAULT_EPSILON } from "../../stdlib/shared/diffTables.js";
import { printFloat } from "../../syntax/printLiteral.js";
import { blankAsNull } from "../../tables/blankAsNull.js";
import type { Result, Table } from "../../tables/table.js";
import { RESERVED } from "./ownNames.js";

export interface Probe {
  /** Its name in the script, and the start of the names of its results. */
  readonly id: string;
  /** The assertion that it stands for, such as "testing.diff". */
  readonly name: string;
  readonly location: Location;
}

interface ProbeShape {
  readonly parameters: string;
  /** Statements that set `gotTables` and `wantTables`. */
  readonly body: string;
  readonly epsilon?: string;
}

const USUAL_EPSILON = printFloat(DEFAULT_EPSILON);
const table = (record: string): string => `${RESERVED}array.from(rows: [${record}])`;
const sides = (got: string, want: string): string => `gotTables = ${got} wantTables = ${want}`;
const caught = `caught = ${RESERVED}experimental.catch(fn: fn)`;

const DIFF: ProbeShape = {
  parameters: `got=<-, want, epsilon=${USUAL_EPSILON}, verbose=false, nansEqual=false`,
  body: `both = [got, want] ${sides("got", "want")}`,
  epsilon: "float(v: epsilon)",
};

/** Wording is the engine's own, so an expected error is only required to happen. */
const SHAPES: Readonly<Record<string, ProbeShape>> = {
  "testing.diff": DIFF,
  "testing.assertEquals": { parameters: "got=<-, want, name", body: DIFF.body, epsilon: "0.0" },
  "testing.assertEmpty": {
    parameters: "tables=<-",
    body: sides("tables", `${table("{v: 0}")} |> ${RESERVED}universe.filter(fn: (r) => r.v != 0)`),
  },
  "testing.assertEqualValues": {
    parameters: "got, want",
    body: `both = [got, want] ${sides(table("{v: got}"), table("{v: want}"))}`,
  },
  "testing.shouldError": {
    parameters: "fn, want",
    body: `${caught} ${sides(table("{failed: exists caught.msg}"), table("{failed: true}"))}`,
  },
  "internal/testing.shouldErrorWithCode": {
    parameters: "fn, want, code",
    body: `${caught} ${sides(table("{code: if exists caught.code then int(v: caught.code) else -1}"), table("{code: int(v: code)}"))}`,
  },
  "internal/testing.assertMatches": {
    parameters: "got, want",
    body: sides(table("{matches: got =~ want}"), table("{matches: true}")),
  },
};

export function isAssertion(name: string): boolean {
  return Object.hasOwn(SHAPES, name);
}

/** The probe as a Flux statement, on one line. A result with no rows is not sent, so a third one says that it ran. */
export function defineProbe({ id, name }: Probe): string {
  const { parameters, body, epsilon = USUAL_EPSILON } = SHAPES[name];
  const yielded = (tables: string, side: string): string =>
    `${tables} |> ${RESERVED}universe.yield(name: "${id}.${side}")`;
  const made = yielded(table(`{epsilon: ${epsilon}}`), "made");
  return `${id} = (${parameters}) => { ${body} made = ${made} wanted = ${yielded("wantTables", "want")} return ${yielded("gotTables", "got")} }`;
}

/** The verdict of each probe that ran. */
export function readProbes(
  probes: readonly Probe[],
  results: readonly Result[],
  listing?: ListingOptions,
): Assertion[] {
  const tablesOf = (name: string): Table[] =>
    results.flatMap((result) => (result.name === name ? result.tables.map(blankAsNull) : []));
  return probes.flatMap(({ id, name, location }) => {
    const [made] = tablesOf(`${id}.made`);
    if (!made) return [];
    const [want, got] = [tablesOf(`${id}.want`), tablesOf(`${id}.got`)];
    const epsilon = Number(made.column("epsilon")?.at(0) ?? 0);
    const options: CompareOptions = { ...listing, epsilon, ignoreEmptyTables: true, ignoreNullColumns: true };
    const difference = compareTables(want, got, options);
    if (difference) return { name, location, failure: { message: difference.summary, difference } };
    const vacuous = name !== "testing.assertEmpty" && want.every(({ length }) => length === 0);
    return { name, location, vacuous };
  });
}
