import { headStartCount, shareAgenda } from "../../runner/headStart.js";
import { runAgenda } from "../../runner/runAgenda.js";
import { discover } from "../../suite/discover.js";
import { OPTION_NAMES, OPTION_TABLE } from "../../suite/settings/optionTable.js";
import { resolveSettings } from "../../suite/settings/settings.js";
import type { Command } from "../command.js";
import { openReporters, reportsCharts } from "../openReporters.js";
import { PATHS_USAGE, withPaths } from "../suiteOptions.js";
import { tuneCompiler } from "../tuneCompiler.js";

export const test: Command = {
  usage: PATHS_USAGE,
  options: OPTION_NAMES.filter((name) => OPTION_TABLE[name].only !== "file"),
  flags: { watch: { short: "w", help: "Keep running, and rerun the files that a change touches" } },
  async run(args) {
    const options = withPaths(args);
    if (args.flags.watch) return (await import("../watch.js")).watch(options);
    const settings = resolveSettings(options, process.cwd());
    const report = await openReporters(settings);
    const found = discover({ ...settings, omitsCharts: !reportsCharts(settings) });
    const size = { files: found.paths.length, workers: headStartCount(found) };
    tuneCompiler(size);
    const { agenda, headStart } = shareAgenda(found, size.workers);
    tuneCompiler({ ...size, testcases: agenda.files.reduce((sum, { cases }) => sum + cases.length, 0) });
    return report(runAgenda(agenda, { headStart }));
  },
};
