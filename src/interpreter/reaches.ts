// What a library function can reach beyond its arguments. Here it is held to its declaration. Another engine has
// no sandbox of ours, so the declarations alone decide what may be sent there.

import type { Host } from "./host/host.js";

export interface Reaches {
  /** The argument that names a bucket that it reads. */
  readonly readsBucket?: string;
  /** The argument that names a bucket that it writes. */
  readonly writesBucket?: string;
  /** The measurement of `_monitoring` that it reads. */
  readonly readsMonitoring?: string;
  /** The option of the package `monitor` through which it writes `_monitoring`. */
  readonly writesMonitoring?: "write" | "log";
  readonly listsBuckets?: true;
  /** It keeps rows in a bucket that no script can name, and only under `--storage`. */
  readonly hiddenBucket?: true;
  /** It reads the file that its argument `file` names. This is the argument that takes the text instead. */
  readonly file?: string;
  readonly network?: true;
  readonly secrets?: true;
  /** It gives any member of the library by its name, and so reaches whatever that does. */
  readonly library?: true;
  /** It sets up or looks into the world of a testcase, runs scripts under test in it, or takes their definitions or plans. */
  readonly testcase?: "world" | "runs" | "definitions" | "plans";
}

type Reach = keyof Reaches;

const MONITORING: readonly Reach[] = ["readsMonitoring", "writesMonitoring"];
const STORE: readonly Reach[] = ["readsBucket", "writesBucket", ...MONITORING, "listsBuckets", "hiddenBucket"];

/** For each part of the host, the declarations that open it. Null is for what reaches nothing outside the run. */
const OPENED_BY: Readonly<Record<keyof Host, readonly Reach[] | null>> = {
  assert: null,
  clock: null,
  expectPlanner: null,
  isSecondRun: null,
  gave: null,
  limits: null,
  listing: null,
  loadFixture: ["testcase"],
  loadsThroughStore: null,
  network: ["network", "testcase"],
  observer: null,
  openFile: ["file", "testcase"],
  scripts: ["testcase"],
  secret: ["secrets"],
  setMoment: ["testcase"],
  setSecret: ["testcase"],
  store: [...STORE, "testcase"],
  warn: null,
};

/** Besides the same declaration, those that let a function be built on one that makes it. */
const ALSO_COVERED_BY: Readonly<Partial<Record<Reach, readonly Reach[]>>> = {
  readsBucket: ["readsMonitoring"],
  writesBucket: ["writesMonitoring"],
};

/** The host as a function with these declarations sees it. */
export function hostWithin(host: Host, reaches: Reaches | undefined, name: string): Host {
  return new Proxy(host, {
    get(target, part: keyof Host) {
      const openers = OPENED_BY[part];
      if (openers !== null && !openers?.some((reach) => reaches?.[reach])) throw undeclared(name, `host.${part}`);
      const value = target[part];
      return typeof value === "function" ? value.bind(target) : value;
    },
  });
}

/**
 * A function that is built on another declares what that one reaches. A file is the exception, since text can be
 * given in its place; the host still refuses to read one.
 */
export function requireDeclared(inner: Reaches | undefined, outer: Reaches | undefined, name: string): void {
  if (inner === undefined || outer?.library || outer?.testcase) return;
  for (const reach of Object.keys(inner) as Reach[]) {
    const isCovered = reach === "file" || [reach, ...(ALSO_COVERED_BY[reach] ?? [])].some((each) => outer?.[each]);
    if (!isCovered) throw undeclared(name, `a function that declares ${reach}`);
  }
}

/** Not a script's error, so nothing in Flux can catch or expect it. */
function undeclared(name: string, what: string): Error {
  return new Error(`${name} uses ${what}, which its "reaches" does not allow`);
}
