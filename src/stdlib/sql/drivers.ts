import { FluxError } from "../../values/fluxError.js";

export const SQLITE = "sqlite3";

const DRIVERS = [
  "awsathena",
  "bigquery",
  "hdb",
  "mssql",
  "mysql",
  "postgres",
  "snowflake",
  SQLITE,
  "sqlserver",
  "vertica",
  "vertigo",
];

export function requireDriver(name: string): void {
  if (DRIVERS.includes(name)) return;
  throw new FluxError(`sql driver ${name} not supported`, "invalid", `the drivers are ${DRIVERS.join(", ")}`);
}

/** The server in a data source name such as `postgres://u@db:5432/x`, `u:p@tcp(db:3306)/x` or `server=db;…`. */
export function hostsOf(dataSource: string): string[] {
  const found = /(?:tcp\(|\b(?:host|server)=|:\/\/(?:[^/]*@)?)([^\s/;?)]+)/i.exec(dataSource);
  return found ? [found[1]] : [];
}
