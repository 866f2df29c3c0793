import { FixtureFault } from "./fixtureError.js";

/** Refuses the names that InfluxDB refuses for a tag or a field. */
export function checkName(kind: "field" | "tag", name: string): void {
  if (name === "time" || (kind === "tag" && (name === "_measurement" || name === "_field"))) {
    throw new FixtureFault(`InfluxDB does not store a ${kind} named "${name}"`, "rename it");
  }
}
