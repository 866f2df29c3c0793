import type { Cost } from "./measure.js";

/** Stands for a figure that needs the reference. */
export const UNMEASURED = "–";

export interface Report {
  readonly title: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function toMarkdown({ title, header, rows }: Report): string {
  const lines = [header, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  return [`### ${title}`, "", lines[0], `|${"---|".repeat(header.length)}`, ...lines.slice(1), ""].join("\n");
}

export function showCost(cost: Cost | undefined): string {
  if (!cost) return UNMEASURED;
  return `${cost.seconds.toFixed(cost.seconds < 0.3 ? 3 : 2)} s, ${Math.round(cost.megabytes)} MB`;
}

export function showRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;
}

export function showCount(count: number): string {
  return count.toLocaleString("en-US");
}

export function atLeast(ratio: number, target: number): string {
  return `${showRatio(ratio)} (${ratio >= target ? "meets" : "**misses**"} ≥ ${target})`;
}

export function atMost(ratio: number, target: number): string {
  return `${showRatio(ratio)} (${ratio <= target ? "meets" : "**misses**"} ≤ ${target})`;
}
