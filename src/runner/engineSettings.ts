import type { ListingOptions } from "../compare/compareOptions.js";
import type { EngineSettings } from "../engines/engine.js";
import { shownPath } from "../suite/paths.js";
import type { Settings } from "../suite/settings/settings.js";
import { linkGuard } from "../suite/settings/untrusted.js";

/** Scripts may read the project, what `--allow-read` opens, and the paths in `readable`. */
export function engineSettings(settings: Settings, readable: readonly string[] = []): EngineSettings {
  const guard = linkGuard(settings);
  for (const path of readable) guard(path, shownPath(settings.cwd, path));
  return {
    readable: [...new Set([settings.root, ...(settings.allowRead ?? []), ...readable])],
    allowNet: settings.allowNet ?? [],
    secrets: settings.secret ?? {},
    limits: settings.limits,
    storage: settings.storage ?? false,
    coverage: settings.coverage ?? false,
    replace: settings.replace,
    listing: listingOf(settings),
  };
}

export function listingOf({ verbose, omitsCharts }: Settings): ListingOptions {
  return { full: verbose, omitsCharts };
}
