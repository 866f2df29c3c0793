import type { Reporter } from "../runner/events.js";
import type { ReporterOptions } from "./reporterOptions.js";

export const REPORTER_NAMES = ["default", "tap", "junit", "json", "github", "html", "lcov"] as const;

export type ReporterName = (typeof REPORTER_NAMES)[number];

/** Each is loaded on first use, so that a run pays only for those that it asks for. */
const LOADERS: Readonly<Record<ReporterName, () => Promise<(options: ReporterOptions) => Reporter>>> = {
  default: async () => (await import("./terminal/terminalReporter.js")).terminalReporter,
  tap: async () => (await import("./tapReporter.js")).tapReporter,
  junit: async () => (await import("./junitReporter.js")).junitReporter,
  json: async () => (await import("./json/jsonReporter.js")).jsonReporter,
  github: async () => (await import("./github/githubReporter.js")).githubReporter,
  html: async () => (await import("./html/htmlReporter.js")).htmlReporter,
  lcov: async () => (await import("./lcovReporter.js")).lcovReporter,
};

export async function createReporter(name: ReporterName, options: ReporterOptions): Promise<Reporter> {
  return (await LOADERS[name]())(options);
}
