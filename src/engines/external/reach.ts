// Which library members reach beyond a script. Another engine has no sandbox of ours, so a case is
// judged by what it names, whether or not that would run.
import type { LibraryUse } from "./libraryUses.js";

export type Reach =
  /** It talks to another system. */
  | "network"
  /** It reads the file named by its argument `file`. */
  | "file"
  /** It reads a secret, which on a server is a real one. */
  | "secret"
  /** It reads or writes the bucket named by one argument. */
  | "bucket"
  /** It uses buckets that no argument names, which on a server belong to someone else. */
  | "other buckets";

/** The packages that talk to other systems, each with the members that do not. */
const NETWORK_PACKAGES: Readonly<Record<string, readonly string[]>> = {
  "contrib/bonitoo-io/alerta": [],
  "contrib/bonitoo-io/servicenow": [],
  "contrib/bonitoo-io/victorops": [],
  "contrib/bonitoo-io/zenoss": [],
  "contrib/chobbs/discord": ["discordURL"],
  "contrib/qxip/clickhouse": ["defaultURL"],
  "contrib/qxip/logql": ["defaultURL", "defaultAPI"],
  "contrib/rhajek/bigpanda": ["defaultUrl", "defaultTokenPrefix", "statusFromLevel"],
  "contrib/sranka/opsgenie": ["respondersToJSON"],
  "contrib/sranka/sensu": ["toSensuName"],
  "contrib/sranka/teams": ["summaryCutoff"],
  "contrib/sranka/telegram": ["defaultURL", "defaultParseMode", "defaultDisableWebPagePreview", "defaultSilent"],
  "contrib/sranka/webexteams": [],
  "experimental/bigtable": [],
  "experimental/csv": [],
  "experimental/http": [],
  "experimental/http/requests": ["defaultConfig", "peek"],
  "experimental/influxdb": [],
  "experimental/iox": ["sqlInterval"],
  "experimental/mqtt": [],
  "experimental/prometheus": ["histogramQuantile"],
  "experimental/usage": [],
  http: ["basicAuth", "pathEscape"],
  "http/requests": ["defaultConfig", "peek"],
  "influxdata/influxdb/sample": ["list", "alignToNow"],
  kafka: [],
  pagerduty: ["dedupKey", "defaultURL", "severityFromLevel", "actionFromSeverity", "actionFromLevel"],
  pushbullet: ["defaultURL"],
  slack: ["validateColorString", "defaultURL"],
  socket: [],
  sql: [],
};

const SCHEMA_QUERIES: Readonly<Record<string, Reach>> = {
  fieldKeys: "bucket",
  measurementFieldKeys: "bucket",
  measurements: "bucket",
  measurementTagKeys: "bucket",
  measurementTagValues: "bucket",
  tagKeys: "bucket",
  tagValues: "bucket",
};

const MEMBERS: Readonly<Record<string, Readonly<Record<string, Reach>>>> = {
  "contrib/bonitoo-io/tickscript": { alert: "other buckets", deadman: "other buckets" },
  "contrib/jsternberg/influxdb": { from: "bucket", select: "bucket" },
  csv: { from: "file" },
  experimental: { to: "bucket" },
  "experimental/query": { fromRange: "bucket", inBucket: "bucket" },
  "influxdata/influxdb": {
    buckets: "other buckets",
    cardinality: "bucket",
    from: "bucket",
    to: "bucket",
    wideTo: "bucket",
  },
  "influxdata/influxdb/monitor": {
    check: "other buckets",
    from: "other buckets",
    log: "other buckets",
    logs: "other buckets",
    notify: "other buckets",
    write: "other buckets",
  },
  "influxdata/influxdb/schema": SCHEMA_QUERIES,
  "influxdata/influxdb/secrets": { get: "secret" },
  "influxdata/influxdb/v1": { ...SCHEMA_QUERIES, databases: "other buckets", json: "file" },
};

/** The option of `monitor` through which each of these writes. Once a case sets it, they reach nothing. */
const WRITES_THROUGH: Readonly<Record<string, string>> = {
  alert: "write",
  check: "write",
  deadman: "write",
  log: "log",
  notify: "log",
  write: "write",
};

/** `all` is every use in the program. A package used as a value may reach whatever a member does. */
export function reachOf({ path, member, isSet }: LibraryUse, all: readonly LibraryUse[]): Reach | undefined {
  if (isSet) return undefined;
  if (Object.hasOwn(NETWORK_PACKAGES, path)) {
    return member !== undefined && NETWORK_PACKAGES[path].includes(member) ? undefined : "network";
  }
  if (!Object.hasOwn(MEMBERS, path)) return undefined;
  if (member === undefined) return "network";
  if (!Object.hasOwn(MEMBERS[path], member)) return undefined;
  const isRedirected = all.some(
    (use) => use.isSet && use.path === "influxdata/influxdb/monitor" && use.member === WRITES_THROUGH[member],
  );
  return isRedirected ? undefined : MEMBERS[path][member];
}

/** For text that we cannot parse and another engine might: whether it has a word by which it could write or send. */
export function mightReachOutside(text: string): boolean {
  const packages = [...Object.keys(NETWORK_PACKAGES), "monitor", "secrets", "tickscript"];
  return /\b(to|wideTo|host|file)\b/.test(text) || packages.some((path) => text.includes(`${path}"`));
}
