import { basename } from "node:path";
import { diagnose } from "../engines/diagnose.js";
import { runPlan } from "../runner/runPlan.js";
import { isTestFileName } from "../suite/discover.js";
import { MODULE_FILE } from "../suite/modules.js";
import type { Options } from "../suite/options.js";
import { shownPath } from "../suite/paths.js";
import { type Plan, planRun } from "../suite/planRun.js";
import { CONFIGURATION_FILE } from "../suite/readConfiguration.js";
import { resolveSettings } from "../suite/settings.js";
import { visibleText } from "../syntax/visibleText.js";
import { ChangeFeed } from "./changeFeed.js";
import { openReporters } from "./openReporters.js";
import { printDiagnostic } from "./printDiagnostic.js";

/** For each test file that has run, the files that its verdicts rest on. */
type Dependencies = Map<string, ReadonlySet<string>>;

/** Runs the suite, and then the files that each change touches, until the process is interrupted. */
export async function watch(options: Options): Promise<never> {
  const feed = new ChangeFeed();
  const dependencies: Dependencies = new Map();
  const makePlan = (): Plan => planRun(resolveSettings(options, process.cwd()));
  let plan = makePlan();
  await runStale(plan, dependencies, feed);
  for (;;) {
    const changed = [...(await feed.next())];
    const causes = changed.filter((path) => forgetTouched(path, dependencies, plan) || isTestFileName(path));
    if (causes.length === 0) continue;
    try {
      plan = makePlan();
      await runStale(plan, dependencies, feed, causes);
    } catch (error) {
      // The configuration may be half edited. The next change tries again.
      printDiagnostic(diagnose(error));
    }
  }
}

/** Forgets the test files that a changed path touches, so that they run again. Gives whether it matters. */
function forgetTouched(path: string, dependencies: Dependencies, { settings, suite }: Plan): boolean {
  const touchesAll =
    [CONFIGURATION_FILE, MODULE_FILE].includes(basename(path)) ||
    [settings.knownFailures, ...suite.files.places.archives].includes(path);
  const touched = [...dependencies].filter(([, needed]) => touchesAll || needed.has(path));
  for (const [file] of touched) dependencies.delete(file);
  return touchesAll || touched.length > 0;
}

async function runStale(plan: Plan, dependencies: Dependencies, feed: ChangeFeed, causes?: string[]): Promise<void> {
  const { settings, suite } = plan;
  await feed.watch([
    ...suite.files.readable,
    ...[settings.goldens?.folder, settings.knownFailures].filter((path) => path !== undefined),
  ]);
  const stale = new Set(plan.files.filter(({ path }) => !dependencies.has(path)));
  if (causes) {
    if (stale.size === 0) return;
    const others = causes.length > 1 ? ` and ${causes.length - 1} more` : "";
    say(`${shownPath(settings.cwd, causes[0])}${others} changed\n`);
  }
  const report = await openReporters(settings);
  await report(runPlan(plan, { only: (file) => stale.has(file) }));
  for (const file of stale) dependencies.set(file.path, file.dependencies);
  say("watching for changes; Ctrl-C ends it");
}

/** Standard output may hold a report that a program reads. */
function say(text: string): void {
  process.stderr.write(`\n${visibleText(text, "\n")}\n`);
}
